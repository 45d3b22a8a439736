import type { Day } from '../../../calendar/day';
import type { Lot } from '../../account/portfolio';
import { gainPerShare } from '../../tax/relieveLots';
import { isRecent, type OpenLoss } from '../../tax/taxContext';
import { HARVEST_THRESHOLD } from './prices';
import type { Position, Worksheet } from './worksheet';

export function isWorthHarvesting(lot: Lot, price: number): boolean {
  const loss = -(gainPerShare(lot, price) ?? 0) * Number(lot.quantity);
  return loss > 0 && loss >= Number(lot.cost) * HARVEST_THRESHOLD.share;
}

/** The value of the lots worth harvesting, and of the recent ones that must go with them. */
function harvestable({ lots, price, maySell }: Position, day: Day): number {
  const each = price.toNumber();
  if (!maySell || !lots.some((lot) => isWorthHarvesting(lot, each))) return 0;
  const sold = lots.filter((lot) => isWorthHarvesting(lot, each) || isRecent(lot, day));
  const gain = sold.reduce(
    (sum, lot) => sum + Number(lot.quantity) * (gainPerShare(lot, each) ?? Infinity),
    0,
  );
  return gain < 0 ? sold.reduce((sum, lot) => sum + Number(lot.quantity) * each, 0) : 0;
}

/** By symbol, the value that a harvest sets out to sell. */
export function harvestedFrom({ positions, rules, tax, request }: Worksheet): Map<string, number> {
  const boughtElsewhere = new Set(tax.elsewhere.map(({ symbol }) => tax.issuerOf(symbol)));
  return new Map(
    positions
      .filter(({ symbol }) => rules.harvest && !boughtElsewhere.has(tax.issuerOf(symbol)))
      .map((position) => [position.symbol, harvestable(position, request.day)] as const)
      .filter(([, value]) => value > 0),
  );
}

/** The most that each security may be worth while its issuer's loss is being taken, or has just been. */
export function harvestCeilings(
  sheet: Worksheet,
  losses: ReadonlyMap<string, OpenLoss>,
): Map<string, number> {
  const { positions, rules, tax } = sheet;
  const taken = harvestedFrom(sheet);
  const issuers = new Set([
    ...[...taken.keys()].map(tax.issuerOf),
    ...[...losses].filter(([, { harvested }]) => harvested || rules.harvest).map(([issuer]) => issuer),
  ]);
  const ceilings = new Map(
    positions
      .filter(({ symbol }) => issuers.has(tax.issuerOf(symbol)))
      .map(({ symbol, value }) => [symbol, value - (taken.get(symbol) ?? 0)]),
  );
  // With nothing else to buy, a harvest would only leave the account in cash.
  const replaceable = positions.some(
    ({ symbol, wanted, mayBuy }) => wanted && mayBuy && !ceilings.has(symbol),
  );
  return replaceable ? ceilings : new Map();
}
