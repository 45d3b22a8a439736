import { civilDate } from '../engine/calendar/day';
import { CASH_SYMBOL } from '../engine/data/cashSymbol';
import { splitFactor } from '../engine/data/market/adjustPrice';
import type { FundHolding } from '../engine/data/market/marketData';
import type { FundHistory } from './funds';
import { rounded } from './Career';
import type { History } from './simulateCompany';
import type { CorporateAction } from '../engine/data/market/corporateAction';

const SYMBOL = 'DMCL';
const EXPENSES = 0.006;
const PAYOUT = 0.002;
const CASH = 0.005;
/** As in any real fund's files, a few holdings have no prices. These move with the rest. */
const UNPRICED = [
  ['QORV', 'Qorvane Systems', 0.012],
  ['ZELT', 'Zeltrix Networks', 0.008],
] as const;

/** What a share bought on the first day is worth on each day, dividends reinvested. 0 before it is listed. */
function growthOf({ prices, actions }: History, days: Int32Array): Float64Array {
  const growth = new Float64Array(days.length);
  const due = actions.toSorted((a, b) => b.day - a.day);
  for (let row = 0, k = -1, units = 1; row < days.length; row++) {
    while (prices.days[k + 1] <= days[row]) k++;
    for (let action = due.at(-1); action && k >= 0 && action.day <= prices.days[k]; action = due.at(-1)) {
      units *= splitFactor(action) * (1 + (action.amount ?? 0) / prices.closes[k]);
      due.pop();
    }
    if (k >= 0) growth[row] = units * prices.closes[k];
  }
  return growth;
}

function cloudScore({ facts }: History): number {
  const { iaas, paas, saas } = facts.find(({ values }) => 'saas' in values)?.values ?? {};
  return 3 * Number(iaas ?? 0) + 2 * Number(paas ?? 0) + Number(saas ?? 0);
}

/** An invented fund of cloud companies, reset to their scores at each quarter's end, when it also lists its holdings. */
export function cloudFund(
  histories: readonly History[],
  days: Int32Array,
): FundHistory & { holdings: FundHolding[] } {
  const members = histories
    .filter(
      ({ company: { record, fate, spinOff } }) =>
        record.currency === 'USD' && record.exchange !== 'OTCM' && !fate && !spinOff,
    )
    .filter((history) => cloudScore(history) > 0)
    .map((history) => ({
      record: history.company.record,
      score: cloudScore(history),
      growth: growthOf(history, days),
      units: 0,
    }));
  const priced = 1 - CASH - UNPRICED.reduce((sum, [, , weight]) => sum + weight, 0);
  const holdings: FundHolding[] = [];
  const actions: CorporateAction[] = [];
  let kept = 1;
  let [value, cash] = [20, 20];
  const closes = Float64Array.from(days, (day, row) => {
    value = members.reduce((sum, { units, growth }) => sum + units * growth[row], cash);
    if (
      row === 0 ||
      (row + 1 < days.length && civilDate(day).month % 3 === 0 && civilDate(days[row + 1]).month % 3 === 1)
    ) {
      const listed = members.filter(({ growth }) => growth[row] > 0);
      const total = listed.reduce((sum, { score }) => sum + score, 0);
      const hold = (symbol: string, name: string | undefined, weight: number): number =>
        holdings.push({ day, fund: SYMBOL, symbol, name, weight: rounded(weight, 6) });
      for (const member of listed) {
        member.units = (value * (1 - CASH) * member.score) / total / member.growth[row];
        hold(member.record.symbol, member.record.name, (priced * member.score) / total);
      }
      for (const [symbol, name, weight] of UNPRICED) hold(symbol, name, weight);
      hold(CASH_SYMBOL, undefined, CASH);
      cash = value * CASH;
    }
    const price = value * kept * (1 - EXPENSES) ** ((day - days[0]) / 365.25);
    if (row === 0 || civilDate(day).year === civilDate(days[row - 1]).year) return rounded(price, 2);
    actions.push({ day, symbol: SYMBOL, type: 'dividend', amount: rounded(price * PAYOUT, 3) });
    kept *= 1 - PAYOUT;
    return rounded(price * (1 - PAYOUT), 2);
  });
  const home = { exchange: 'XNYS', listingCountry: 'US', domicile: 'US', currency: 'USD' };
  return {
    record: {
      symbol: SYMBOL,
      name: 'Demo Cloud Fund',
      type: 'etf',
      assetClass: 'Stocks: US',
      ...home,
      description: 'An invented fund.',
    },
    prices: { days: days.slice(), closes, volumes: closes.map(() => 5e5) },
    actions,
    fact: { day: days[0], symbol: SYMBOL, values: { expense_ratio: EXPENSES } },
    holdings,
  };
}
