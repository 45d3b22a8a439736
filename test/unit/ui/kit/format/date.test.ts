import { expect, it } from 'vitest';
import { spellDates } from '../../../../../src/ui/kit/format/date';

it("leaves the date in a file's name as it is", () => {
  expect(spellDates('All-2020-11-15.CSV is of 2020-11-15.')).toBe('All-2020-11-15.CSV is of Nov 15, 2020.');
});
