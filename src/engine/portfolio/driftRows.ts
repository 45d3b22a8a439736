import type { PositionRow, SectorRow, WeightRow } from './proposal';
import type { PricedPortfolio } from './pricedPortfolioOf';
import { sumOf, type Valuation } from './accountFiguresOf';

const NO_SECTOR = 'Unclassified';

/** What to call a security, and where it belongs. */
export function labelsOf({
  market,
  portfolio,
}: PricedPortfolio): (symbol: string) => { name: string; sector: string } {
  const stated = new Map(portfolio.holdings.map(({ symbol, name }) => [symbol, name]));
  return (symbol) => {
    const security = market?.bySymbol.get(symbol);
    const listed = security?.name === symbol ? undefined : security?.name;
    return { name: listed || stated.get(symbol) || '', sector: security?.sector || NO_SECTOR };
  };
}

function weightRow(now: number, aimNow: number, after: number, aimAfter: number): WeightRow {
  return {
    weightNow: now,
    targetWeight: aimNow,
    weightAfter: after,
    driftNow: now - aimNow,
    driftAfter: after - aimAfter,
  };
}

function largestFirst(a: WeightRow, b: WeightRow): number {
  return Math.max(b.targetWeight, b.weightNow) - Math.max(a.targetWeight, a.weightNow);
}

export function positionRows(
  now: Valuation,
  after: Valuation,
  pricedPortfolio: PricedPortfolio,
): PositionRow[] {
  const labelOf = labelsOf(pricedPortfolio);
  return [...new Set([...now.values.keys(), ...pricedPortfolio.weights.keys()])]
    .sort()
    .map((symbol): PositionRow => {
      const of = (figures: ReadonlyMap<string, number>): number => figures.get(symbol) ?? 0;
      const quote = pricedPortfolio.quotes.get(symbol);
      return {
        symbol,
        ...labelOf(symbol),
        price: quote?.price.toNumber(),
        priceSource: quote?.source,
        priceDay: quote?.day,
        quantityNow: of(now.quantities),
        quantityAfter: of(after.quantities),
        valueNow: of(now.values),
        valueAfter: of(after.values),
        ...weightRow(of(now.weights), of(now.aim), of(after.weights), of(after.aim)),
      };
    })
    .sort(largestFirst);
}

export function sectorRows(positions: readonly PositionRow[]): SectorRow[] {
  return [...new Set(positions.map(({ sector }) => sector))]
    .map((sector): SectorRow => {
      const members = positions.filter((position) => position.sector === sector);
      const sum = (key: keyof WeightRow): number => members.reduce((all, member) => all + member[key], 0);
      return {
        sector,
        weightNow: sum('weightNow'),
        targetWeight: sum('targetWeight'),
        weightAfter: sum('weightAfter'),
        driftNow: sum('driftNow'),
        driftAfter: sum('driftAfter'),
      };
    })
    .sort(largestFirst);
}

export function cashRow(now: Valuation, after: Valuation): WeightRow {
  const weightOf = ({ cash, value }: Valuation): number => (value > 0 ? cash / value : 0);
  const aimOf = ({ aim }: Valuation): number => (aim.size > 0 ? Math.max(0, 1 - sumOf(aim)) : 0);
  return weightRow(weightOf(now), aimOf(now), weightOf(after), aimOf(after));
}
