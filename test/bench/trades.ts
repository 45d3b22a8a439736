import { seededRandom } from '../../src/demo/seededRandom';
import { total } from '../../src/engine/portfolio/account/money';
import { planTrades } from '../../src/engine/portfolio/planning/planTrades';
import { requestAfter } from '../../src/engine/portfolio/planning/tradeRequest';
import { DAY, requestOf } from '../unit/engine/portfolio/planning/tradeCases';
import { medians, ms, report } from './measure';
import { riskModelOf } from '../../src/engine/portfolio/risk/riskModel';
import { marketWith } from '../unit/engine/portfolio/portfolioCases';

const POSITIONS = 500;

/** In processor time, which other work on the machine does not lengthen. */
function timed(work) {
  const start = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

/** About $5 million against equal weights. Each position is up to half off its target, and mostly at a gain. */
function benchRows() {
  const random = seededRandom(500);
  return Array.from({ length: POSITIONS }, (_, i) => {
    const price = random.between(10, 600).toFixed(2);
    const lots = [900, 500, 100].map((age) => {
      const shares = Math.ceil(random.between(5000, 15_000) / 3 / price);
      const cost = shares * price * random.between(0.3, 1.05);
      return { quantity: String(shares), cost: cost.toFixed(2), acquired: DAY - age };
    });
    return [`S${i}`, price, 1 / POSITIONS, total(lots.map(({ quantity }) => quantity)).toFixed(), lots];
  });
}

const limits = {
  minTrade: '250',
  band: { kind: 'relative', width: 0.1 },
  fees: { perTrade: '1', basisPoints: '5' },
};
const RULES = {
  'whole shares': {},
  'fractional shares': { fractional: true },
  'fees, minimum and band': limits,
  'gains budget': { ...limits, gainsBudget: '20000' },
  // The overweight positions alone would overspend this budget.
  'withdrawal in a budget': { ...limits, lotMethod: 'least_tax', gainsBudget: '100000', deposit: '-1500000' },
};

const MOST_TIMES_APPLYING = { 'withdrawal in a budget': 40 };

/** Two years in which each stock moves with the market, with one of ten sectors and on its own. */
function benchMarket(rows) {
  const random = seededRandom(20);
  const moves = (size) => Array.from({ length: 504 }, () => random.between(-size, size));
  const [common, ...sectors] = Array.from({ length: 11 }, () => moves(0.015));
  const closes = rows.map(([symbol], i) => {
    let price = 50;
    return [symbol, moves(0.025).map((own, t) => (price *= 1 + own + common[t] + sectors[i % 10][t]))];
  });
  return marketWith(Object.fromEntries(closes));
}

export async function benchTrades() {
  const rows = benchRows();
  for (const [name, rules] of Object.entries(RULES)) {
    const request = requestOf(50_000, rows, rules);
    const trades = planTrades(request);
    const [applying, planning] = await medians(
      9,
      3,
      () => timed(() => requestAfter(request, trades)),
      () => timed(() => planTrades(request)),
    );
    const detail = `${ms(planning)} for ${trades.length} trades, against ${ms(applying)} to apply them`;
    report(
      `${POSITIONS} positions, ${name}`,
      planning / applying,
      '×',
      { atMost: MOST_TIMES_APPLYING[name] },
      detail,
    );
  }

  const market = benchMarket(rows);
  for (const [name, rules] of Object.entries({
    budget: { gainsBudget: '20000' },
    withdrawal: RULES['withdrawal in a budget'],
  })) {
    const request = requestOf(50_000, rows, { ...rules, aim: 'tracking' });
    // A copy of the market has no model fitted yet.
    const plan = () =>
      planTrades({ ...request, risk: riskModelOf({ ...market }, market.days.at(-1), request.weights) });
    const [planning] = await medians(3, 1, () => timed(plan));
    report(
      `${POSITIONS} positions, tracking, ${name}`,
      planning / 1000,
      's',
      { atMost: 2 },
      `${plan().length} trades, with the risk model`,
    );
  }
}
