import { validDay, type Day } from '../../engine/calendar/day';
import { DATE_ORDERS, type DateOrder } from '../../engine/data/dataset/importChoices';
import { wordKey } from './cellText';
import { remembered } from './remembered';

/** Three numbers whose order the cell does not show, such as 06/04/2024. */
export interface UnorderedDate {
  readonly parts: readonly [number, number, number];
  readonly separator: string;
}

// English, German, French, Spanish, Italian, Portuguese, Dutch and the Nordic languages.
const MONTH_NAMES = [
  'january januar janner janvier enero gennaio janeiro januari',
  'february februar fevrier febrero febbraio fevereiro februari',
  'march marz maerz mrz mars marzo marco maart mrt marts',
  'april avril abril aprile',
  'may mai mayo maggio maio mei maj',
  'june juni juin junio giugno junho',
  'july juli juillet julio luglio julho',
  'august aout agosto augustus augusti',
  'september septembre septiembre settembre setembro',
  'october oktober octobre octubre ottobre outubro',
  'november novembre noviembre novembro',
  'december dezember decembre diciembre dicembre dezembro desember',
].map((names) => names.split(' '));

const TIME =
  /(?:[T\s,;_]+|(?<=\d{4}):)(?:at )?\d{1,2}:\d\d(?::\d\d(?:[.,]\d+)?)? ?(?:[ap]\.?m\.?)?(?: ?(?:Z|[A-Z]{2,5})?(?:[-+]\d\d?:?(?:\d\d)?)?)?(?: \(.*\)| [A-Z]+\/\w+| [A-Z]{3,4})?(?= \d{4}$|$)/i;
const WEEKDAY =
  /^(mon|tue|wed|thu|fri|sat|sun|\p{L}+(?=\.?,)|\p{L}+tag|mittwoch|\p{L}+di|dimanche)\p{L}*\.?,? /iu;
const SPREADSHEET_EPOCH = -25_569;

function monthOf(word: string): number | undefined {
  const key = wordKey(word);
  const months = MONTH_NAMES.flatMap((names, index) =>
    names.some((name) => name.startsWith(key)) ? index + 1 : [],
  );
  return key.length >= 3 && months.length === 1 ? months[0] : undefined;
}

function fullYear(year: number): number {
  return year >= 100 ? year : year < 60 ? 2000 + year : 1900 + year;
}

function plausibleDay(year: number, month: number, date: number): Day | undefined {
  return year >= 1800 && year <= 2200 && date <= 31 ? validDay(year, month, date) : undefined;
}

export function dayInOrder({ parts: [a, b, c] }: UnorderedDate, order: DateOrder): Day | undefined {
  if (order === 'ymd') return plausibleDay(fullYear(a), b, c);
  return order === 'mdy' ? plausibleDay(fullYear(c), a, b) : plausibleDay(fullYear(c), b, a);
}

function withMonthName(text: string): Day | undefined {
  const bare = text.replace(/(?<=\d)(st|nd|rd|th|er|º)(?!\p{L})| (de|of)(?= )/giu, '');
  const tokens = bare.match(/\d+|\p{L}+/gu) ?? [];
  const numbers = tokens.filter((token) => /^\d/.test(token));
  const month =
    tokens.length === 3 && numbers.length === 2 && monthOf(tokens.find((token) => !/^\d/.test(token)) ?? '');
  if (!month) return undefined;
  const [date, year] = numbers[0].length === 4 ? numbers.reverse() : numbers;
  return year.length % 2 === 0 ? plausibleDay(fullYear(Number(year)), month, Number(date)) : undefined;
}

/** The date as it is written: a time and a zone are dropped, never applied. */
export const parseDate = remembered(dateIn);

function dateIn(text: string): Day | UnorderedDate | undefined {
  if (text.length < 6 || text.length > 70 || !/\d\d/.test(text)) return undefined;
  const date = text
    .replace(/\s+/g, ' ')
    .replace(/[‐-―−]/g, '-')
    .replace(/^'/, '')
    .replace(/(?<=.{8} \d\d?)\.(\d\d)\.(\d\d)$/, ':$1:$2')
    .replace(TIME, '');
  const yearFirst =
    /^(\d{4})[-/. 年] ?(\d\d?)[-/. 月] ?(\d\d?)(?:[日.Z]|[-+]\d\d:\d\d)?$/.exec(date) ??
    /^(\d{4})(\d\d)(\d\d)(?:\.0|[T ;]\d{4,6}(?:Z|[-+]\d{4})?)?$/.exec(date);
  if (yearFirst) return plausibleDay(Number(yearFirst[1]), Number(yearFirst[2]), Number(yearFirst[3]));
  const numeric = /^(\d\d?)([-/. ]) ?(\d\d?)\2 ?(\d\d|\d{4})\.?$/.exec(date);
  if (!numeric) return withMonthName(date) ?? withMonthName(date.replace(WEEKDAY, ''));
  const unordered: UnorderedDate = {
    parts: [Number(numeric[1]), Number(numeric[3]), Number(numeric[4])],
    separator: numeric[2],
  };
  return DATE_ORDERS.some((order) => dayInOrder(unordered, order) !== undefined) ? unordered : undefined;
}

/** A spreadsheet's serial number or a Unix time, which count as dates only in a column known to hold dates. */
export function parseCountedDate(text: string): Day | undefined {
  if (/^[1-7]\d{4}([.,]\d+)?$/.test(text)) return parseInt(text) + SPREADSHEET_EPOCH;
  if (/^\d{9,10}$/.test(text)) return Math.floor(Number(text) / 86_400);
  const milliseconds = /^(\d{12,13})(000000)?$/.exec(text)?.[1];
  return milliseconds ? Math.floor(Number(milliseconds) / 86_400_000) : undefined;
}

/** Seconds since 1970 that are negative or few, as before March 1973. Only a header can tell them from a mistyped date. */
export function parseEarlyUnixTime(text: string): Day | undefined {
  return /^(-\d{5,10}|\d{6,8})$/.test(text) && Number(text) % 60 === 0
    ? Math.floor(Number(text) / 86_400)
    : undefined;
}

export function isDate(text: string): boolean {
  return text.length > 5 && parseDate(text) !== undefined;
}

/** The first date within a title or a file's name. */
export function findDate(text: string): string | undefined {
  const candidates = text.matchAll(
    /(?<![\d])(?=(\d{1,4}[-/.]\d\d?[-/.]\d{2,4}|\d{8}|\d\d?[-. ]{0,2}\p{L}{3,10}[-., ]{0,2}\d{4}|\p{L}{3,9}[-. ]{1,2}\d\d?[-, ]{1,2}\d{4})(?!\d))/gu,
  );
  for (const [, candidate] of candidates) if (isDate(candidate)) return candidate;
  return undefined;
}
