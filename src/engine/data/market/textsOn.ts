import type { Day } from '../../calendar/day';
import type { CompanyText } from './marketData';

/** The same for each year's edition of a text: its title without figures and brackets. */
export function editionKey({ title }: CompanyText): string {
  return title.toLowerCase().replace(/\(.*?\)|\P{L}/gu, '');
}

/** The texts known on a day: those without a date, and the latest edition of each of the others. */
export function textsOn(texts: readonly CompanyText[], day: Day): CompanyText[] {
  const latest = new Map<string, Day>();
  const keys = texts.map((text) => (text.day === undefined ? '' : `${text.symbol} ${editionKey(text)}`));
  for (const [at, { day: known = Infinity }] of texts.entries())
    if (known <= day && known > (latest.get(keys[at]) ?? -Infinity)) latest.set(keys[at], known);
  return texts.filter((text, at) => text.day === undefined || text.day === latest.get(keys[at]));
}
