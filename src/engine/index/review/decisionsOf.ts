import type { Day } from '../../calendar/day';
import type { Market, Security } from '../../data/market/market';
import { scoresByKeyword } from '../../rules/measures/themeScore.read';
import type { RuleBook } from '../../rules/ruleBook';
import { applyScreen, applyScreens, explainScreen, shortfallOf } from '../../rules/screens/applyScreen';
import { describeScreen } from '../../rules/screens/screen';
import { isIn, Outcome, Verdicts } from '../../rules/verdicts';
import { themeMatches, type Passage } from '../../rules/measures/keywords';
import { explainVerdict, type JudgedReview } from './explainVerdict';
import { stepFinder } from './funnelOf';
import { screenResult } from '../../rules/screens/screening';
import { relativeScreens } from '../../rules/walk';
import { entrantsOf } from './screenUniverse';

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

/** Those that reached a screen at a review. */
export function reachedScreen(
  market: Market,
  book: RuleBook,
  { days, verdicts }: JudgedReview,
  position: number,
): readonly Security[] {
  const seen = new Verdicts(verdicts.isMember);
  return applyScreens(book.screens.slice(0, position), entrantsOf(market, book, days, seen), {
    market,
    days,
    book,
    verdicts: seen,
  });
}

/** Runs every screen on a security, also those after the first that it fails. None before its first close. */
export function screenChecker(
  market: Market,
  ruleBook: RuleBook,
  review: JudgedReview,
): (security: Security) => ScreenCheck[] {
  const { days, verdicts, kind, work } = review;
  if (kind === 'reweight' || kind === 'triggered') return () => [];
  const book = kind === 'prune' ? { ...ruleBook, screens: work?.screens ?? [] } : ruleBook;
  const relative = relativeScreens(book);
  const traded = market.securities.filter(({ firstClose }) => firstClose <= days.selection);
  const reached = (position: number): readonly Security[] =>
    kind === 'prune'
      ? traded.filter(
          ({ id }) =>
            verdicts.isMember[id] &&
            (verdicts.outcome[id] !== Outcome.pruned || verdicts.step[id] >= position),
        )
      : reachedScreen(market, book, review, position);
  const checks = book.screens.flatMap((screen, position) => {
    if (screen.off) return [];
    const rule = describeScreen(screen);
    const seen = new Verdicts(verdicts.isMember);
    const screening = { market, days, book, verdicts: seen };
    // Such a screen judges all at once, each beside those that really reached it.
    const passing = relative.has(position)
      ? new Set(applyScreen(screen, traded, { ...screening, peers: reached(position) }))
      : undefined;
    return (security: Security): ScreenCheck => {
      const passed = passing ? passing.has(security) : applyScreen(screen, [security], screening).length > 0;
      const result = screenResult(market, days.selection, security, seen, passed);
      return { rule, passed, finding: explainScreen(screen, result), shortfall: shortfallOf(screen, result) };
    };
  });
  return (security) => (security.firstClose > days.selection ? [] : checks.map((check) => check(security)));
}

/** The passages behind a security's theme score; none where the score is a fact. */
export function passagesOf(market: Market, { theme }: RuleBook, security: Security, day?: Day): Passage[] {
  return theme && scoresByKeyword(market, theme) ? themeMatches(market, theme.keywords, security, day) : [];
}
