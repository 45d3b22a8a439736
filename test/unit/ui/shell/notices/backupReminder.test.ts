import { expect, test } from 'vitest';
import { backupReminder, DAY_MS } from '../../../../../src/ui/shell/notices/backupReminder';

const now = 100 * DAY_MS;
const daysAgo = (days) => now - days * DAY_MS;

test.each([
  ['nothing has changed', { backedUpAt: daysAgo(50) }, true, undefined],
  ['imported data was never backed up', { unsavedSince: now }, true, 'hint'],
  ['that was yesterday', { unsavedSince: daysAgo(1) }, true, 'warning'],
  ['only the demo was edited, today', { unsavedSince: now }, false, undefined],
  ['only the demo was edited, days ago', { unsavedSince: daysAgo(3) }, false, 'warning'],
  ['a backup lacks two days of work', { backedUpAt: daysAgo(9), unsavedSince: daysAgo(2) }, true, undefined],
  ['a backup lacks three', { backedUpAt: daysAgo(9), unsavedSince: daysAgo(3) }, true, 'warning'],
  ['the reminder was put off', { unsavedSince: daysAgo(9), quietUntil: now + 1 }, true, undefined],
])('the reminder when %s', (_, marks, hasOwnData, shown) => {
  expect(backupReminder(marks, hasOwnData, now)).toBe(shown);
});
