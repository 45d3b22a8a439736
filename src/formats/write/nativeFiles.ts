import { isoDate, type Day } from '../../engine/calendar/day';
import { ACTION_TYPES } from '../../engine/data/market/corporateAction';
import { EMPTY_MARKET_DATA, type MarketData, type Series } from '../../engine/data/market/marketData';
import type { Cell, Table } from '../../engine/Table';
import { filingsFile } from './filingsFile';
import { csvCell, csvLine, writeCsv } from './writeCsv';

/** A file of the native layout. Its text comes in parts, because the prices may be too long for one string. */
export interface NativeFile {
  readonly name: string;
  parts(): Iterable<string>;
}

function byText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

function bySymbolThenDay(a: { symbol: string; day?: Day }, b: { symbol: string; day?: Day }): number {
  return byText(a.symbol, b.symbol) || (a.day ?? 0) - (b.day ?? 0);
}

function sortedEntries<T>(map: ReadonlyMap<string, T>): [string, T][] {
  return [...map].sort(([a], [b]) => byText(a, b));
}

/** A table whose columns after the first `fixed` appear only where some row has a value. */
export function tableOf(
  name: string,
  header: string,
  fixed: number,
  rows: readonly (readonly (Cell | undefined)[])[],
): Table {
  const all = header.split(',');
  const shown = [...all.keys()].filter((at) => at < fixed || rows.some((row) => row[at] !== undefined));
  return {
    name,
    columns: shown.map((at) => all[at]),
    rows: rows.map((row) => shown.map((at) => row[at] ?? null)),
  };
}

export function fileOf(table: Table): NativeFile {
  return { name: `${table.name}.csv`, parts: () => [writeCsv(table)] };
}

function* priceLines(prices: MarketData['prices']): Generator<string> {
  const dates = new Map<Day, string>();
  yield csvLine(['date', 'symbol', 'close', 'volume']);
  for (const [symbol, { days, closes, volumes }] of sortedEntries(prices)) {
    const cell = csvCell(symbol);
    const lines = Array.from(days, (day, at) => {
      if (!dates.has(day)) dates.set(day, isoDate(day));
      return `${dates.get(day)},${cell},${csvCell(closes[at])},${csvCell(volumes[at])}\n`;
    });
    yield lines.join('');
  }
}

function seriesRows(series: ReadonlyMap<string, Series>): Cell[][] {
  return sortedEntries(series).flatMap(([name, { days, values }]) =>
    Array.from(days, (day, at) => [isoDate(day), name, values[at]]),
  );
}

function factsTable(facts: MarketData['facts']): Table {
  const names = [...new Set(facts.flatMap(({ values }) => Object.keys(values)))].sort();
  const rows = facts.toSorted(bySymbolThenDay).map(({ day, symbol, values }) => {
    const cells = names.map((name) => (Object.hasOwn(values, name) ? values[name] : null));
    return [
      isoDate(day),
      symbol,
      ...cells.map((value) => (typeof value === 'boolean' ? String(value) : value)),
    ];
  });
  return { name: 'facts', columns: ['date', 'symbol', ...names], rows };
}

function originsTable(facts: MarketData['facts']): Table {
  const rows = facts
    .toSorted(bySymbolThenDay)
    .flatMap(({ day, symbol, origins = {} }) =>
      sortedEntries(new Map(Object.entries(origins))).map(([name, { form, period, filed, note, source }]) => [
        isoDate(day),
        symbol,
        name,
        form,
        isoDate(period),
        isoDate(filed),
        note,
        source,
      ]),
    );
  return tableOf('fact_origins', 'date,symbol,fact,form,period,filed,note,source', 7, rows);
}

