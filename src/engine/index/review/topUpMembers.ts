import type { Market } from '../../data/market/market';
import { measureDay } from '../../rules/measures/measureReader';
import type { ReviewDays } from '../../rules/reviewDays';
import type { RuleBook } from '../../rules/ruleBook';
import { applyScreens } from '../../rules/screens/applyScreen';
import { rankContenders } from '../../rules/selection/ranking.apply';
import { Seats } from '../../rules/selection/Seats';
import { isIn, Outcome, Verdicts } from '../../rules/verdicts';
import { entrantsOf } from './screenUniverse';

/** Brings those chosen up to the minimum count, from those that pass the looser screens. */
export function topUpMembers(market: Market, book: RuleBook, days: ReviewDays, verdicts: Verdicts): void {
  const { topUp } = book;
  if (!topUp) return;
  const chosen = verdicts.chosen().map((id) => market.securities[id]);
  if (chosen.length >= topUp.count) return;
  const seats = new Seats(book.selection?.limits);
  for (const security of chosen) seats.take(security);
  const issuers = new Set(chosen.map(({ issuer }) => issuer));

  const own = new Verdicts(verdicts.isMember);
  const screens = [...book.screens.filter(({ waived }) => !waived), ...(topUp.screens ?? [])];
  const pool = applyScreens(screens, entrantsOf(market, book, days, own), {
    market,
    days,
    book,
    verdicts: own,
  });
  const waiting = rankContenders(
    pool.filter(({ id }) => !isIn(verdicts.outcome[id])),
    {
      on: measureDay(market, book, days.selection, pool),
      selection: topUp,
      verdicts: own,
      seats,
    },
  );
  for (const security of waiting) {
    if (seats.taken >= topUp.count) break;
    if (seats.fullLimit(security) >= 0 || (book.onePerIssuer && issuers.has(security.issuer))) continue;
    seats.take(security);
    issuers.add(security.issuer);
    verdicts.outcome[security.id] = Outcome.toppedUp;
    verdicts.value[security.id] = own.value[security.id];
  }
  verdicts.eligible = [
    ...new Set([...verdicts.eligible, ...verdicts.chosen().map((id) => market.securities[id])]),
  ];
}
