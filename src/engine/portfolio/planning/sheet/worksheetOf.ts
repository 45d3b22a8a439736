import { InputError } from '../../../InputError';
import { Money } from '../../account/money';
import type { TradeRules } from '../../account/portfolio';
import { completed } from '../../risk/riskModel';
import { allLots } from '../../tax/relieveLots';
import { TAXABLE_ALONE, type OpenLoss } from '../../tax/taxContext';
import type { TradeRequest } from '../tradeRequest';
import { harvestCeilings } from './harvestCeilings';
import { largestThat } from './largestThat';
import { defaultTaxPrice, TURNOVER_PRICE } from './prices';
import { limitBinds, namesWithin, withinNames } from './withinNames';
import type { Names, Position, Tracking, Worksheet } from './worksheet';

const MOST_SCALE = 1000;

function rulesInForce({ rules, tax }: TradeRequest): TradeRules {
  if (tax?.deferred) return { ...rules, gainsBudget: undefined, harvest: false, taxPrice: 0 };
  // An overspent budget allows no net gain, but does not force a loss.
  return { ...rules, gainsBudget: rules.gainsBudget && Money.max(0, rules.gainsBudget).toFixed() };
}

export function trackingOf(request: TradeRequest): Tracking | undefined {
  const { risk, weights } = request;
  const rules = rulesInForce(request);
  if (rules.aim === 'drift' || (!rules.aim && rules.maxNames === undefined)) return undefined;
  const exposureOf = risk && completed(risk, weights);
  if (!exposureOf && rules.aim) {
    throw new InputError(
      'Tracking needs a month or more of prices for most of the target. Import them, or aim at the least drift.',
    );
  }
  const { taxPrice = defaultTaxPrice(rules), turnoverPrice = TURNOVER_PRICE } = rules;
  return exposureOf && { exposureOf, taxPrice, turnoverPrice };
}

/**
 * By issuer, the latest loss that the list may not undo by buying. Only a plain list in a taxable account makes
 * such a wash sale, which then moves the loss to the new shares.
 */
export function protectedLosses(request: TradeRequest): Map<string, OpenLoss> {
  const { rules, tax = TAXABLE_ALONE } = request;
  const all = tax.deferred || rules.gainsBudget !== undefined || rules.harvest || trackingOf(request);
  return new Map(
    tax.openLosses
      .filter(({ harvested }) => all || harvested)
      .map((loss) => [tax.issuerOf(loss.symbol), loss]),
  );
}

/** Fits the goals to what may not be sold or bought: the rest of the target gives or takes in proportion. */
function fitToLimits(sheet: Worksheet, ceilings: ReadonlyMap<string, number>): Position[] {
  const { positions, investable, rules } = sheet;
  const [doNotSell, doNotBuy] = [new Set(rules.doNotSell), new Set(rules.doNotBuy)];
  const goalAt = ({ symbol, goal, value }: Position, scale: number): number => {
    const ceiling = ceilings.get(symbol) ?? (doNotBuy.has(symbol) ? value : Infinity);
    return Math.max(doNotSell.has(symbol) ? value : 0, Math.min(ceiling, scale * goal), 0);
  };
  if (positions.every((position) => goalAt(position, 1) === position.goal)) return [...positions];
  const cash = positions.reduce((rest, { goal }) => rest - goal, investable);
  const fits = (scale: number): boolean =>
    positions.reduce((sum, position) => sum + goalAt(position, scale), Math.min(1, scale) * cash) <=
    investable;
  const scale = largestThat(fits, MOST_SCALE);
  return positions.map((position) => ({ ...position, goal: goalAt(position, scale) }));
}

/** The account against the target itself, before the rules move any goal. */
export function plainWorksheetOf(request: TradeRequest): Worksheet {
  const { account, weights, prices, tax = TAXABLE_ALONE } = request;
  const rules = rulesInForce(request);
  const securities = account.holdings.filter(({ kind }) => kind === 'security');
  const holdings = new Map(securities.map((holding) => [holding.symbol, holding]));
  const [doNotSell, doNotBuy] = [new Set(rules.doNotSell), new Set(rules.doNotBuy)];
  const losses = protectedLosses(request);
  const priced = [...new Set([...holdings.keys(), ...weights.keys()])].sort().flatMap((symbol) => {
    const price = prices.get(symbol);
    const held = new Money(holdings.get(symbol)?.quantity ?? 0);
    return price ? { symbol, price, held, value: held.times(price).toNumber() } : [];
  });
  const spare = new Money(account.cash).plus(rules.deposit).minus(rules.reserve);
  const investable = Math.max(
    0,
    priced.reduce((sum, { value }) => sum + value, spare.toNumber()),
  );
  const positions = priced.map(({ symbol, price, held, value }): Position => {
    const weight = weights.get(symbol) ?? 0;
    return {
      symbol,
      price,
      held,
      value,
      lots: allLots(holdings.get(symbol)?.lots ?? [], held),
      ideal: investable * weight,
      goal: investable * weight,
      wanted: weight > 0,
      maySell: !rules.buyOnly && !doNotSell.has(symbol),
      mayBuy: !doNotBuy.has(symbol) && !losses.has(tax.issuerOf(symbol)),
    };
  });
  return withGoals(
    { request, positions, spare, cashGoal: 0, investable, rules, tax, tracking: trackingOf(request) },
    positions,
  );
}

function withGoals(sheet: Worksheet, positions: readonly Position[]): Worksheet {
  const rest = positions.reduce((left, { goal }) => left - goal, sheet.investable);
  return { ...sheet, positions, cashGoal: Math.max(0, rest) };
}

function ceilingsOf(plain: Worksheet): Map<string, number> {
  return harvestCeilings(plain, protectedLosses(plain.request));
}

/** The account against its goals. Under a limit, with the names that are given or else those that a search finds. */
export function worksheetOf(
  request: TradeRequest,
  given?: Names | { readonly gainPrice: number },
): Worksheet {
  const plain = plainWorksheetOf(request);
  const ceilings = ceilingsOf(plain);
  const names =
    given && !('gainPrice' in given)
      ? given
      : namesWithin(
          plain,
          limitBinds(plain) ? [request.rules.maxNames ?? 0] : [],
          ceilings,
          given?.gainPrice,
        ).at(0);
  const named = names ? { ...plain, names, positions: withinNames(plain, names) } : plain;
  // Tracking finds the best stand-ins itself.
  return plain.tracking ? named : withGoals(named, fitToLimits(named, ceilings));
}

/** Where a gains budget has a say in the names: the account against the whole target, for the solver to choose from. */
export function openWorksheetOf(request: TradeRequest): Worksheet | undefined {
  const { maxNames, gainsBudget } = rulesInForce(request);
  if (maxNames === undefined || gainsBudget === undefined) return undefined;
  const plain = { ...plainWorksheetOf(request), tracking: undefined, openNames: maxNames };
  if (!limitBinds(plain)) return undefined;
  const ceilings = ceilingsOf(plain);
  const positions = plain.positions.map((position) => {
    const ceiling = ceilings.get(position.symbol);
    return ceiling === undefined
      ? position
      : { ...position, goal: Math.min(position.goal, ceiling), mayBuy: false };
  });
  return { ...plain, positions };
}
