import type { ColumnRole } from '../../engine/data/dataset/importChoices';
import { cellText, wordKey } from '../cells/cellText';
import { currencyCode } from '../cells/currencyCode';
import { remembered } from '../cells/remembered';
import { HEADER_WORDS } from './headerWords';

export interface Meaning {
  readonly role: ColumnRole;
  /** Lower is a better name for the role. */
  readonly rank: number;
}

const MEANINGS = new Map<string, Meaning>(
  Object.entries(HEADER_WORDS).flatMap(([role, words]) =>
    (words.match(/\S+/g) ?? []).map(
      (word, rank) => [wordKey(word), { role: role as ColumnRole, rank }] as const,
    ),
  ),
);

const BRACKETS = /[([]([^()[\]]*)[)\]]/;
/** A bracket that makes the column something else than its name says, as in "Price (52 week high)". */
const QUALIFIER = /change|chg|high|low|prev|target|avg|average|week|month|year|gain/i;
const UNIT = /[ _](?:(?:in|en) )?([A-Za-z]{3}|[$€£])$/;

/** What a header says that its column holds. */
export const meaningOf = remembered(lookUp);

function lookUp(label: string): Meaning | undefined {
  if (label.length > 60) return undefined;
  const text = cellText(label).replace(/^\d\. /, '');
  const whole = MEANINGS.get(wordKey(text));
  if (whole) return whole;
  const inner = BRACKETS.exec(text)?.[1];
  if (inner !== undefined) {
    if (QUALIFIER.test(inner)) return undefined;
    const outer = meaningOf(text.replace(BRACKETS, ''));
    if (outer?.role === 'close' && /^adj/i.test(inner)) return MEANINGS.get('adjclose');
    const meaning = outer ?? (inner.length > 4 ? MEANINGS.get(wordKey(inner)) : undefined);
    return meaning && { role: meaning.role, rank: meaning.rank + 0.5 };
  }
  const unit = UNIT.exec(text);
  return unit && currencyCode(unit[1]) ? MEANINGS.get(wordKey(text.slice(0, unit.index))) : undefined;
}

/** The currency that a header names, as in "Close (GBp)" or "Kurs in EUR". */
export function currencyInHeader(label: string): string | undefined {
  const unit = BRACKETS.exec(label)?.[1].replace(/^(in|en) /, '') ?? UNIT.exec(label)?.[1];
  return unit === undefined || unit === '$' ? undefined : currencyCode(unit);
}

/** The power of ten that a header names, as in "Market cap ($M)" or "Volume (000s)". */
export function scaleInHeader(label: string): number | undefined {
  const unit = BRACKETS.exec(label)?.[1] ?? '';
  if (/\b(b|bn|bil|billions?|mrd)\b/i.test(unit)) return 9;
  if (/\b(m|mm|mn|mil|mio|mln|millions?)\b/i.test(unit)) return 6;
  return /\b(k|thousands?|tsd)\b|000/i.test(unit) ? 3 : undefined;
}
