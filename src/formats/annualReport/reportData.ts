import { isoDate } from '../../engine/calendar/day';
import type { ShareFinder } from '../../engine/data/dataset/ShareFinder';
import type { FactRow, MarketData, SecurityRecord } from '../../engine/data/market/marketData';
import { capitalised } from '../../engine/text/capitalised';
import { listText } from '../../engine/text/lists';
import { counted, valueText } from '../../engine/text/numbers';
import { defined } from '../readers/tableReader';
import { stemOf } from '../tables/symbolInName';
import type { ShareClass } from './cover';
import type { AnnualReport } from './readAnnualReport';

type Listed = ShareClass & { readonly symbol: string };

/** The ticker that starts a name such as "acme-20241231" or "ACME 10-K 2019". */
function tickerInName(file: string): string | undefined {
  const symbol = /^([a-z]{1,5}(?:\.[a-c])?)(?:[-_ ](?:\d|form|annual)|$)/i
    .exec(stemOf(file))?.[1]
    .toUpperCase();
  return symbol && !/^(FORM|MAIN|BODY|INDEX|DOC|FILE|TENK|FY|[ADK])$/.test(symbol) ? symbol : undefined;
}

/** The report's listed classes, under the tickers that the data has for them. */
export function listedClasses(
  report: AnnualReport,
  file: string,
  finder: ShareFinder,
  chosen?: string,
): Listed[] {
  const stated = report.classes.filter((each): each is Listed => each.symbol !== undefined);
  const spelt = stated.map((each) => ({ ...each, symbol: finder.spelt(each.symbol) }));
  const today = finder.ofCompany(report);
  const under = (symbols: readonly string[]): Listed[] =>
    symbols.map((symbol) => {
      const letter = finder.letterOf(symbol);
      const only = [stated, report.classes].find(({ length }) => length === 1 && symbols.length === 1)?.[0];
      return { ...(only ?? report.classes.find((each) => letter && each.letter === letter)), symbol };
    });
  if (chosen) return spelt.some(({ symbol }) => symbol === chosen) ? spelt : under([finder.spelt(chosen)]);
  if (stated.length === 0) return under(today.length > 0 ? today : [tickerInName(file) ?? []].flat());
  // An old report has the ticker of its day, and price files have today's.
  const isOwn = (symbol: string): boolean =>
    finder.recordsOf(symbol).some(({ cik }) => cik && cik === report.cik);
  const isRenamed =
    stated.length === 1 &&
    today.length === 1 &&
    isOwn(today[0]) &&
    !isOwn(spelt[0].symbol) &&
    finder.isPriced(today[0]);
  return isRenamed ? under(today) : spelt;
}

function countsOf({ form, period, known, classes }: AnnualReport, listed: readonly Listed[]): FactRow[] {
  const unlisted = classes.filter(
    ({ symbol, shares }) => !symbol && !listed.some((each) => each.shares === shares),
  );
  const others = listText(
    unlisted.map(
      ({ letter, shares = 0 }) => `${valueText(shares, 'number')} ${letter ? `class ${letter}` : 'other'}`,
    ),
  );
  const note = [
    others && `Leaves out ${others} shares, which are not listed`,
    known.basis && `Dated ${known.basis}`,
  ]
    .filter(Boolean)
    .join('. ');
  return listed.flatMap(({ symbol, shares, countedOn = period, isDepositary }) => {
    // A foreign filer counts ordinary shares, of which its listed receipts may each stand for several.
    if (!shares || isDepositary || (isDepositary === undefined && !form.startsWith('10'))) return [];
    const origin = { form, period: countedOn, filed: known.day, ...(note && { note }) };
    return {
      day: known.day,
      symbol,
      values: { shares_outstanding: shares },
      origins: { shares_outstanding: origin },
    };
  });
}

/** What a report adds to a data set, and the same in words. */
export function reportData(
  report: AnnualReport,
  listed: readonly Listed[],
  finder: ShareFinder,
): { data: Partial<MarketData>; gave: string } {
  const { form, period, known, name, cik, business, revenue } = report;
  const { day } = known;
  // It only fills blanks: it may be years old, and has the name in the SEC's capitals.
  const securities = listed.map(({ symbol, exchange, isDepositary }): SecurityRecord => {
    const given = {
      name,
      cik,
      exchange,
      type: isDepositary ? ('adr' as const) : undefined,
      issuer: listed.length > 1 ? name : undefined,
    };
    const blanks = Object.entries(given).filter(
      ([field, value]) => value && !finder.recordsOf(symbol).some((record) => field in record),
    );
    return defined({ symbol, ...Object.fromEntries(blanks) });
  });
  const title = `Annual report for ${isoDate(period)} (${form})`;
  const facts = countsOf(report, listed);
  const parts = [
    business !== undefined && 'business section',
    facts.length > 0 && (facts.length > 1 ? `share counts of ${facts.length} classes` : 'share count'),
    revenue.length > 0 && counted(revenue.length, 'line of revenue', 'lines of revenue'),
  ].filter((part) => part !== false);
  return {
    data: {
      securities,
      facts,
      texts:
        business === undefined ? [] : listed.map(({ symbol }) => ({ symbol, title, text: business, day })),
      segments: listed.flatMap(({ symbol }) =>
        revenue.map((line) => ({ day, symbol, form, period, ...line })),
      ),
    },
    gave: `${capitalised(listText(parts) || 'its name only')}, known from ${isoDate(day)}${known.basis ? ` (${known.basis})` : ''}`,
  };
}
