import { TAX_TIE } from '../planning/optimising/taxRows';
import type { Worksheet } from '../planning/sheet/worksheet';
import type { Weights } from '../risk/riskModel';
import { Program, valueOf, type Term } from '../solver/Program';
import { Solving } from '../solver/Solving';
import { gainPerShare } from '../tax/relieveLots';
import { isRecent } from '../tax/taxContext';
import { isLongTerm } from '../tax/term';

/** What breaks a tie between two dollars traded: one in a deferred account comes first. */
const TURNOVER_TIE = { deferred: 1e-6, taxable: 3e-6 };
/** An account that cannot raise its cash within the budget is still given weights, and then refuses for itself. */
const OVERDRAFT_COST = 100;

/** Within a band, a gap costs less than a trade, and a trade less than idle cash. */
const IN_BAND = { gap: 0.01, trade: 0.02, cash: 0.03 };

/** Each further tenth of a security's target that is missing costs a little more, so that a shortfall is spread. */
const SPREAD = { steps: 10, cost: 5e-6 };

/** An account's part of the household's target. */
export interface Location {
  readonly weights: Weights;
  /** What getting there realises. */
  readonly gain: number;
  /** A second rebalance of the household would come nearer. */
  readonly unsettled?: boolean;
}

/** By issuer, how much more than its target the household holds, where it has a loss that no recent purchase would wash. */
function safeLosses(sheets: readonly Worksheet[]): Map<string, number> {
  const [excess, losing, recent] = [new Map<string, number>(), new Set<string>(), new Set<string>()];
  for (const { positions, tax, request } of sheets) {
    for (const { symbol, lots } of [...positions, ...tax.elsewhere]) {
      if (lots.some((lot) => isRecent(lot, request.day))) recent.add(tax.issuerOf(symbol));
    }
    for (const { symbol, value, ideal, lots, price } of positions) {
      const issuer = tax.issuerOf(symbol);
      excess.set(issuer, (excess.get(issuer) ?? 0) + value - ideal);
      if (!tax.deferred && lots.some((lot) => (gainPerShare(lot, price.toNumber()) ?? 0) < 0))
        losing.add(issuer);
    }
  }
  return new Map([...excess].filter(([issuer]) => losing.has(issuer) && !recent.has(issuer)));
}

/** The securities within the tolerance band of the household as a whole, by the first account's rule. */
function withinBand(sheets: readonly Worksheet[]): Set<string> {
  const { kind, width } = sheets[0].rules.band;
  const whole = sheets.reduce((sum, { investable }) => sum + investable, 0);
  const sums = new Map<string, { value: number; ideal: number }>();
  for (const { symbol, value, ideal } of sheets.flatMap(({ positions }) => positions)) {
    const sum = sums.get(symbol) ?? { value: 0, ideal: 0 };
    sums.set(symbol, { value: sum.value + value, ideal: sum.ideal + ideal });
  }
  const inside = [...sums].filter(
    ([, { value, ideal }]) => Math.abs(value - ideal) < width * (kind === 'points' ? whole : ideal),
  );
  return new Set(inside.map(([symbol]) => symbol));
}

interface Sharing {
  readonly locations: Location[];
  readonly cost: number;
  /** The issuers of which the taxable accounts sell more than the household adds on balance. */
  readonly sold: Set<string>;
}

