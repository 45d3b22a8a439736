import type { Day } from '../../src/engine/calendar/day';
import { InputError } from '../../src/engine/InputError';
import {
  ACTION_TYPES,
  actionFault,
  type CorporateAction,
} from '../../src/engine/data/market/corporateAction';
import {
  PRICE_BASES,
  SECURITY_TYPES,
  type FactValue,
  type SecurityRecord,
} from '../../src/engine/data/market/marketData';
import { factLabel } from '../../src/engine/rules/words';
import { isMissing, quote, wordKey } from '../../src/formats/cells/cellText';
import { countryCode } from '../../src/formats/cells/countryCode';
import { currencyCode } from '../../src/formats/cells/currencyCode';
import { exchangeCode } from '../../src/formats/cells/exchangeCode';
import { parseDate } from '../../src/formats/cells/parseDate';
import { figureText, fitsMark, parseFigure } from '../../src/formats/cells/parseNumber';
import { parseSplitRatio } from '../../src/formats/cells/parseSplitRatio';
import { FLAGS, FRACTIONS, NO, NUMBERS, YES } from '../../src/formats/readers/records/factColumns';

export type SecurityField = Exclude<keyof SecurityRecord, 'symbol'>;
export type ActionField = Exclude<keyof CorporateAction, 'amountBasis'>;

function refuse(text: string, wanted: string): never {
  throw new InputError(`${quote(text)} is not ${wanted}.`);
}

function numberIn(text: string): number | undefined {
  const figure = /\d/.test(text) ? parseFigure(text) : undefined;
  const mark = figure && (['point', 'comma'] as const).find((each) => fitsMark(figure, each));
  const value = figure && mark && Number(figureText(figure, mark));
  return Number.isFinite(value) ? value : undefined;
}

function oneOf<T extends string>(options: readonly T[], text: string, noun: string): T {
  return (
    options.find((option) => wordKey(option) === wordKey(text)) ??
    refuse(text, `${noun} (${options.join(', ')})`)
  );
}

function typedCurrency(text: string): string {
  return currencyCode(text) ?? refuse(text, 'a currency code such as USD or GBX');
}

function typedDay(text: string): Day {
  const day = parseDate(text);
  return typeof day === 'number' ? day : refuse(text, 'a date in the form YYYY-MM-DD');
}

/** A blank clears the field. */
export function typedSecurityField(field: SecurityField, typed: string): string | undefined {
  const text = typed.trim();
  if (text === '') return undefined;
  switch (field) {
    case 'type':
      return oneOf(SECURITY_TYPES, text, 'a type of security');
    case 'priceBasis':
      return oneOf(PRICE_BASES, text, 'a price basis');
    case 'cik':
      return (
        /^0*([1-9]\d{0,9})$/.exec(text)?.[1] ?? refuse(text, 'a CIK, which is a number of up to ten digits')
      );
    case 'exchange':
      return exchangeCode(text);
    case 'currency':
      return typedCurrency(text);
    case 'listingCountry':
    case 'domicile':
      return countryCode(text) ?? refuse(text, 'a country or its two-letter code');
    default:
      return text;
  }
}

/** `example` is another value of the same fact, whose type this one must share. A blank clears the fact. */
export function typedFact(name: string, typed: string, example?: FactValue): FactValue | undefined {
  const text = typed.trim();
  if (text === '' || isMissing(text)) return undefined;
  const isFlag = YES.test(text) || NO.test(text);
  const type = FLAGS.includes(name) ? 'boolean' : NUMBERS.includes(name) ? 'number' : typeof example;
  if (type === 'boolean' || (type === 'undefined' && isFlag)) {
    return isFlag || /^[01]$/.test(text)
      ? YES.test(text) || text === '1'
      : refuse(text, `yes or no, as ${factLabel(name)} must be`);
  }
  const value = type === 'string' ? undefined : numberIn(text);
  if (value === undefined)
    return type === 'number' ? refuse(text, `a number, as ${factLabel(name)} must be`) : text;
  if (FRACTIONS.includes(name) && !(value >= 0 && value <= 1))
    refuse(text, 'a share from 0 to 1. Write 85% or 0.85');
  if (name === 'shares_outstanding' && value < 0) refuse(text, 'a number of shares');
  return value;
}

function typedActionField(
  field: ActionField,
  text: string,
  spell: (symbol: string) => string | undefined,
): unknown {
  if (field === 'day') return typedDay(text);
  if (field === 'type') return oneOf(ACTION_TYPES, text, 'a type of action');
  if (field === 'symbol') return spell(text) ?? refuse(text, 'a ticker in this data set');
  if (text === '') return undefined;
  if (field === 'otherSymbol') return spell(text) ?? text.toUpperCase();
  if (field === 'currency') return typedCurrency(text);
  if (field === 'treatment') return text;
  return (
    (field === 'ratio' ? parseSplitRatio(text) : undefined) ?? numberIn(text) ?? refuse(text, 'a number')
  );
}

/** An action with some fields typed over. Throws unless the result is sound. */
export function typedAction(
  before: CorporateAction | undefined,
  texts: Partial<Record<ActionField, string>>,
  spell: (symbol: string) => string | undefined,
): CorporateAction {
  const typed = Object.entries(texts).map(([field, text]) => [
    field,
    typedActionField(field as ActionField, text.trim(), spell),
  ]);
  const fields = Object.entries({ ...before, ...Object.fromEntries(typed) }).filter(
    ([, value]) => value !== undefined,
  );
  const action = Object.fromEntries(fields) as unknown as CorporateAction;
  const fault = actionFault(action);
  if (fault)
    throw new InputError(`${action.symbol}: ${fault.replace('other_symbol', 'the field “Other company”')}.`);
  return action;
}
