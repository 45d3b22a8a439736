import { isoDate, type Day } from '../../engine/calendar/day';
import { NYSE } from '../../engine/calendar/nyse';
import { findDate, parseDate } from '../cells/parseDate';
import { baseName } from '../tables/symbolInName';
import { writtenDays } from './writtenDays';

export interface KnownDay {
  readonly day: Day;
  /** How it was arrived at, where nothing states the day filed. */
  readonly basis?: string;
}

interface Clues {
  readonly file: string;
  readonly lines: readonly string[];
  readonly form: string;
  readonly period: Day;
  /** From the SEC's own header, where the file has one. */
  readonly filed?: Day;
  /** The latest day that the cover mentions. */
  readonly counted?: Day;
}

const SIGNATURE_LINES = 120;
/** A report is filed within days of being signed. A later date in a file's name is that of the download. */
const DAYS_TO_FILE = 14;
/** The longest that the SEC allows after the year's end, with its extension. */
const DEADLINES = { domestic: 106, foreign: 137 };

function signedOn({ lines, period }: Clues): Day | undefined {
  const days = lines.flatMap((line, at) => {
    if (!/duly caused (and authorized|this)|^pursuant to the requirements of section 13/i.test(line))
      return [];
    const block = lines.slice(at, at + SIGNATURE_LINES);
    // Exhibits and accounts may follow, with the dates on which debts fall due.
    const end = block.findIndex((each) => /^(exhibit|index to|schedule|report of independent)/i.test(each));
    return block
      .slice(0, end < 0 ? undefined : end)
      .filter((each) => !/\b(due|expir|matur|meeting|effective)/i.test(each))
      .flatMap(writtenDays);
  });
  const after = days.filter((day) => day > period);
  const first = Math.min(...after);
  return after.length > 0 ? Math.max(...after.filter((day) => day <= first + DAYS_TO_FILE)) : undefined;
}

/** The day from which a report was public. The report itself does not state it, so this errs on the late side. */
export function knownDay(clues: Clues): KnownDay {
  const { file, form, period, filed, counted = period } = clues;
  if (filed !== undefined) return { day: filed };
  const signed = signedOn(clues);
  const earliest = Math.max(signed ?? period + 1, counted);
  const deadline = Math.max(earliest, period + DEADLINES[form.startsWith('10') ? 'domestic' : 'foreign']);
  // The SEC's own name for the file has the year's end in it, which is too early.
  const name = baseName(file);
  const named = [name, name.replace(findDate(name) ?? '', '')]
    .map((text) => parseDate(findDate(text) ?? ''))
    .find(
      (day): day is Day =>
        typeof day === 'number' &&
        day >= earliest &&
        day <= (signed === undefined ? deadline : earliest + DAYS_TO_FILE),
    );
  if (named !== undefined) return { day: named };
  if (signed === undefined)
    return { day: deadline, basis: 'the last day on which it could be filed in time' };
  // What is sent in after hours counts as filed the next day.
  return {
    day: NYSE.addTradingDays(earliest, 1),
    basis: `the trading day after it was signed, on ${isoDate(signed)}`,
  };
}
