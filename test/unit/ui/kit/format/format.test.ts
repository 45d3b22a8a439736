import { expect, test } from 'vitest';
import { parseDay } from '../../../../../src/engine/calendar/day';
import { formatDay, spellDates } from '../../../../../src/ui/kit/format/date';
import {
  formatMoney,
  formatNumber,
  formatPercent,
  formatPoints,
  formatSignedPercent,
} from '../../../../../src/ui/kit/format/number';
import { parseFigure } from '../../../../../src/ui/kit/format/parseFigure';

test.each([
  [formatNumber(1234.5), '1,234.50'],
  [formatNumber(-0.001), '0.00'],
  [formatNumber(NaN), '–'],
  [formatPercent(undefined), '–'],
  [formatSignedPercent(0.1234), '+12.34%'],
  [formatSignedPercent(-0.1234, 1), '−12.3%'],
  [formatSignedPercent(-0.00001), '0.00%'],
  [formatPoints(0.012), '+1.20\u00a0pts'],
  [formatMoney(-5), '−$5.00'],
  [formatMoney(243.08, 'GBp'), '243.08\u00a0GBp'],

  [formatDay(parseDay('2023-03-30')), 'Mar 30, 2023'],
  [spellDates('Merger on 2023-03-30, not 2023-02-30'), 'Merger on Mar 30, 2023, not 2023-02-30'],
])('a figure is shown as %s', (shown, expected) => {
  expect(shown).toBe(expected);
});

test.each([
  ['1,250.5', 1250.5],
  [' $500M ', 500_000_000],
  ['−3', -3],
  ['.5', 0.5],
  ['1,5', undefined],
  ['0,125', undefined],
  ['1.2.3', undefined],
  ['12abc', undefined],
  ['', undefined],
])('typing "%s" gives %s', (text, expected) => {
  expect(parseFigure(text)).toBe(expected);
});

test('a typed percentage becomes a fraction without binary noise', () => {
  expect(parseFigure('4.1%', -2)).toBe(0.041);
});
