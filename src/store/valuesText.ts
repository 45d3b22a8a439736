import type { Portfolio } from '../engine/portfolio/account/portfolio';
import { listText } from '../engine/text/lists';
import type { Change } from './library';

function grouped(decimal: string): string {
  return decimal.replace(/^-?\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ','));
}

function amountsOf({ holdings, cash }: Portfolio): Map<string, string> {
  return new Map([...holdings.map(({ symbol, quantity }) => [symbol, quantity] as const), ['cash', cash]]);
}

/** The quantities that a change to a portfolio moves: "SPY 100 → 150 and cash 5,000 → 0". Empty if none. */
export function valuesText({ table, before, after }: Change): string {
  if (table !== 'portfolios' || !before || !after) return '';
  const [old, now] = [amountsOf(before as Portfolio), amountsOf(after as Portfolio)];
  const moves = [...new Set([...old.keys(), ...now.keys()])].flatMap((name) => {
    const [from, to] = [old.get(name) ?? '0', now.get(name) ?? '0'];
    return Number(from) === Number(to) ? [] : `${name} ${grouped(from)} → ${grouped(to)}`;
  });
  return listText(moves, { most: 4 });
}
