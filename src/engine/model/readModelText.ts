import { dsvFormat } from 'd3';
import { CASH } from './model';

/** A holding as it was written. Either half may be missing, which is for the caller to point out. */
export interface WrittenHolding {
  /** A ticker, `CASH`, one of the known names, or else the words as they stand. */
  readonly label: string;
  /** A fraction. */
  readonly weight?: number;
  readonly line: number;
}

interface Figure {
  readonly value: number;
  readonly isPercent: boolean;
}

interface Entry {
  label: string;
  figure?: Figure;
  readonly line: number;
}

const TICKER_HEADER = /^(symbol|ticker|ticker symbol|security id|code)s?$/i;
const NAME_HEADER = /^(fund|holding|security|asset|etf|investment|name|description)s?( name)?$/i;
const WEIGHT_HEADER = /weight|allocation|target|percent|^%|^(pct|wt|share)\b/i;
const CASH_WORDS = /^\$?cash( (and|&) (cash )?equivalents?| reserves?)?$|^usd$/i;
const TOTAL_WORDS = /^(grand )?(total|sum)s?$/i;
const TICKER = /^[$^]?[A-Z0-9]{1,6}([./-][A-Z0-9]{1,4})?$/;
const FIGURE = /^([-−]?(?:\d+\.?\d*|\.\d+))(%?)$/;
const SEPARATOR = /^([,;|+\t]|and)$/i;
const FILLER = /^(in|of|to|at|into|[-–—:=@*•])$/i;
/** Stands for a known name while the words around it are taken apart. */
const NAME_MARK = '\uE000';

function figureOf(word: string): Figure | undefined {
  const [, digits, sign] = FIGURE.exec(word) ?? [];
  return digits === undefined
    ? undefined
    : { value: Number(digits.replace('−', '-')), isPercent: sign === '%' };
}

function tableEntries(lines: readonly string[]): Entry[] | undefined {
  for (const [at, header] of lines.entries()) {
    const format = dsvFormat(['\t', ';', '|'].find((mark) => header.includes(mark)) ?? ',');
    const cellsOf = (line: string): string[] => (format.parseRows(line)[0] ?? []).map((cell) => cell.trim());
    const labels = cellsOf(header);
    const [ticker, name, weight] = [TICKER_HEADER, NAME_HEADER, WEIGHT_HEADER].map((pattern) =>
      labels.findIndex((label) => pattern.test(label)),
    );
    if (weight < 0 || Math.max(ticker, name) < 0) continue;
    return lines.slice(at + 1).flatMap((line, k): Entry[] => {
      const cells = cellsOf(line);
      if (cells.every((cell) => /^[-: ]*$/.test(cell)) || cells.some((cell) => TOTAL_WORDS.test(cell)))
        return [];
      const named = /[\p{L}\d]/u.test(cells[ticker] ?? '') ? cells[ticker] : (cells[name] ?? '');
      const figure = figureOf((cells[weight] ?? '').replace(/\s/g, '').replace(',', '.'));
      return [{ label: labelOf(named.split(/\s+/)), figure, line: at + k + 2 }];
    });
  }
  return undefined;
}

/** The ticker among a holding's words: in brackets, or alone, or the only one in capitals at either end. */
function labelOf(words: readonly string[]): string {
  const text = words.join(' ');
  const bracketed = /[([]([^\s()[\]]+)[)\]]/.exec(text)?.[1];
  if (bracketed && TICKER.test(bracketed)) return bracketed;
  if (words.length < 2 || CASH_WORDS.test(text)) return text;
  const ends = [words[0], words[words.length - 1]].filter(
    (word) => TICKER.test(word) && !/^(ETF|US|\d+)$/.test(word),
  );
  return ends.length === 1 ? ends[0] : text;
}

