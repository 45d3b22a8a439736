import { isoDate } from '../../../../src/engine/calendar/day';
import { flat } from '../../support/smallMarket';

export const BY_SIZE = { weighting: { scheme: { kind: 'measure', measure: { kind: 'market_cap' } } } };

/** By size they weigh 50%, 35% and 15%. A rises 10% on the second day, and nothing else moves. */
export const threeCompanies = (changes = {}) => ({
  closes: { A: [100, ...flat(110, 4)], B: flat(100, 5), C: flat(100, 5) },
  securities: { A: { sector: 'Tech' }, B: { sector: 'Tech' }, C: { sector: 'Energy' } },
  facts: Object.entries({ A: 50, B: 35, C: 15 }).map(([symbol, shares_outstanding]) => ({
    symbol,
    shares_outstanding,
  })),
  ...changes,
});

export const dateAt = (run, position) => isoDate(run.days[position]);

export const shock = (kind, name, change, date) => ({
  target: kind === 'market' ? { kind } : { kind, name },
  change,
  date,
});
