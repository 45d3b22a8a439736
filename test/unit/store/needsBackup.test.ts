import { expect, test } from 'vitest';
import { DAY_MS, needsBackup } from '../../../src/ui/app/needsBackup';

const now = 100 * DAY_MS;
const daysAgo = (days) => now - days * DAY_MS;

test.each([
  ['nothing has changed', { backedUpAt: daysAgo(50) }, true, false],
  ['imported data was never backed up', { unsavedSince: now }, true, true],
  ['only the demo was edited, today', { unsavedSince: now }, false, false],
  ['only the demo was edited, days ago', { unsavedSince: daysAgo(3) }, false, true],
  ['a backup lacks two days of work', { backedUpAt: daysAgo(9), unsavedSince: daysAgo(2) }, true, false],
  ['a backup lacks three', { backedUpAt: daysAgo(9), unsavedSince: daysAgo(3) }, true, true],
  ['the reminder was put off', { unsavedSince: daysAgo(9), quietUntil: now + 1 }, true, false],
])('the reminder when %s', (_, marks, hasOwnData, shown) => {
  expect(needsBackup(marks, hasOwnData, now)).toBe(shown);
});
