import { existsSync, readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { isoDate, monthsBefore, parseDay } from '../../../../src/engine/calendar/day';
import { NYSE } from '../../../../src/engine/calendar/nyse';
import { reviewDaysIn } from '../../../../src/engine/rules/schedule/reviewSchedule';
import { preset } from '../../../../src/engine/rules/presets';

const PUBLISHED = '../shared/cases/nyse-trading-days.csv';

test.skipIf(!existsSync(PUBLISHED))(`the calendar equals ${PUBLISHED}, where that file exists`, () => {
  const published = readFileSync(PUBLISHED, 'utf8').match(/\d{4}-\d\d-\d\d/g);
  expect(Array.from(NYSE.tradingDays(parseDay('1990-01-01'), parseDay(published.at(-1))), isoDate)).toEqual(
    published,
  );
});

const FACTORS = '../shared/filings/factors/F-F_Research_Data_Factors_daily.CSV.gz';

test.skipIf(!existsSync(FACTORS))(`from 1960 it has the days of ${FACTORS}, where that file exists`, () => {
  const traded = gunzipSync(readFileSync(FACTORS))
    .toString()
    .match(/^(19[6-9]|20\d)\d{5}/gm);
  const days = NYSE.tradingDays(parseDay('1960-01-01'), parseDay('2021-12-31'));
  expect(Array.from(days, (day) => isoDate(day).replaceAll('-', ''))).toEqual(traded);
});

test.each([
  ['1968-06-12', false, 'a Wednesday of the paperwork crisis'],
  ['1970-05-29', true, 'the Friday before a Saturday Memorial Day'],
  ['1980-11-04', false, 'the last closed Election Day'],
  ['1984-11-06', true, 'the next presidential election'],
  ['1997-01-20', true, 'Martin Luther King Jr. Day, before it was observed'],
  ['1998-01-19', false, 'Martin Luther King Jr. Day'],
  ['2008-03-21', false, 'an early Good Friday'],
  ['2038-04-23', false, 'the latest possible Good Friday'],
  ['2012-10-30', false, 'Hurricane Sandy'],
  ['2021-06-18', true, 'Juneteenth, before it was observed'],
  ['2021-12-31', true, 'the Friday before a Saturday New Year'],
  ['2022-06-20', false, 'a Sunday Juneteenth'],
  ['2025-01-09', false, 'mourning for President Carter'],
  ['2026-07-03', false, 'a Saturday Independence Day'],
])('%s is open: %s (%s)', (date, open) => {
  expect(NYSE.isTradingDay(parseDay(date))).toBe(open);
});

test.each([
  ['2024-05-31', 3, '2024-02-29'],
  ['2023-05-31', 3, '2023-02-28'],
  ['2024-01-15', 24, '2022-01-15'],
])('%s less %i months is %s', (date, months, expected) => {
  expect(isoDate(monthsBefore(parseDay(date), months))).toBe(expected);
});

test.each(['2023-02-29', '2024-13-01', '1/2/2024'])('%s is refused as a date', (date) => {
  expect(() => parseDay(date)).toThrow(date);
});

test.each([
  ['indxx-cloud', 0, 2024, 3, '2024-03-05 2024-03-20 2024-03-20 2024-03-28'],
  ['ise-cloud', 0, 2008, 3, '2008-01-31 2008-01-31 2008-02-29 2008-03-20'],
  ['solactive-cloud', 0, 2025, 1, '2024-12-24 2024-12-24 2025-01-10 2025-01-10'],
  ['indxx-superdividend', 0, 2024, 2, '2024-02-09 2024-02-29 2024-02-29 2024-02-29'],
  ['indxx-superdividend', 1, 2024, 11, '2024-11-21 2024-11-27 2024-11-27 2024-11-29'],
])('%s rule %i in %i-%i has the four days %s', (id, rule, year, month, expected) => {
  expect(
    Object.values(reviewDaysIn(NYSE, preset(id).schedule[rule], year, month))
      .map(isoDate)
      .join(' '),
  ).toBe(expected);
});