function wordsOf(line: string): string[] {
  const hasDecimalCommas = /\p{L}/u.test(line) && !/\p{L},/u.test(line);
  return (hasDecimalCommas ? line.replace(/(\d),(\d{1,3})(?![\d.])/g, '$1.$2') : line)
    .replace(/^\s*\d+[.)]\s+(?=\D.*\d)/, '')
    .replace(/\s*(%|\bper ?cent\b|\bpct\b)/gi, '% ')
    .replace(/\(\s*([\d.]+%?)\s*\)/g, ' $1 ')
    .replace(/\bcash (and|&) (cash )?equivalents?/i, 'cash')
    .replace(/["{}]|\.\s*$/g, ' ')
    .replace(/[,;|+\t]|(?<=\s)\/(?=\s)|(?<=% )\//g, ' , ')
    .replace(/[:=](?=\s|[\d.])/g, ' ')
    .split(/\s+/)
    .filter((word) => word !== '' && !FILLER.test(word));
}

/** "60/40 VTI/BND", or the other way round. */
function slashedEntries(text: string, line: number): Entry[] | undefined {
  const lists = text
    .trim()
    .replace(/\s*\/\s*/g, '/')
    .split(/[\s:]+/)
    .map((list) => list.split('/'));
  const figures = lists.find((list) => list.every(figureOf));
  const labels = lists.find((list) => !list.some(figureOf));
  if (lists.length !== 2 || !figures || figures.length < 2 || labels?.length !== figures.length)
    return undefined;
  return labels.map((label, k) => ({ label, figure: figureOf(figures[k]), line }));
}

function lineEntries(text: string, line: number): Entry[] {
  const words = wordsOf(text);
  const inPercent = words.some((word) => figureOf(word)?.isPercent);
  const parts: (Figure | string[])[] = [[]];
  words.forEach((word, k) => {
    const figure = figureOf(word);
    const last = parts[parts.length - 1];
    // Beside a percentage, a bare number within a name is part of it, as in "S&P 500 Fund 60%".
    const endsHolding = k + 1 === words.length || SEPARATOR.test(words[k + 1]);
    const isInName =
      inPercent && Array.isArray(last) && last.length > 0 && (!endsHolding || (figure?.value ?? 0) > 100);
    if (figure && (figure.isPercent || !isInName)) parts.push(figure);
    else if (SEPARATOR.test(word)) parts.push([]);
    else if (
      Array.isArray(last) &&
      !(last.length === 1 && TICKER.test(last[0]) && TICKER.test(word) && !figure && !inPercent)
    )
      last.push(word);
    else parts.push([word]);
  });
  const kept = parts.filter((part) => !Array.isArray(part) || part.length > 0);
  const figureFirst = !Array.isArray(kept[0]);
  const entries: Entry[] = [];
  for (const part of kept) {
    const last = entries.at(-1);
    if (!Array.isArray(part)) {
      if (last && !last.figure) last.figure = part;
      else entries.push({ label: '', figure: part, line });
      continue;
    }
    const label = labelOf(part);
    const isOpen = last !== undefined && (figureFirst || !last.figure || last.label === '');
    // A ticker and its fund's name, in cells side by side, are one holding.
    if (last && isOpen && (last.label === '' || (last.label.includes(' ') && TICKER.test(label))))
      last.label = label;
    else if (!(last && label.includes(' ') && TICKER.test(last.label) && (isOpen || part === kept.at(-1))))
      entries.push({ label, line });
  }
  return entries;
}

function freeEntries(lines: readonly string[]): Entry[] {
  const entries: Entry[] = [];
  lines.forEach((text, at) => {
    const found = slashedEntries(text, at + 1) ?? lineEntries(text, at + 1);
    // Weights on a line of their own belong to the tickers above them.
    const waiting = entries.filter(({ figure }) => !figure).slice(-found.length);
    if (found.length > 0 && found.every(({ label }) => label === '') && waiting.length === found.length)
      waiting.forEach((entry, k) => (entry.figure = found[k].figure));
    else entries.push(...found);
  });
  return entries.filter(({ label }) => !TOTAL_WORDS.test(label));
}

/**
 * Reads a table of tickers and weights, or text such as "VTI 60%, BND 35%, Cash 5%". Bare numbers are fractions if they
 * add up to about 1 or less, and otherwise percentages. `names` are those of indices, which may have digits in them.
 */
export function readModelText(text: string, names: readonly string[] = []): WrittenHolding[] {
  const longestFirst = names.toSorted((a, b) => b.length - a.length);
  const marked = longestFirst.reduce((rest, name, k) => {
    const pattern = name.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');
    return rest.replace(new RegExp(`(?<![\\p{L}\\d])${pattern}(?![\\p{L}\\d%])`, 'giu'), `${NAME_MARK}${k}`);
  }, text);
  const lines = marked
    .replace(/^\uFEFF/, '')
    .split(/\r\n|\r|\n/)
    .map((line) => (line.startsWith('#') ? '' : line));
  const entries = tableEntries(lines) ?? freeEntries(lines);
  const figures = entries.flatMap(({ figure }) => figure ?? []);
  const inPercent =
    figures.some(({ isPercent }) => isPercent) || figures.reduce((sum, { value }) => sum + value, 0) > 2;
  return entries.map(({ label, figure, line }) => ({
    label: CASH_WORDS.test(label)
      ? CASH
      : label.replace(/\uE000(\d+)/g, (_, k: string) => longestFirst[Number(k)]),
    weight: figure && Number((figure.value / (inPercent ? 100 : 1)).toFixed(12)),
    line,
  }));
}
