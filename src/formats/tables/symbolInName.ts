import { isCapitalTicker, isTicker, tickerOf } from '../cells/ticker';
import { filledCells } from './findTable';
import { meaningOf } from './meaningOf';
import type { Row } from './row';

const FILLER = new RegExp(
  `^(${`historical history hist data download downloads export prices price quotes quote stock stocks index fund etf us daily
    weekly monthly adjusted adj dividends dividend divs splits split actions sheet\\d* table\\d* tabelle\\d* book\\d* file copy of
    new old test sample input output report chart close eod ohlc ohlcv csv txt tmp temp pasted paste cells text yahoo nasdaq
    nyse xnas xnys arcx google stooq wsj kurse daten datos cours readme notes license todo about info final raw all full my
    holding en rates rate fx untitled series values market equity shares and the for from to v\\d+ \\d+[dwmy] \\d+row`
    .split(/\s+/)
    .join('|')})$`,
  'i',
);

export function baseName(file: string): string {
  return file.slice(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1);
}

export function stemOf(file: string): string {
  return baseName(file)
    .replace(/(\.(csv|tsv|txt|tab|dat|prn|md|xls[xmb]?|ods|html?|gz|zip))+$/i, '')
    .replace(/ ?\(\d+\)$/, '');
}

/** The ticker in a name such as "AAPL", "aapl_us_d" or "Download Data - STOCK_US_XNAS_AAPL". */
export function symbolInName(stem: string): string | undefined {
  // TradingView's "BATS_AAPL, 1D" has the exchange first.
  const charted = /^[A-Z][A-Z_]*_([A-Z\d.]+), ?\d*[DWM](?![a-z])/i.exec(stem);
  if (charted) return charted[1].toUpperCase();
  const whole = /^[A-Z]{1,5}_[A-C]$/.test(stem) ? stem.replace('_', '.') : stem;
  if (/^\^?[A-Z\d]{1,6}([-.=][A-Z]{1,3}){0,2}$/.test(whole) && !/^\d+$|^README$/.test(whole)) return whole;
  const tokens = stem
    .replace(/(?<![A-Za-z])([A-Z]{3})[_ -]([A-Z]{3})(?![A-Za-z])/, (pair, base: string, counter: string) =>
      /USD|EUR/.test(pair) ? base + counter : pair,
    )
    .replace(/(?<![A-Za-z])([A-Z]{2,4})_([AB])(?![A-Za-z])/, '$1.$2')
    .split(/[_\s,()]+|-(?![A-Za-z](?:[._\s]|$))/)
    .filter(isTicker);
  const named = tokens.filter((token) => !FILLER.test(token));
  const capital = named.find(isCapitalTicker) ?? tokens.find((token) => /^(ALL|NEW|FOR)$/.test(token));
  const lower = named.find((token) =>
    /^\^?([a-z\d]{1,5}|[a-z]{3}usd|usd[a-z]{3})([.-][a-z]{1,2}){0,2}$/.test(token),
  );
  return (capital ?? lower)?.toUpperCase().replace(/\.US$/, '');
}

/** A ticker that the rows above a table give: "Ticker: AAPL", "Apple Inc. (AAPL)" or "AAPL US Equity". */
export function symbolInTitles(titles: readonly Row[]): { symbol: string; labelled: boolean } | undefined {
  const lines = titles.map(filledCells);
  for (const cells of lines) {
    const [label, value = ''] =
      cells.length > 1 ? cells : (cells[0]?.replace(/^# */, '').split(/: */) ?? ['']);
    const isLabel = meaningOf(label)?.role === 'symbol' || /^security:?$/i.test(label);
    if (isLabel && isCapitalTicker(value)) return { symbol: tickerOf(value), labelled: true };
    const [, ofLots = ''] =
      /^(\S+) (?:[-–] )?(?:tax )?lots?\b/i.exec(label) ?? /\blots?(?: details)? for (\S+)/i.exec(label) ?? [];
    if (isCapitalTicker(ofLots)) return { symbol: tickerOf(ofLots), labelled: true };
    if (/ (Equity|Index|Curncy)$/.test(label) && isCapitalTicker(label))
      return { symbol: tickerOf(label), labelled: true };
  }
  for (const [first = ''] of lines.toReversed()) {
    const ticker = /\(([^()]{1,14})\)/.exec(first)?.[1] ?? /^([^ ]+)( [|-] |$)/.exec(first)?.[1] ?? '';
    const isWord = FILLER.test(ticker) || /^(USD|EUR|GBP)$/.test(ticker);
    if (isCapitalTicker(ticker) && !isWord) return { symbol: tickerOf(ticker), labelled: false };
  }
  return undefined;
}
