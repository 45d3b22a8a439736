import type { Market, Security } from '../../data/market/market';
import { scoresByKeyword } from '../../rules/measures/themeScore.read';
import type { RuleBook } from '../../rules/ruleBook';
import { applyScreen, explainScreen, shortfallOf } from '../../rules/screens/applyScreen';
import { describeScreen } from '../../rules/screens/screen';
import { isIn, Verdicts } from '../../rules/verdicts';
import { themeMatches, type Passage } from '../../rules/measures/keywords';
import { explainVerdict, type JudgedReview } from './explainVerdict';
import { stepFinder } from './funnelOf';

export interface Decision {
  readonly symbol: string;
  readonly name: string;
  readonly sector: string;
  readonly status: 'in' | 'out';
  /** Against the members of the selection day. */
  readonly change?: 'added' | 'deleted';
  readonly reason: string;
  /** The label of the funnel step that put it out. */
  readonly step?: string;
  readonly rank?: number;
}

export interface ScreenCheck {
  readonly rule: string;
  readonly passed: boolean;
  readonly finding: string;
  /** For a threshold that was failed, the distance to it as a share of it. */
  readonly shortfall?: number;
}

/** Every security at a review, in order of symbol. */
export function decisionsOf(market: Market, book: RuleBook, review: JudgedReview): Decision[] {
  const { outcome, isMember, rank } = review.verdicts;
  const stepOf = stepFinder(book, review.verdicts);
  return market.securities.map((security) => {
    const { id, symbol, name, sector } = security;
    const isChosen = isIn(outcome[id]);
    return {
      symbol,
      name,
      sector,
      status: isChosen ? 'in' : 'out',
      change: isChosen === (isMember[id] === 1) ? undefined : isChosen ? 'added' : 'deleted',
      reason: explainVerdict(market, book, review, security),
      step: stepOf(id),
      rank: rank[id] || undefined,
    };
  });
}

/** Runs every screen on a security, also those after the first that it fails. None before its first close. */
export function screenChecker(
  market: Market,
  book: RuleBook,
  { days, verdicts }: JudgedReview,
): (security: Security) => ScreenCheck[] {
  const screens = book.screens
    .filter(({ off }) => !off)
    .map((screen) => ({ screen, rule: describeScreen(screen) }));
  const seen = new Verdicts(verdicts.isMember);
  const screening = { market, days, theme: book.theme, verdicts: seen };
  return (security) => {
    if (security.firstClose > days.selection) return [];
    const { id } = security;
    return screens.map(({ screen, rule }) => {
      const passed = applyScreen(screen, [security], screening).length > 0;
      const result = {
        market,
        day: days.selection,
        security,
        passed,
        isMember: seen.isMember[id] === 1,
        value: seen.value[id],
        detail: seen.detail[id],
      };
      return { rule, passed, finding: explainScreen(screen, result), shortfall: shortfallOf(screen, result) };
    });
  };
}

/** The passages behind a security's theme score; none where the score is a fact. */
export function passagesOf(market: Market, { theme }: RuleBook, security: Security): Passage[] {
  return theme && scoresByKeyword(market, theme) ? themeMatches(market, theme.keywords, security) : [];
}