/** The losses of the `counted` issuers make room in the budget, and the `barred` ones are not bought. */
function share(
  sheets: readonly Worksheet[],
  counted: ReadonlySet<string>,
  barred: ReadonlySet<string>,
): Sharing {
  const program = new Program();
  const banded = withinBand(sheets);
  const gaps = new Map<string, { gap: number; ideal: number; terms: Term[] }>();
  const accounts = sheets.map((sheet) => {
    const { positions, rules, tax, spare, request } = sheet;
    const gains: Term[] = [];
    const changes = positions.map(({ symbol, price, value, ideal, lots, wanted, mayBuy, maySell }) => {
      const issuer = tax.issuerOf(symbol);
      const tie =
        TURNOVER_TIE[tax.deferred ? 'deferred' : 'taxable'] + (banded.has(symbol) ? IN_BAND.trade : 0);
      const terms: Term[] = [];
      if (value < 0 && mayBuy) terms.push([program.column({ lower: -value, upper: -value }), 1]);
      if (wanted && mayBuy && !barred.has(issuer)) terms.push([program.column({ cost: tie }), 1]);
      for (const lot of maySell ? lots : []) {
        const each = gainPerShare(lot, price.toNumber());
        if (each === undefined && rules.gainsBudget !== undefined) continue;
        const gain = tax.deferred
          ? 0
          : Math.max(counted.has(issuer) ? -Infinity : 0, (each ?? 0) / price.toNumber());
        const rate = rules.taxRates[isLongTerm(lot, request.day) ? 'longTerm' : 'shortTerm'];
        const column = program.column({
          upper: Number(lot.quantity) * price.toNumber(),
          cost: tie + TAX_TIE * rate * Math.max(0, gain),
        });
        terms.push([column, -1]);
        gains.push([column, gain]);
      }
      const { gap = 0, ideal: wantedSoFar = 0, terms: others = [] } = gaps.get(symbol) ?? {};
      gaps.set(symbol, {
        gap: gap + ideal - value,
        ideal: wantedSoFar + ideal,
        terms: [...others, ...terms],
      });
      return terms;
    });
    const cash: Term = [program.column(), 1];
    program.equal(
      [...changes.flat(), cash, [program.column({ cost: OVERDRAFT_COST }), -1]],
      spare.toNumber(),
    );
    return { sheet, changes, gains, cash };
  });
  const cashGap = {
    ideal: 0,
    gap: sheets.reduce((sum, { cashGoal }) => sum + cashGoal, 0),
    terms: accounts.map(({ cash }) => cash),
  };
  const cashMoves = banded.size < gaps.size || sheets.some(({ rules }) => Number(rules.deposit) !== 0);
  const costs = [
    ...[...gaps].map(([symbol, gap]) => ({
      ...gap,
      under: banded.has(symbol) ? IN_BAND.gap : 0.5,
      over: banded.has(symbol) ? IN_BAND.gap : 0.5,
    })),
    banded.size > 0
      ? { ...cashGap, under: IN_BAND.gap, over: cashMoves ? IN_BAND.cash + IN_BAND.gap : 0 }
      : { ...cashGap, under: 0.5, over: 0.5 },
  ];
  for (const { gap, ideal, terms, under, over } of costs) {
    const steps = Array.from({ length: SPREAD.steps }, (_, step): Term => {
      const upper = step < SPREAD.steps - 1 ? ideal / SPREAD.steps : Infinity;
      return [program.column({ cost: under + (ideal > 0 ? step * SPREAD.cost : 0), upper }), 1];
    });
    program.equal([...terms, ...steps, [program.column({ cost: over }), -1]], gap);
  }
  const budget = Math.min(...sheets.map(({ rules }) => Number(rules.gainsBudget ?? Infinity)));
  program.atMost(
    accounts.flatMap(({ gains }) => gains),
    budget,
  );

  const solution = Solving.of(program, (solving) => solving.solve());
  if (!solution)
    throw new Error('A household that may leave every account as it is was found to have no solution.');
  const sales = new Map<string, number>();
  const locations = accounts.map(({ sheet, changes, gains }) => {
    const { positions, investable } = sheet;
    const moves = changes.map((terms) => valueOf(terms, solution.values));
    positions.forEach(({ symbol }, i) => {
      const issuer = sheet.tax.issuerOf(symbol);
      const sale = sheet.tax.deferred
        ? 0
        : -valueOf(
            changes[i].filter(([, side]) => side < 0),
            solution.values,
          );
      sales.set(issuer, (sales.get(issuer) ?? 0) + sale - moves[i]);
    });
    const values = positions
      .map(({ symbol, value }, i) => [symbol, value + moves[i]] as const)
      .filter(([, value]) => value > 0.005);
    const whole = Math.max(
      investable,
      values.reduce((sum, [, value]) => sum + value, 0),
    );
    return {
      weights: new Map(values.map(([symbol, value]) => [symbol, value / whole])),
      gain: valueOf(gains, solution.values),
    };
  });
  const sold = new Set([...counted].filter((issuer) => (sales.get(issuer) ?? 0) > 0.01));
  return { locations, cost: solution.cost, sold };
}

/**
 * Shares one target out among accounts, each laid out against it. The household's drift is made least, with the
 * least tax and within the smallest of their budgets, and each account keeps its own cash.
 */
export function locate(sheets: readonly Worksheet[]): Location[] {
  const safe = safeLosses(sheets);
  const surplus = new Set([...safe].filter(([, excess]) => excess > 0).map(([issuer]) => issuer));
  const plain = share(sheets, surplus, surplus);
  if (safe.size === surplus.size || sheets.every(({ rules }) => rules.gainsBudget === undefined))
    return plain.locations;
  // A loss in a holding that is on target may pay for a gain. A solve that may also buy it back shows which do.
  const { sold } = share(sheets, new Set(safe.keys()), surplus);
  const taken = new Set([...surplus, ...sold]);
  const other = share(sheets, taken, taken);
  return (other.cost < plain.cost - 1 ? other : plain).locations;
}
