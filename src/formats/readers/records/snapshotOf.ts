import { dayOf, isoDate, type Day } from '../../../engine/calendar/day';
import { CAP_UNITS } from '../../../engine/data/dataset/importChoices';
import type { FactValue, MarketData, SecurityRecord } from '../../../engine/data/market/marketData';
import { wordKey } from '../../cells/cellText';
import { shortList } from '../../../engine/text/lists';
import { parseFigure } from '../../cells/parseNumber';
import { valuesOf, type Column } from '../../tables/column';
import { scaleInHeader } from '../../tables/meaningOf';
import { NumberColumn } from '../../tables/NumberColumn';
import type { OpenTable } from '../../tables/OpenTable';
import type { Row } from '../../tables/row';
import { asOfDay } from './asOfDay';
import { factColumns, factsIn } from './factColumns';
import { defined } from '../tableReader';

interface Listing {
  record: SecurityRecord;
  readonly values: Record<string, FactValue>;
  readonly cap: number;
  readonly price: number;
  shares: number;
}

const SHARE_CLASS =
  /\b(class|cl|series) [a-z]\b.*|\b(common|ordinary|capital|voting|non-voting) (stock|shares?)\b.*/i;
/** Classes trade at slightly different prices, so one company's cap differs a little between them. */
const SAME_CAP = 0.15;

function capColumn(table: OpenTable, column: Column, rows: readonly Row[]): NumberColumn {
  const scale = scaleInHeader(column.header);
  let unit =
    table.choices.capUnit ?? (scale === undefined ? table.layout.vendor?.capUnit : CAP_UNITS[scale / 3]);
  if (!unit) {
    const plain = new NumberColumn(table, column, 0);
    const largest = rows.reduce((most, row) => Math.max(most, plain.value(row) || 0), 0);
    const hasUnits = valuesOf(rows, column.index).some((text) => parseFigure(text)?.hasUnit);
    unit = largest === 0 || largest >= 2e7 || hasUnits ? 'ones' : 'millions';
    if (unit !== 'ones') {
      table.ask(
        'capUnit',
        `The largest market cap is ${largest}, and the file gives no unit. Caps are read as millions.`,
        true,
      );
    }
  }
  table.settings.capUnit = unit;
  return new NumberColumn(table, column, 3 * CAP_UNITS.indexOf(unit));
}

/** A screener gives each share class the whole company's cap, which would count the company twice. */
function shareOutCaps(table: OpenTable, listings: readonly Listing[]): void {
  const companies = new Map<string, Listing[]>();
  for (const listing of listings.filter(({ cap, record }) => cap > 0 && record.type !== 'preferred')) {
    const { name, symbol } = listing.record;
    const company = name
      ? wordKey(name.replace(SHARE_CLASS, ''))
      : symbol.replace(/[./-][A-C]$|(?<=^[A-Z]{3,4})[ABLK]$/, '');
    const classes = companies.get(company) ?? [];
    const tolerance = name ? SAME_CAP : SAME_CAP / 5;
    if (classes.length === 0) companies.set(company, [listing]);
    else if (symbol !== classes[0].record.symbol && Math.abs(listing.cap / classes[0].cap - 1) < tolerance)
      classes.push(listing);
  }
  const shared = [...companies.values()].filter((classes) => classes.length > 1);
  for (const classes of shared) {
    const issuer = classes[0].record.issuer ?? classes[0].record.symbol;
    for (const listing of classes) {
      listing.record = { issuer, ...listing.record };
      listing.shares /= classes.length;
    }
  }
  if (shared.length === 0) return;
  const named = shared.map((classes) => classes.map(({ record }) => record.symbol).join(' and '));
  table.warn(
    `${shortList(named, 12)} each carry the whole company's market cap. So that it is not counted twice, their share counts ` +
      'are worked out from an equal part of it. Enter the true count of each share class if you have it.',
  );
}

function dayOfSnapshot(table: OpenTable, rows: readonly Row[]): Day {
  const stated = asOfDay(table, rows);
  const now = new Date();
  const day = stated ?? dayOf(now.getFullYear(), now.getMonth() + 1, now.getDate());
  if (stated === undefined)
    table.ask('asOf', `The list has no date, so its figures are taken as known from today, ${isoDate(day)}.`);
  table.settings.asOf = isoDate(day);
  table.covers(day);
  return day;
}

/** A list's securities, and its figures as facts of one day. Share counts come from market cap ÷ price. */
export function snapshotOf(
  table: OpenTable,
  rows: readonly Row[],
  records: readonly SecurityRecord[],
  notShares: ReadonlySet<SecurityRecord>,
): Pick<MarketData, 'securities' | 'facts'> {
  const [capAt, priceAt] = [table.column('market_cap'), table.column('close')];
  const caps = capAt && capColumn(table, capAt, rows);
  const prices = priceAt && new NumberColumn(table, priceAt);
  const columns = factColumns(table, rows);
  const listings = rows.map((row, at): Listing => {
    const [cap, price] = [caps?.value(row) ?? NaN, prices?.value(row) ?? NaN];
    return {
      record: records[at],
      values: factsIn(row, columns),
      cap,
      price,
      shares: price > 0 ? cap / price : NaN,
    };
  });
  const uncounted = listings.filter(
    ({ values, record }) => values.shares_outstanding === undefined && !notShares.has(record),
  );
  shareOutCaps(table, uncounted);

  const facts = listings.flatMap(({ record, values, cap, price, shares }) => {
    const listed = Number(values.shares_outstanding);
    // A listed count may be in thousands or millions without saying so, which the cap shows.
    const unit =
      listed > 0 && shares > 0 ? 1000 ** Math.max(0, Math.round(Math.log10(shares / listed) / 3)) : 1;
    const count = listed >= 0 ? listed * unit : shares > 0 ? Math.round(shares) : undefined;
    const figures = {
      shares_outstanding: count,
      market_cap: cap > 0 ? cap : undefined,
      snapshot_price: price > 0 ? price : undefined,
    };
    const all = { ...values, ...(defined(figures) as Record<string, number>) };
    return Object.keys(all).length > 0 ? [{ symbol: record.symbol, values: all }] : [];
  });
  const capless = caps ? listings.filter(({ cap }) => !(cap > 0)).map(({ record }) => record.symbol) : [];
  if (capless.length > 0)
    table.warn(`${capless.length} of ${rows.length} securities have no market cap: ${shortList(capless)}.`);
  if (caps && !prices && uncounted.length > 0)
    table.warn('it has market caps but no prices, so it gives no share counts.');
  const day = facts.length > 0 ? dayOfSnapshot(table, rows) : NaN;
  return { securities: listings.map(({ record }) => record), facts: facts.map((fact) => ({ day, ...fact })) };
}
