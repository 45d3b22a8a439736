import { parseDay } from '../engine/calendar/day';
import {
  CAP_UNITS,
  COLUMN_ROLES,
  DATE_ORDERS,
  DECIMAL_MARKS,
  DIVIDEND_BASES,
  FX_QUOTES,
  TABLE_KINDS,
  type ImportChoices,
} from '../engine/data/dataset/importChoices';
import { InputError } from '../engine/InputError';
import { PRICE_BASES } from '../engine/data/market/marketData';
import { currencyCode } from '../formats/cells/currencyCode';
import type { ReadOptions } from '../formats/reading';

type Topic = keyof ImportChoices;

/** For each choice: its flag, then the values that it takes or a word for them, then what it says. */
const FLAGS: Readonly<Record<Topic, readonly [string, readonly string[] | string, string]>> = {
  kind: ['kind', Object.keys(TABLE_KINDS), 'what a table holds'],
  columns: ['column', 'ROLE=HEADER', 'what a column holds, as in --column close="Last traded"'],
  dateOrder: ['date-order', DATE_ORDERS, 'how to read 06/04/2024'],
  decimalMark: ['decimal-mark', DECIMAL_MARKS, 'how to read 1.234 and 1,234'],
  symbol: ['symbol', 'TICKER', 'the ticker, or currency pair, of a table that names none'],
  currency: ['currency', 'CODE', 'the currency of the prices; GBX for pence'],
  priceBasis: ['price-basis', PRICE_BASES, 'what the closes are adjusted for'],
  dividendBasis: ['dividend-basis', DIVIDEND_BASES, 'whether dividends were restated for later splits'],
  fxQuote: ['fx-quote', FX_QUOTES, 'which way round exchange rates are'],
  capUnit: ['cap-unit', CAP_UNITS, 'what market caps are counted in'],
  asOf: ['as-of', 'DATE', 'the date of a list that states none'],
  encoding: ['encoding', 'NAME', 'the encoding of text that is not UTF-8, as in windows-1250'],
};

const ONE_FILE = /^(.+\.(?:csv|tsv|txt|md|xls[xmb]?|ods|gz)(?: \[.*\])?(?: #\d+)?)=(.+)$/i;

function syntaxOf(topic: Topic): string {
  const [flag, values] = FLAGS[topic];
  return `--${flag} ${typeof values === 'string' ? values : values.join('|')}`;
}

/** Options for `parseArgs`, shared by every command that reads files. */
export const IMPORT_FLAGS = Object.fromEntries(
  Object.values(FLAGS).map(([flag]) => [flag, { type: 'string', multiple: true } as const]),
);

export const IMPORT_USAGE = [
  'Where a file is ambiguous, these settle it. Put FILE= before a value for one file alone: --symbol quotes.csv=AAPL.',
  ...Object.entries(FLAGS).map(([topic, [, , meaning]]) => `  ${syntaxOf(topic as Topic)}\n      ${meaning}`),
].join('\n');

export function adviceOn(topic: Topic): string {
  const roles = topic === 'columns' ? ' (such as date, symbol, close, volume or quantity), or --kind' : '';
  return `Settle it with ${syntaxOf(topic)}${roles}.`;
}

function oneOf(flag: string, text: string, values: readonly string[]): string {
  const value = text.toLowerCase().replaceAll('-', '_');
  if (!values.includes(value)) throw new InputError(`--${flag} takes ${values.join(', ')}, not "${text}".`);
  return value;
}

function withChoice(choices: ImportChoices, topic: Topic, text: string): ImportChoices {
  const [flag, values] = FLAGS[topic];
  if (topic === 'columns') {
    const [, role, header] = /^([^=]+)=(.+)$/.exec(text) ?? [];
    if (!header)
      throw new InputError(`--column takes ROLE=HEADER, as in close="Last traded", not "${text}".`);
    return {
      ...choices,
      columns: {
        ...choices.columns,
        [header]: oneOf(flag, role, Object.keys(COLUMN_ROLES)),
      } as ImportChoices['columns'],
    };
  }
  if (topic === 'asOf') parseDay(text);
  const value =
    topic === 'currency'
      ? currencyCode(text)
      : typeof values === 'string'
        ? text.trim()
        : oneOf(flag, text, values);
  if (!value) throw new InputError(`"${text}" is no value for ${syntaxOf(topic)}.`);
  return { ...choices, [topic]: value };
}

/** The choices in the values that `parseArgs` gave. */
export function choicesInFlags(
  values: Readonly<Record<string, unknown>>,
): Pick<ReadOptions, 'choices' | 'defaults'> {
  const byFile = new Map<string, ImportChoices>();
  for (const [topic, [flag]] of Object.entries(FLAGS)) {
    for (const given of [values[flag] ?? []].flat().map(String)) {
      const [, file = '', text = given] = ONE_FILE.exec(given) ?? [];
      byFile.set(file, withChoice(byFile.get(file) ?? {}, topic as Topic, text));
    }
  }
  const defaults = byFile.get('');
  byFile.delete('');
  return { defaults, choices: Object.fromEntries(byFile) };
}
