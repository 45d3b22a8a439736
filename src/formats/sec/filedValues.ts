import { tryParseDay, type Day } from '../../engine/calendar/day';
import type { Filed } from '../../engine/data/market/filer';
import { fieldOf, isObject } from './json';

/** One figure as one filing gave it. */
export interface FiledValue extends Filed {
  /** The first day of the period, unless the figure is a balance. */
  readonly start?: Day;
  readonly value: number;
  readonly unit: string;
  /** The position of its tag among those asked for: 0 is the best. */
  readonly rank: number;
}

/** Proxy statements repeat earnings beside executives' pay, and often in the wrong scale. */
const PROXY_STATEMENT = /14[AC]/;

/** The figures of one company facts file, by tag. */
export class FiledValues {
  /** How many of the entries asked for lacked a date or a number. */
  unreadable = 0;
  lastFiled = -Infinity;
  private readonly days = new Map<unknown, Day | undefined>();

  constructor(private readonly facts: unknown) {}

  /** Every figure under some tags, such as `dei:EntityPublicFloat`, in order of filing. A bare tag is of US GAAP. */
  of(...tags: string[]): FiledValue[] {
    const found: FiledValue[] = [];
    tags.forEach((tag, rank) => {
      const [name, taxonomy = 'us-gaap'] = tag.split(':').reverse();
      const units = fieldOf(this.facts, taxonomy, name, 'units');
      for (const [unit, entries] of Object.entries(isObject(units) ? units : {})) {
        for (const entry of Array.isArray(entries) ? (entries as unknown[]) : [entries]) {
          const value = this.read(entry, unit, rank);
          if (!value) this.unreadable++;
          else if (!PROXY_STATEMENT.test(value.form)) found.push(value);
        }
      }
    });
    found.sort((a, b) => a.filed - b.filed);
    this.lastFiled = Math.max(this.lastFiled, found.at(-1)?.filed ?? -Infinity);
    return found;
  }

  private read(entry: unknown, unit: string, rank: number): FiledValue | undefined {
    if (!isObject(entry)) return undefined;
    const { val: value, form } = entry;
    const [period, filed, start] = [this.day(entry.end), this.day(entry.filed), this.day(entry.start)];
    if (typeof value !== 'number' || !Number.isFinite(value)) return undefined;
    if (period === undefined || filed === undefined || (entry.start && start === undefined)) return undefined;
    return { form: typeof form === 'string' ? form : 'Filing', period, filed, start, value, unit, rank };
  }

  private day(text: unknown): Day | undefined {
    let day = this.days.get(text);
    if (day === undefined && typeof text === 'string') this.days.set(text, (day = tryParseDay(text)));
    return day;
  }
}

/** Values in order of filing, gathered by the day filed. */
export function byFiling(values: readonly FiledValue[]): FiledValue[][] {
  const filings: FiledValue[][] = [];
  for (const value of values) {
    const last = filings.at(-1);
    if (last?.[0].filed === value.filed) last.push(value);
    else filings.push([value]);
  }
  return filings;
}
