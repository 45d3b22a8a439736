import { seededRandom } from '../../../../../src/demo/seededRandom';
import { dayAt, fixedPart, marketWith } from '../portfolioCases';
import { accountWith, TODAY } from './accountCases';

const DAYS = 200;
const SYMBOLS = [...'ABC'].flatMap((sector) => [1, 2, 3, 4].map((n) => sector + n));

/** Twelve stocks in three sectors, at $10 to $400. */
const closes = (() => {
  const random = seededRandom(3);
  const moves = (size) => Array.from({ length: DAYS }, () => size * random.normal());
  const common = { all: moves(0.008), A: moves(0.006), B: moves(0.006), C: moves(0.006) };
  const pathOf = (symbol) => {
    let price = random.between(10, 400);
    return [0, ...moves(0.008)].map((own, t) =>
      Number((price *= 1 + own + (common.all[t] ?? 0) + (common[symbol[0]][t] ?? 0)).toFixed(2)),
    );
  };
  return Object.fromEntries(SYMBOLS.map((symbol) => [symbol, pathOf(symbol)]));
})();
const market = marketWith(closes);

function targetFrom(random, fewest) {
  const parts = random.sample(SYMBOLS, random.integer(fewest, 10)).map((one) => [one, random.integer(1, 10)]);
  const whole = parts.reduce((sum, [, part]) => sum + part, random.pick([0, 0, 2]));
  const weights = Object.fromEntries(parts.map(([symbol, part]) => [symbol, part / whole]));
  return { market, parts: [fixedPart(weights)], today: TODAY };
}

function accountFrom(random, rules, rest = {}) {
  const size = random.pick([2000, 10_000, 50_000]);
  const lotOf = (price) => {
    const shares = Math.ceil((random.next() * size) / price);
    return [shares, shares * price * random.between(0.4, 1.4), random.pick([10, 100, 400, 900])];
  };
  const lots = random
    .sample(SYMBOLS, random.integer(1, 6))
    .map((symbol) => [
      symbol,
      Array.from({ length: random.integer(1, 3) }, () => lotOf(closes[symbol][DAYS])),
    ]);
  const own = {
    fractional: random.chance(0.3),
    minTrade: random.pick(['0', '0', '250']),
    deposit: String(random.pick([0, 0, 0, 0, size, -size / 4])),
    fees: { perTrade: random.pick(['0', '0', '5']), perShare: '0', basisPoints: '0' },
    band: { kind: 'relative', width: random.pick([0, 0, 0, 0.2]) },
    doNotSell: random.chance(0.15) ? [lots[0][0]] : [],
  };
  return accountWith(random.pick([0, size / 10, size]), Object.fromEntries(lots), {
    asOf: dayAt(DAYS),
    rules: { ...own, ...rules },
    ...rest,
  });
}

const budgetFrom = (random) => random.pick([undefined, undefined, '0', '1000', '10000']);

/** A household of one account, with a limit on names. */
export function limitedAccount(seed) {
  const random = seededRandom(seed);
  const rules = {
    maxNames: random.integer(2, 6),
    aim: random.pick(['tracking', 'tracking', 'drift']),
    gainsBudget: budgetFrom(random),
    harvest: random.chance(0.2),
  };
  return [
    [
      accountFrom(random, rules, { accountType: random.pick(['taxable', 'taxable', 'ira']) }),
      targetFrom(random, 6),
    ],
  ];
}

/** Two or three accounts that share a target. */
export function sharingHousehold(seed) {
  const random = seededRandom(seed);
  const [target, gainsBudget] = [targetFrom(random, 3), budgetFrom(random)];
  const shared = {
    household: 'Lee',
    sharesTarget: true,
    target: [{ kind: 'weights', share: 1, weights: [] }],
  };
  return ['taxable', ...random.sample(['taxable', 'ira', 'roth'], random.integer(1, 2))].map(
    (accountType, i) => [
      accountFrom(random, { gainsBudget }, { id: `${accountType} ${i}`, accountType, ...shared }),
      target,
    ],
  );
}

/** The same accounts, each following the target by itself. */
export function separateHousehold(seed) {
  return sharingHousehold(seed).map(([portfolio, target]) => [{ ...portfolio, sharesTarget: false }, target]);
}
