import { TAX_TIE } from '../planning/optimising/taxRows';
import type { Position, Worksheet } from '../planning/sheet/worksheet';
import type { Weights } from '../risk/riskModel';
import { Program, scaled, valueOf, type Term } from '../solver/Program';
import { Solving } from '../solver/Solving';
import { gainPerShare } from '../tax/relieveLots';
import { isRecent } from '../tax/taxContext';
import { isLongTerm } from '../tax/term';

/** What breaks a tie between two dollars traded: one in a deferred account comes first. */
const TURNOVER_TIE = { deferred: 1e-6, taxable: 3e-6 };
/** An account that cannot raise its cash within the budget is still given weights, and then refuses for itself. */
const OVERDRAFT_COST = 100;

/** An account's part of the household's target. */
export interface Location {
  readonly weights: Weights;
  /** What getting there realises. */
  readonly gain: number;
}

/** The issuers whose losses can be counted on: the household has too much of them, and has bought none lately. */
function safeLosses(sheets: readonly Worksheet[]): Set<string> {
  const excess = new Map<string, number>();
  for (const { positions, tax, request } of sheets) {
    for (const { symbol, value, ideal, lots } of [
      ...positions,
      ...tax.elsewhere.map((one) => ({ ...one, value: 0, ideal: 0 })),
    ]) {
      const own = lots.some((lot) => isRecent(lot, request.day)) ? -Infinity : value - ideal;
      excess.set(tax.issuerOf(symbol), (excess.get(tax.issuerOf(symbol)) ?? 0) + own);
    }
  }
  return new Set([...excess].filter(([, amount]) => amount > 0).map(([issuer]) => issuer));
}

function isTradable(change: number, { price }: Position, { rules }: Worksheet): boolean {
  return (
    Math.abs(change) >= Math.max(Number(rules.minTrade), rules.fractional ? 1 : price.toNumber() * (1 - 1e-9))
  );
}

/**
 * Shares one target out among accounts, each laid out against it. The household's drift is made least, with the
 * least tax and within the smallest of their budgets, and each account keeps its own cash.
 */
export function locate(sheets: readonly Worksheet[]): Location[] {
  const program = new Program();
  const safe = safeLosses(sheets);
  const losing = new Set(
    sheets.flatMap(({ positions, tax }) =>
      positions
        .filter(
          ({ lots, price }) =>
            !tax.deferred && lots.some((lot) => (gainPerShare(lot, price.toNumber()) ?? 0) < 0),
        )
        .map(({ symbol }) => tax.issuerOf(symbol)),
    ),
  );
  const gaps = new Map<string, { gap: number; terms: Term[] }>();
  const accounts = sheets.map((sheet) => {
    const { positions, rules, tax, spare, request } = sheet;
    const tie = TURNOVER_TIE[tax.deferred ? 'deferred' : 'taxable'];
    const gains: Term[] = [];
    const changes = positions.map(({ symbol, price, value, ideal, lots, wanted, mayBuy, maySell }) => {
      const issuer = tax.issuerOf(symbol);
      const terms: Term[] = [];
      if (value < 0 && mayBuy) terms.push([program.column({ lower: -value, upper: -value }), 1]);
      if (wanted && mayBuy && !(safe.has(issuer) && losing.has(issuer)))
        terms.push([program.column({ cost: tie }), 1]);
      for (const lot of maySell ? lots : []) {
        const each = gainPerShare(lot, price.toNumber());
        if (each === undefined && rules.gainsBudget !== undefined) continue;
        const gain = tax.deferred
          ? 0
          : Math.max(safe.has(issuer) ? -Infinity : 0, (each ?? 0) / price.toNumber());
        const rate = rules.taxRates[isLongTerm(lot, request.day) ? 'longTerm' : 'shortTerm'];
        const column = program.column({
          upper: Number(lot.quantity) * price.toNumber(),
          cost: tie + TAX_TIE * rate * Math.max(0, gain),
        });
        terms.push([column, -1]);
        gains.push([column, gain]);
      }
      const { gap = 0, terms: others = [] } = gaps.get(symbol) ?? {};
      gaps.set(symbol, { gap: gap + ideal - value, terms: [...others, ...terms] });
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
    gap: sheets.reduce((sum, { cashGoal }) => sum + cashGoal, 0),
    terms: accounts.map(({ cash }) => cash),
  };
  for (const { gap, terms } of [...gaps.values(), cashGap])
    program.atMost(scaled([...terms, [program.column({ cost: 1 }), 1]], -1), -gap);
  const budget = Math.min(...sheets.map(({ rules }) => Number(rules.gainsBudget ?? Infinity)));
  program.atMost(
    accounts.flatMap(({ gains }) => gains),
    budget,
  );

  const solution = Solving.of(program, (solving) => solving.solve());
  if (!solution)
    throw new Error('A household that may leave every account as it is was found to have no solution.');
  return accounts.map(({ sheet, changes, gains }) => {
    const { positions, investable, spare } = sheet;
    const moves = changes.map((terms) => valueOf(terms, solution.values));
    // Passing round what whole shares leave over would give every rebalance something to trade.
    const moving = spare.lt(0) || moves.some((move, i) => isTradable(move, positions[i], sheet));
    const values = positions
      .map(({ symbol, value }, i) => [symbol, value + (moving ? moves[i] : 0)] as const)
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
}