function segmentsTable(segments: MarketData['segments']): Table {
  const rows = segments
    .toSorted(bySymbolThenDay)
    .map((each) => [
      isoDate(each.day),
      each.symbol,
      each.form,
      isoDate(each.period),
      each.axis,
      each.breakdown ?? 1,
      each.name,
      each.revenue,
      each.total,
      each.currency,
      each.partOf,
      each.countsFor?.join(' '),
    ]);
  return tableOf(
    'segments',
    'date,symbol,form,period,axis,breakdown,segment,revenue,total,currency,part_of,counts_for',
    12,
    rows,
  );
}

function tablesOf(data: MarketData): Table[] {
  const securities = data.securities
    .toSorted(bySymbolThenDay)
    .map((each) => [
      each.symbol,
      each.name,
      each.issuer,
      each.type,
      each.exchange,
      each.listingCountry,
      each.domicile,
      each.currency,
      each.sector,
      each.description,
      each.priceBasis,
      each.assetClass,
      each.cusip,
      each.isin,
      each.cik,
    ]);
  const actions = data.actions
    .toSorted((a, b) => bySymbolThenDay(a, b) || ACTION_TYPES.indexOf(a.type) - ACTION_TYPES.indexOf(b.type))
    .map((each) => [
      isoDate(each.day),
      each.symbol,
      each.type,
      each.amount,
      each.currency,
      each.ratio,
      each.price,
      each.otherSymbol,
      each.treatment,
      each.amountBasis,
      each.capitalGain,
    ]);
  const members = data.members
    .toSorted(bySymbolThenDay)
    .map(({ day, symbol, change }) => [isoDate(day), symbol, change]);
  const funds = data.fundHoldings
    .toSorted((a, b) => byText(a.fund, b.fund) || a.day - b.day || byText(a.symbol, b.symbol))
    .map(({ day, fund, symbol, name, weight, quantity }) => [
      isoDate(day),
      fund,
      symbol,
      name,
      weight,
      quantity,
    ]);
  const texts = data.texts
    .toSorted(bySymbolThenDay)
    .map(({ symbol, title, text, day }) => [
      symbol,
      title,
      text,
      day === undefined ? undefined : isoDate(day),
    ]);
  return [
    tableOf(
      'securities',
      'symbol,name,issuer,type,exchange,listing_country,domicile,currency,sector,description,price_basis,asset_class,cusip,isin,cik',
      10,
      securities,
    ),
    factsTable(data.facts),
    tableOf(
      'actions',
      'date,symbol,type,amount,currency,ratio,price,other_symbol,treatment,amount_basis,capital_gain',
      9,
      actions,
    ),
    tableOf('fx', 'date,currency,usd_per_unit', 3, seriesRows(data.fx)),
    tableOf('withholding', 'country,rate', 2, sortedEntries(data.withholding)),
    tableOf('members', 'date,symbol,change', 3, members),
    tableOf('rates', 'date,series,rate', 3, seriesRows(data.rates)),
    tableOf('fund_holdings', 'date,fund,symbol,name,weight,quantity', 6, funds),
    tableOf('texts', 'symbol,title,text,date', 3, texts),
    originsTable(data.facts),
    segmentsTable(data.segments),
    tableOf('factors', 'date,series,return', 3, seriesRows(data.factors)),
  ];
}

/** These come from filings and factor files, so they have no template. */
const NEVER_TYPED = ['fact_origins', 'segments', 'factors'];

export function nativeNames(): string[] {
  return ['prices', ...tablesOf(EMPTY_MARKET_DATA).map(({ name }) => name)].map((name) => `${name}.csv`);
}

/** A data set in the native layout, rows by symbol then date. With `templates`, empty kinds come as a header alone. */
export function nativeFiles(data: MarketData, templates = false): NativeFile[] {
  const prices = { name: 'prices.csv', parts: () => priceLines(data.prices) };
  const others = tablesOf(data).filter(
    ({ name, rows }) => rows.length > 0 || (templates && !NEVER_TYPED.includes(name)),
  );
  return [
    ...(templates || data.prices.size > 0 ? [prices] : []),
    ...others.map(fileOf),
    ...filingsFile(data),
  ];
}
