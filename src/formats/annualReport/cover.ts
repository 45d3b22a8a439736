import type { Day } from '../../engine/calendar/day';

/** A class of common shares. One that is not listed has no ticker. */
export interface ShareClass {
  readonly symbol?: string;
  /** The A of "Class A". */
  readonly letter?: string;
  /** It is listed as depositary shares, each of which may stand for any number of those counted. */
  readonly isDepositary?: boolean;
  readonly exchange?: string;
  readonly shares?: number;
  readonly countedOn?: Day;
}

/** What the first page of a report says. */
export interface Cover {
  /** Such as 10-K. */
  readonly form?: string;
  readonly name?: string;
  readonly cik?: string;
  /** The last day of the year. */
  readonly period?: Day;
  readonly classes: readonly ShareClass[];
}

/** Notes, preferred shares, warrants and rights are registered on the same cover. */
export function isCommonStock(title: string): boolean {
  const own = title.replace(
    /(,|\(| and | with | including ).*(purchase|associated|attached) .*rights?\b.*/i,
    '',
  );
  return !/\b(notes?|bonds?|debentures?|preferred|preference|warrants?|rights?|guarantees?)\b|%|^units?\b.*consist/i.test(
    own.replace(/\bthe right to\b|\bvoting rights?\b/gi, ''),
  );
}

/** A cover's ticker as price files spell it. Undefined for "None" and the like. */
export function coverTicker(text: string): string | undefined {
  const symbol = text
    .toUpperCase()
    .replace(/^.*: ?|["“”'‘’()*]/g, '')
    .trim();
  return /^[A-Z]{1,5}([-. ][A-C])?$/.test(symbol) && symbol !== 'NONE' ? symbol.replace(' ', '.') : undefined;
}
