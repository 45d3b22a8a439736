import { seededRandom } from '../../src/demo/seededRandom';
import { dayOf } from '../../src/engine/calendar/day';
import { NYSE } from '../../src/engine/calendar/nyse';
import { EMPTY_MARKET_DATA } from '../../src/engine/data/market/marketData';
import { preset } from '../../src/engine/rules/presets';

export const SIZES = { usual: { stocks: 500, years: 10 }, large: { stocks: 3000, years: 20 } };

const QUARTER = 63;

/** Every stock by float cap, reviewed each quarter, under a cap that binds at both sizes. */
export function cappedBook() {
  const book = preset('market-cap');
  return { ...book, weighting: { ...book.weighting, cap: 0.01 } };
}

function themeFacts(random) {
  const isCloud = random.chance(0.25);
  return {
    cloud_revenue_share: isCloud ? random.between(0.3, 1) : 0,
    internet_revenue_share: random.chance(0.2) ? random.between(0.3, 1) : 0,
    iaas: isCloud && random.chance(0.03),
    paas: isCloud && random.chance(0.05),
    saas: isCloud,
    saas_intensity: isCloud ? random.integer(1, 3) : 0,
    theme_score: isCloud ? random.integer(1, 99) : 0,
  };
}

function accounts(stock, cap) {
  const share = (step) => (cap * (1 + ((stock * step) % 97))) / 100;
  return { operating_cash_flow: share(3) / 5, net_income: share(7) / 10, debt: share(11), equity: share(13) };
}

/** Every stock trades every day, pays every quarter and reports its shares every year. One in twenty is in euros. */
export function benchData({ stocks, years }) {
  const random = seededRandom(stocks);
  const days = NYSE.tradingDays(dayOf(2026 - years, 1, 1), dayOf(2025, 12, 31));
  const moves = Float64Array.from(days, () => 0.0004 + 0.01 * random.normal());
  const data = { ...EMPTY_MARKET_DATA, securities: [], prices: new Map(), facts: [], actions: [] };

  function list(symbol, record, step) {
    const series = {
      days: days.slice(),
      closes: new Float64Array(days.length),
      volumes: new Float64Array(days.length),
    };
    for (let row = 0; row < days.length; row++) [series.closes[row], series.volumes[row]] = step(row);
    data.prices.set(symbol, series);
    data.securities.push({ symbol, exchange: 'XNYS', listingCountry: 'US', domicile: 'US', ...record });
  }

  let level = 1000;
  list('MARKET', { type: 'benchmark' }, (row) => [Math.round((level *= 1 + moves[row]) * 100) / 100, 0]);
  for (let stock = 0; stock < stocks; stock++) {
    const symbol = `S${String(stock).padStart(4, '0')}`;
    const abroad = stock % 20 === 19 && {
      currency: 'EUR',
      exchange: 'XETR',
      listingCountry: 'DE',
      domicile: 'DE',
    };
    const [beta, payout, payDay] = [
      random.between(0.4, 1.6),
      random.between(0.0005, 0.012),
      random.integer(1, QUARTER - 1),
    ];
    const theme = themeFacts(random);
    let price = random.between(20, 200);
    let shares = Math.exp(18 + 1.4 * random.normal());
    let dividend = price * payout;
    list(symbol, { sector: `Sector ${stock % 11}`, ...abroad }, (row) => {
      const day = days[row];
      if (row % 252 === 0) {
        shares *= random.between(0.98, 1.02);
        dividend = (3 * dividend + price * payout) / 4;
        const values = { shares_outstanding: Math.round(shares), free_float: random.integer(70, 100) / 100 };
        const once = row === 0 && { ...theme, ...accounts(stock, shares * price) };
        data.facts.push({ day, symbol, values: { ...values, ...once } });
      } else if (row % QUARTER === payDay) {
        const amount = Math.ceil(Math.min(dividend, price / 25) * 1e4) / 1e4;
        data.actions.push({ day, symbol, type: 'dividend', amount });
        price -= amount;
      } else if (price > 400) {
        data.actions.push({ day, symbol, type: 'split', ratio: 2 });
        [price, dividend, shares] = [price / 2, dividend / 2, shares * 2];
      }
      price = Math.max(price * (1 + beta * moves[row] + random.between(-0.02, 0.02)), 1);
      return [Math.round(price * 100) / 100, Math.round(shares * random.between(0.002, 0.01))];
    });
  }
  return {
    ...data,
    fx: new Map([
      ['EUR', { days, values: Float64Array.from(days, (_, row) => 1.15 + 0.1 * Math.sin(row / 200)) }],
    ]),
  };
}

export function arrayBytes({ prices }) {
  return [...prices.values()].reduce(
    (sum, { days, closes, volumes }) => sum + days.byteLength + closes.byteLength + volumes.byteLength,
    0,
  );
}
