import type { Day } from '../../calendar/day';
import { lastOnOrBefore } from '../../calendar/lastOnOrBefore';
import { listText } from '../../text/lists';
import { usdPerUnit } from '../market/exchangeRates';
import type { FiledFigures } from '../market/filer';
import type { MarketData } from '../market/marketData';
import type { Given } from './given';

const BALANCES = ['equity', 'debt'];
/** In calendar days: the oldest exchange rate that stands for a day. */
const STALE_RATE = 35;

function rateOn(fx: MarketData['fx'], currency: string, day: Day): number {
  const days = fx.get(currency)?.days ?? [];
  return day - days[lastOnOrBefore(days, day)] <= STALE_RATE ? usdPerUnit(fx, currency, day) : NaN;
}

/** The average of twelve rates, a month apart. */
function rateOverYear(fx: MarketData['fx'], currency: string, end: Day): number {
  const rates = Array.from({ length: 12 }, (_, month) =>
    rateOn(fx, currency, Math.round(end - 30.4 * (month + 0.5))),
  );
  return rates.reduce((sum, rate) => sum + rate) / 12;
}

/** Gives each class the whole company's revenue, earnings, cash flow, equity and debt, in dollars. */
export function giveFigures(
  figures: readonly FiledFigures[],
  symbols: readonly string[],
  fx: MarketData['fx'],
  given: Given,
): void {
  const latest = new Map<string, Day>();
  const unconverted: { name: string; row: FiledFigures }[] = [];
  // The company's own figure in dollars comes last, and so holds.
  const isDollars = ({ currency }: FiledFigures): number => Number(currency === 'USD');
  for (const row of figures.toSorted((a, b) => a.filed - b.filed || isDollars(a) - isDollars(b))) {
    const { currency, period } = row;
    const values: Record<string, number> = {};
    for (const [name, value] of Object.entries(row.values)) {
      if (period < (latest.get(name) ?? period)) continue;
      const rate =
        currency === 'USD' ? 1 : (BALANCES.includes(name) ? rateOn : rateOverYear)(fx, currency, period);
      if (Number.isNaN(rate)) unconverted.push({ name, row });
      else {
        values[name] = rate === 1 ? value : Math.round(value * rate);
        latest.set(name, period);
      }
    }
    const note =
      currency === 'USD'
        ? undefined
        : `Filed in ${currency}, and converted at the data set's exchange rates.`;
    for (const symbol of symbols) given.file(symbol, row, values, note);
  }
  const lacking = unconverted.filter(({ name, row }) => row.period > (latest.get(name) ?? -Infinity));
  if (lacking.length === 0) return;
  const currencies = listText([...new Set(lacking.map(({ row }) => row.currency))]);
  given.doubts.push({
    kind: 'filed_figures',
    symbol: symbols[0],
    day: lacking[0].row.filed,
    cause: `It reports in ${currencies}, so its revenue, earnings and other figures are left out from here on. Import the exchange rates of those years, and they are converted to dollars.`,
  });
}
