import { seededRandom } from '../../../src/demo/seededRandom';
import { TREATMENTS } from '../../../src/engine/data/market/corporateAction';
import { smallData } from './smallMarket';

const DAYS = 330;
const REMOVALS = ['acquisition', 'merger', 'delisting', 'suspension', 'nationalization', 'bankruptcy'];

function randomAction(random, price, other) {
  const cents = (share) => Math.max(Math.round(price * share * 100), 1) / 100;
  return random.pick([
    { type: 'split', ratio: random.pick([2, 3, 0.25]) },
    { type: 'stock_dividend', ratio: 0.05 },
    { type: 'share_change', ratio: 1.2 },
    { type: 'rights', ratio: 0.5, price: cents(random.pick([0.6, 1.3])) },
    { type: 'special_dividend', amount: cents(0.1) },
    { type: 'spin_off', ratio: 0.5, price: random.chance(0.5) ? cents(0.4) : undefined },
    { type: random.pick(REMOVALS), otherSymbol: other, ratio: random.chance(0.7) ? 1.5 : undefined },
  ]);
}

function withDecision(random, action, quiet) {
  const unfit = [
    action.price === undefined && ['keep_weight', 'drop'],
    action.ratio === undefined && 'add_survivor',
    quiet && 'run_off',
  ].flat();
  const fitting = TREATMENTS[action.type].filter((treatment) => !unfit.includes(treatment));
  return fitting.length > 0 && random.chance(0.5) ? { ...action, treatment: random.pick(fitting) } : action;
}

function priceAfter(price, { type, ratio, amount, price: given }) {
  if (type === 'split') return price / ratio;
  if (type === 'stock_dividend') return price / (1 + ratio);
  if (type === 'rights') return given < price ? (price + given * ratio) / (1 + ratio) : price;
  return price - (amount ?? 0);
}

/**
 * Thirty companies with every kind of action and committee decision, gaps and a second currency.
 * In a `quiet` market prices move only by their adjustments.
 */
export function eventfulMarket(seed, { quiet = false } = {}) {
  const random = seededRandom(seed);
  const data = { closes: {}, securities: {}, facts: [], actions: [], fx: {} };
  const waiting = Array.from({ length: 30 }, (_, k) => ({
    symbol: `C${k}`,
    listed: k < 24 ? 0 : random.integer(1, 200),
    price: random.between(20, 200),
    currency: k % 5 ? 'USD' : 'EUR',
  }));
  for (const { symbol, listed, currency, ...start } of waiting) {
    let { price } = start;
    const closes = (data.closes[symbol] = Array(DAYS).fill(null));
    data.securities[symbol] = {
      currency,
      sector: random.pick([...'abcde']),
      domicile: currency === 'EUR' ? 'DE' : 'US',
    };
    for (let on = listed; on < DAYS; on++) {
      if (on === listed || random.chance(0.02))
        data.facts.push({
          on,
          symbol,
          shares_outstanding: random.integer(1, 90) * 1e6,
          score: random.integer(1, 20),
        });
      const todays = [];
      // The first three are the acquirers, and nothing but dividends happens to them.
      if (on > listed + 3 && !['C0', 'C1', 'C2'].includes(symbol) && random.chance(0.012)) {
        todays.push(withDecision(random, randomAction(random, price, `C${random.integer(0, 2)}`), quiet));
      } else if (on > listed && (on + symbol.length * 7) % 60 === 0)
        todays.push({ type: 'dividend', amount: price * random.pick([0.01, 0.01, 0.004]) });

      for (const action of todays) {
        if (action.type === 'spin_off') {
          action.otherSymbol = `${symbol}-${on}`;
          waiting.push({
            symbol: action.otherSymbol,
            listed: on,
            price: action.price ?? price * 0.4,
            currency,
          });
          price -= action.ratio * waiting.at(-1).price;
        } else price = priceAfter(price, action);
        data.actions.push({ on, symbol, ...action });
      }
      if (REMOVALS.includes(todays[0]?.type)) {
        if (todays[0].type !== 'suspension') break;
        on += 8;
        continue;
      }
      if (!quiet) price *= 1 + 0.02 * random.normal();
      if (on === listed || todays.length > 0 || random.chance(0.97)) closes[on] = price;
    }
  }
  data.fx.EUR = Array.from({ length: DAYS }, (_, on) => (quiet ? 1.1 : 1.1 + 0.1 * Math.sin(on / 20)));
  return smallData(data);
}
