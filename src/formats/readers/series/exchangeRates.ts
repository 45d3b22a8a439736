import { lastOnOrBefore } from '../../../engine/calendar/lastOnOrBefore';
import type { FxQuote } from '../../../engine/data/dataset/importChoices';
import type { Series } from '../../../engine/data/market/marketData';
import { quote, wordKey } from '../../cells/cellText';
import { currencyCode } from '../../cells/currencyCode';
import type { OpenTable } from '../../tables/OpenTable';
import { currencyPair, type CurrencyPair } from '../../cells/currencyPair';

/** Rates between two currencies neither of which is the dollar. */
export interface CrossRate extends CurrencyPair {
  readonly table: OpenTable;
  readonly rates: Series;
}

/** Currencies that have always been worth well under a dollar, so that a rate's size shows which way round it is. */
const SMALL_UNITS =
  /^(JPY|KRW|HKD|CNY|CNH|INR|SEK|NOK|DKK|MXN|ZAR|TWD|THB|IDR|HUF|CZK|PLN|ILS|PHP|MYR|CLP|COP|ISK|SAR|AED|VND)$/;
const QUOTE_WORDS = {
  usd_per_unit: 'US dollars per unit',
  units_per_usd: 'units per US dollar',
  units_per_eur: 'units per euro',
};
const MAX_STALE_DAYS = 7;

function inverted({ days, values }: Series): Series {
  return { days, values: values.map((rate) => 1 / rate) };
}

/** USD per unit of the other currency of a cross, on the days when one side's dollar rate is known. */
export function throughDollar(
  cross: CrossRate,
  usd: ReadonlyMap<string, Series>,
): [string, Series] | undefined {
  const { base, counter, rates } = cross;
  const known = usd.get(base) ?? usd.get(counter);
  if (!known) return undefined;
  const days = rates.days.filter(
    (day) => day - known.days[lastOnOrBefore(known.days, day)] <= MAX_STALE_DAYS,
  );
  const values = Float64Array.from(days, (day) => {
    const [dollars, rate] = [
      known.values[lastOnOrBefore(known.days, day)],
      rates.values[lastOnOrBefore(rates.days, day)],
    ];
    return usd.has(base) ? dollars / rate : dollars * rate;
  });
  return days.length > 0 ? [usd.has(base) ? counter : base, { days, values }] : undefined;
}

function quoteOf(table: OpenTable, byCode: ReadonlyMap<string, Series>): FxQuote {
  const header = wordKey(table.column('rate')?.header ?? '');
  if (table.choices.fxQuote && !table.layout.native) return table.choices.fxQuote;
  if (header === 'usdperunit') return 'usd_per_unit';
  if (header.endsWith('perusd')) return 'units_per_usd';

  const dollar = byCode.get('USD')?.values;
  // The pound has always been worth more than the dollar and the euro.
  const perBase = [...byCode].flatMap(([code, { values }]) =>
    SMALL_UNITS.test(code) ? values[0] > 1 : code === 'GBP' ? values[0] < 1 : [],
  );
  const agreed = perBase.length > 0 && perBase.every((each) => each === perBase[0]);
  const hasBase = dollar?.some((rate) => rate !== 1);
  const taken = hasBase ? 'units_per_eur' : perBase[0] ? 'units_per_usd' : 'usd_per_unit';
  const likeEuro =
    !byCode.has('EUR') && dollar?.every((rate) => rate > 0.8 && rate < 1.65) && !perBase.includes(false);
  if (hasBase ? !(likeEuro && agreed) : !agreed || byCode.size > perBase.length) {
    const doubtful = hasBase ? !likeEuro : !agreed;
    table.ask(
      'fxQuote',
      `It does not say which way round its rates are. They are read as ${QUOTE_WORDS[taken]}.`,
      doubtful,
    );
  }
  return taken;
}

/** Turns a table's pairs or currency codes into USD per unit. */
export function exchangeRatesOf(
  table: OpenTable,
  named: ReadonlyMap<string, Series>,
): { fx: Map<string, Series>; crossRates: CrossRate[] } {
  const pairs: CrossRate[] = [];
  const byCode = new Map<string, Series>();
  for (const [name, rates] of named) {
    const [pair, code] = [currencyPair(name), currencyCode(name)];
    if (pair) pairs.push({ ...pair, table, rates });
    else if (code ?? (named.size > 1 && /^[A-Z]{3}$/.test(name))) byCode.set(code ?? name, rates);
    else
      table.fail(
        undefined,
        `${quote(name)} is neither a currency nor a pair of currencies, such as EURUSD.`,
        'symbol',
      );
  }
  if (byCode.size > 0) {
    const way = quoteOf(table, byCode);
    if (!table.layout.native) table.settings.fxQuote = way;
    for (const [code, rates] of byCode) {
      const [base, counter] =
        way === 'usd_per_unit' ? [code, 'USD'] : [way === 'units_per_usd' ? 'USD' : 'EUR', code];
      if (base !== counter) pairs.push({ base, counter, table, rates });
    }
  }
  const fx = new Map<string, Series>();
  for (const { base, counter, rates } of pairs) {
    if (counter === 'USD') fx.set(base, rates);
    else if (base === 'USD') fx.set(counter, inverted(rates));
  }
  for (const [code, { values }] of fx) {
    if (!SMALL_UNITS.test(code) || values[0] < 1) continue;
    table.warn(`one ${code} comes out as ${values[0]} US dollars, so its rates may be upside down.`);
  }
  return { fx, crossRates: pairs.filter(({ base, counter }) => base !== 'USD' && counter !== 'USD') };
}
