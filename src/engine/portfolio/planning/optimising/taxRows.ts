import type { Program, Term } from '../../solver/Program';
import { isRecent } from '../../tax/taxContext';
import { LOSS_REWARD } from '../sheet/prices';
import type { Worksheet } from '../sheet/worksheet';
import type { Leg, SaleLeg } from './legs';

/** Of two lists that are otherwise alike, the one with less tax is chosen. */
export const TAX_TIE = 1e-3;

/** An issuer's losses count only if none of its shares are bought. The column is 1 where they are taken. */
export interface LossSwitch {
  readonly column: number;
  /** The dollars sold whose loss is counted, and those bought. */
  readonly sold: readonly Term[];
  readonly bought: readonly Term[];
  /** Recent shares are held, which wash the losses for as long as they are kept. */
  readonly recent: boolean;
  /** The row that ties the purchases to the column. */
  readonly row?: number;
}

export interface TaxColumns {
  readonly shortTerm: number;
  readonly longTerm: number;
  readonly tax: number;
  readonly switches: readonly LossSwitch[];
  /** By issuer, the dollars sold whose loss is counted. */
  readonly counted: ReadonlyMap<string, readonly Term[]>;
  /** By a losing lot's column, that of the part sold as a wash sale. */
  readonly washed: ReadonlyMap<number, number>;
}

function byIssuer<T>(items: readonly T[], issuerOf: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) groups.set(issuerOf(item), [...(groups.get(issuerOf(item)) ?? []), item]);
  return groups;
}

/** By issuer, the shares in all the client's accounts that would replace those sold at a loss. */
function recentShares({ positions, tax, request }: Worksheet): Map<string, number> {
  const shares = new Map<string, number>();
  for (const { symbol, lots } of [...positions, ...tax.elsewhere]) {
    for (const lot of lots.filter((one) => isRecent(one, request.day))) {
      shares.set(tax.issuerOf(symbol), (shares.get(tax.issuerOf(symbol)) ?? 0) + Number(lot.quantity));
    }
  }
  return shares;
}

/**
 * Ties each sale to its lots, and gives the gains and the tax columns. A replacement share that is kept is taken
 * to wash its issuer's largest loss a share, so the gain that is counted is never too low.
 */
export function taxRows(
  program: Program,
  sales: readonly SaleLeg[],
  purchases: readonly Leg[],
  sheet: Worksheet,
): TaxColumns {
  const { rules, tax: context, tracking, investable } = sheet;
  const issuerOf = ({ position }: Leg): string => context.issuerOf(position.symbol);
  const [buying, recents] = [byIssuer(purchases, issuerOf), recentShares(sheet)];
  const gains = { shortTerm: [] as Term[], longTerm: [] as Term[] };
  const [switches, counted, washed] = [
    [] as LossSwitch[],
    new Map<string, Term[]>(),
    new Map<number, number>(),
  ];
  const harvestOnly = rules.harvest && rules.gainsBudget === undefined;

  for (const [issuer, legs] of context.deferred ? [] : byIssuer(sales, issuerOf)) {
    const lots = legs.flatMap(({ lots: own, position }) =>
      own.map((lot) => ({
        ...lot,
        price: position.price.toNumber(),
        purchase: `${position.symbol} ${position.lots[lot.at].acquired}`,
      })),
    );
    for (const { column, gain, longTerm } of lots) {
      gains[longTerm ? 'longTerm' : 'shortTerm'].push([column, gain]);
      if (rules.harvest && (gain < 0 || harvestOnly)) program.addCost([[column, gain]], LOSS_REWARD);
    }
    const losing = lots.filter(({ gain }) => gain < 0);
    if (losing.length === 0) continue;
    const sold = losing.map(({ column }): Term => [column, 1]);
    counted.set(issuer, sold);
    if (harvestOnly)
      program.atMost(
        lots.map(({ column, gain }) => [column, gain]),
        0,
      );

    // The rest of the purchase that is sold replaces nothing.
    const own = lots.filter(
      ({ recent, purchase }) => recent && losing.every((lot) => lot.purchase === purchase),
    );
    const replacing = own.reduce((rest, { value, price }) => rest - value / price, recents.get(issuer) ?? 0);
    const recent = replacing > 1e-9;
    const rivals = buying.get(issuer) ?? [];
    if (!recent && rivals.length === 0) continue;
    const column = program.column({ upper: 1, whole: true });
    for (const lot of losing) {
      program.atMost(
        [
          [lot.column, 1],
          [column, -lot.value],
        ],
        0,
      );
      if (!rules.harvest) washed.set(lot.column, program.column({ upper: lot.value }));
      const part = washed.get(lot.column);
      if (part !== undefined)
        program.atMost(
          [
            [part, 1],
            [lot.column, 1],
          ],
          lot.value,
        );
    }
    const bought = rivals.map((leg): Term => [leg.column, 1]);
    // The likely size of a purchase ties it more tightly than its limit would.
    const likely = ({ most, position: { ideal, pinned } }: Leg): number =>
      tracking && !pinned ? Math.min(most, 2 * ideal + investable / 100) : most;
    const size = rivals.reduce((sum, leg) => sum + likely(leg), 0);
    const row = rivals.length > 0 ? program.atMost([...bought, [column, size]], size) : undefined;
    switches.push({ column, sold, bought, recent, row });
    if (!recent) continue;
    const kept = program.column({ upper: rules.harvest ? 0 : Infinity });
    const gone = lots
      .filter((lot) => lot.recent && !own.includes(lot))
      .flatMap((lot) => {
        const columns = [lot.column, washed.get(lot.column) ?? []].flat();
        return columns.map((one): Term => [one, -1 / lot.price]);
      });
    program.atMost([[column, replacing], ...gone, [kept, -1]], 1e-9);
    gains.shortTerm.push([kept, Math.max(...losing.map(({ gain, price }) => -gain * price))]);
  }
  for (const { column, lots } of sales) {
    const parts = lots.flatMap((lot) => [lot.column, washed.get(lot.column) ?? []].flat());
    program.equal([[column, -1], ...parts.map((part): Term => [part, 1])], 0);
  }

  const [shortTerm, longTerm] = [gains.shortTerm, gains.longTerm].map((terms) => {
    const column = program.column({ lower: -Infinity });
    program.equal([...terms, [column, -1]], 0);
    return column;
  });
  // Only a harvest sets out to take losses: otherwise they are worth the gains that they offset.
  const priced = tracking !== undefined && tracking.taxPrice > 0;
  const tax = program.column({ lower: tracking ? 0 : -Infinity, cost: priced ? tracking.taxPrice : TAX_TIE });
  const [shortSoFar, longSoFar] = [context.year.shortTerm.toNumber(), context.year.longTerm.toNumber()];
  const { shortTerm: shortRate, longTerm: longRate } = rules.taxRates;
  for (const rate of [shortRate, longRate]) {
    const terms: Term[] = [
      [shortTerm, rate],
      [longTerm, longRate],
      [tax, -1],
    ];
    program.atMost(terms, -rate * shortSoFar - longRate * longSoFar);
  }
  return { shortTerm, longTerm, tax, switches, counted, washed };
}
