import type { Day } from '../../engine/calendar/day';
import { parseDate } from '../cells/parseDate';

const MONTH = String.raw`(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}\.?`;
const WRITTEN = new RegExp(
  String.raw`\b(${MONTH}) ?(\d\d?)(?:st|nd|rd|th)? ?,? ?(\d{4})\b|\b(\d\d?) ?(?:st|nd|rd|th)? (?:day of )?(${MONTH}),? (\d{4})\b`,
  'gi',
);

/** The dates in a passage, as in "March 5, 2025" or "the 5th day of March, 2025". */
export function writtenDays(text: string): Day[] {
  return [...text.matchAll(WRITTEN)].flatMap(([, ...parts]) => {
    const day = parseDate(parts.filter(Boolean).join(' '));
    return typeof day === 'number' ? day : [];
  });
}
