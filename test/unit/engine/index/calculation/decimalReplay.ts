import Decimal from 'decimal.js';
import { NYSE } from '../../../../../src/engine/calendar/nyse';
import { ACTION_TYPES, isRemoval } from '../../../../../src/engine/data/market/corporateAction';
import { BUILT_IN_WITHHOLDING } from '../../../../../src/engine/data/market/withholding';

const D = Decimal.clone({ precision: 30 });
const VARIANTS = ['pr', 'gtr', 'ntr'];
const RULE_OF = { acquisition: 'takeover', merger: 'takeover', nationalization: 'delisting' };

const lastValue = (days, values, day) => values[days.findLastIndex((other) => other <= day)];

/**
 * A second, plain implementation of the level in decimal arithmetic, from the raw data. It takes only each
 * review's shares and opening prices from the run, and returns the published levels as text.
 */
export function decimalReplay(data, { book, days, reviews, market }) {
  const { treatments } = book;
  const records = new Map(data.securities.map((record) => [record.symbol, record]));
  const closes = new Map(
    [...data.prices].map(([symbol, series]) => [
      symbol,
      new Map(Array.from(series.days, (day, k) => [day, series.closes[k]])),
    ]),
  );
  const actions = data.actions
    .map((action) => ({ ...action, day: NYSE.tradingDayOnOrAfter(action.day) }))
    .sort((a, b) => ACTION_TYPES.indexOf(a.type) - ACTION_TYPES.indexOf(b.type));
  for (const { symbol, type, day, price } of actions)
    if (isRemoval(type) && price !== undefined) closes.get(symbol).set(days[days.indexOf(day) - 1], price);

  let rates;
  let held = new Map();
  const setRates = (day) =>
    (rates = new Map([
      ['USD', 1],
      ...[...data.fx].map(([code, series]) => [code, lastValue(series.days, series.values, day)]),
    ]));
  const rate = (code = 'USD') => (code === 'GBX' ? new D(rates.get('GBP')).div(100) : rates.get(code));
  const fx = (symbol) => rate(records.get(symbol).currency);
  const value = () =>
    D.sum(0, ...[...held].map(([symbol, { shares, price }]) => shares.times(price).times(fx(symbol))));
  const rounded = (divisor) =>
    book.decimals.divisor === undefined ? divisor : divisor.toDecimalPlaces(book.decimals.divisor);
  const divisors = { pr: new D(1e6), gtr: new D(1e6), ntr: new D(1e6) };
  const rescale = (factor) =>
    VARIANTS.forEach((variant) => (divisors[variant] = rounded(divisors[variant].times(factor(variant)))));

  function rebalance({ ids, shares, days: { effective } }) {
    const offset = market.days.indexOf(effective) * market.securities.length;
    held = new Map(
      Array.from(ids, (id, k) => [
        market.securities[id].symbol,
        { shares: new D(shares[k]), price: new D(market.prices[offset + id]) },
      ]),
    );
  }

  function apply({ symbol, type, amount, currency, ratio, price, otherSymbol }, line, cash) {
    const old = line.price;
    const keepWeight = () => (line.shares = line.shares.times(old).div(line.price));
    if (type === 'split' || type === 'stock_dividend') {
      const factor = new D(ratio).plus(type === 'split' ? 0 : 1);
      Object.assign(line, { shares: line.shares.times(factor), price: old.div(factor) });
    } else if (type === 'share_change') {
      if (treatments.shareChange === 'follow') line.shares = line.shares.times(ratio);
    } else if (type === 'rights') {
      if (old.lte(price)) return;
      line.price = old.plus(new D(price).times(ratio)).div(1 + ratio);
      if (treatments.rights === 'keep_weight') keepWeight();
      else line.shares = line.shares.times(1 + ratio);
    } else if (type === 'spin_off') {
      const rule = price === undefined ? treatments.unpricedSpinOff : treatments.spinOff;
      line.price = old.minus(new D(price ?? 0).times(ratio));
      if (rule === 'keep_weight') keepWeight();
      else if (rule !== 'drop')
        held.set(otherSymbol, {
          shares: line.shares.times(ratio),
          price: new D(price ?? 0),
          closesLeft: rule === 'brief' ? 2 : Infinity,
        });
    } else if (amount !== undefined) {
      const each = currency ? new D(amount).times(rate(currency)).div(fx(symbol)) : new D(amount);
      const rule = type === 'dividend' ? 'as_dividend' : treatments.specialDividend;
      line.price = old.minus(each);
      if (rule === 'keep_weight') return keepWeight();
      const { domicile } = records.get(symbol);
      const gross = line.shares.times(each).times(fx(symbol));
      cash.push({
        ordinary: rule === 'as_dividend',
        gross,
        tax: gross.times(data.withholding.get(domicile) ?? BUILT_IN_WITHHOLDING.get(domicile)),
      });
    } else {
      const rule = treatments[RULE_OF[type] ?? type];
      const acquirer = held.get(otherSymbol);
      if (rule === 'swap' && ratio && acquirer)
        acquirer.shares = acquirer.shares.plus(line.shares.times(ratio));
      if (rule === 'swap' || rule === 'remove') held.delete(symbol);
      else if (rule !== 'stay') line.rule = rule;
    }
  }

  setRates(days[0]);
  rebalance(reviews[0]);
  const publish = (total) =>
    VARIANTS.map((variant) => total.div(divisors[variant]).toFixed(book.decimals.level, D.ROUND_HALF_UP));
  const published = [publish(value())];
  for (const day of days.slice(1)) {
    const before = value();
    const cash = [];
    for (const action of actions) {
      const line = action.day === day && held.get(action.symbol);
      if (line && line.rule !== 'freeze') apply(action, line, cash);
    }
    const after = value();
    const isPoints = ({ ordinary }) => ordinary && treatments.dividend === 'points';
    const withheld = (variant, paid) =>
      isPoints(paid) || (paid.ordinary && variant === 'pr') ? paid.gross : variant === 'ntr' ? paid.tax : 0;
    rescale((variant) => D.sum(after, ...cash.map((paid) => withheld(variant, paid))).div(before));

    setRates(day);
    for (const [symbol, line] of held) {
      const close = closes.get(symbol)?.get(day);
      if (line.rule === 'run_off' || (line.rule !== 'freeze' && close !== undefined))
        line.price = new D(close ?? 0);
      if (close !== undefined) line.closesLeft--;
    }
    const total = value();
    const points = (variant) =>
      cash
        .filter(isPoints)
        .map(({ gross, tax }) => (variant === 'pr' ? 0 : gross.minus(variant === 'ntr' ? tax : 0)));
    rescale((variant) => total.div(D.sum(total, ...points(variant))));
    published.push(publish(total));

    for (const [symbol, { closesLeft }] of held) if (closesLeft === 0) held.delete(symbol);
    const review = reviews.find(({ days: { effective } }) => effective === day);
    if (review) rebalance(review);
    const carried = value();
    rescale(() => carried.div(total));
  }
  return published;
}
