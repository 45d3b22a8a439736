import { isoDate } from '../../calendar/day';
import type { ByVariant, IndexRun } from '../calculation/indexRun';
import { explainVerdict } from '../review/explainVerdict';
import { isIn } from '../../rules/verdicts';
import { VARIANTS } from '../../rules/ruleBook';
import type { Cell, Table } from '../../Table';
import { ledgerOf } from './ledgerOf';
import { publishedLevel } from './publishedLevel';

/** Levels are decimal text, which keeps trailing zeros. A variant that is unavailable is blank. */
export function levelsTable(run: IndexRun, decimals = run.book.decimals.level): Table {
  const rows = Array.from(run.days, (day, position) => [
    isoDate(day),
    ...VARIANTS.map((variant) =>
      run.variants.includes(variant) ? publishedLevel(run.levels[variant][position], decimals) : null,
    ),
  ]);
  return { name: 'levels', columns: ['date', ...VARIANTS], rows };
}

export function reviewsTable({ market, reviews }: IndexRun): Table {
  const rows = reviews.flatMap(({ days, ids, weights, shares }) => {
    const date = isoDate(days.effective);
    return Array.from(ids, (id, k) => [date, market.securities[id].symbol, weights[k], shares[k]]);
  });
  return { name: 'reviews', columns: ['effective_date', 'symbol', 'weight', 'index_shares'], rows };
}

export function decisionsTable({ market, book, reviews }: IndexRun): Table {
  const rows = reviews.flatMap((review) => {
    const date = isoDate(review.days.effective);
    return market.securities.map((security) => [
      date,
      security.symbol,
      isIn(review.verdicts.outcome[security.id]) ? 'in' : 'out',
      explainVerdict(market, book, review, security),
    ]);
  });
  return { name: 'decisions', columns: ['effective_date', 'symbol', 'status', 'reason'], rows };
}

export function ledgerTable(run: IndexRun, lines = ledgerOf(run)): Table {
  const divisorCells = (before: ByVariant<number> | undefined, after: ByVariant<number>): Cell[] =>
    VARIANTS.flatMap((variant) =>
      run.variants.includes(variant) ? [before?.[variant] ?? null, after[variant]] : [null, null],
    );
  const rows = lines.map((line) => [
    isoDate(line.day),
    line.event,
    line.symbol,
    line.sharesBefore ?? null,
    line.sharesAfter ?? null,
    line.priceBefore ?? null,
    line.priceAfter ?? null,
    ...divisorCells(line.divisorsBefore, line.divisorsAfter),
    line.moment,
    line.treatment,
    line.description,
  ]);
  const changes = ['shares', 'price', ...VARIANTS.map((variant) => `${variant}_divisor`)].flatMap((name) => [
    `${name}_before`,
    `${name}_after`,
  ]);
  return {
    name: 'ledger',
    columns: ['date', 'event', 'symbol', ...changes, 'moment', 'treatment', 'description'],
    rows,
  };
}
