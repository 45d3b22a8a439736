import { expect, test } from 'vitest';
import { parseDay } from '../../../../../src/engine/calendar/day';
import { sortRows, toTable } from '../../../../../src/ui/kit/controls/column';

const own = { key: 'own', label: 'Own', value: (row) => row };

test('blanks sort last in both directions', () => {
  const rows = [2, null, -10, NaN, 10];
  expect(sortRows(rows, own)).toEqual([-10, 2, 10, null, NaN]);
  expect(sortRows(rows, own, true)).toEqual([10, 2, -10, null, NaN]);
});

test('text sorts without regard to case, and by the value of its digits', () => {
  expect(sortRows(['b', 'A10', 'a9'], own)).toEqual(['a9', 'A10', 'b']);
});

test('an export has unrounded figures and ISO dates, and no column of controls', () => {
  const columns = [
    { key: 'day', label: 'Day', day: true, value: (row) => row.day },
    { key: 'weight', label: 'Weight', value: (row) => row.weight, format: () => '12%' },
    { key: 'menu', label: 'Menu' },
  ];
  expect(toTable('Weights', columns, [{ day: parseDay('2024-02-29'), weight: 0.123456 }])).toEqual({
    name: 'Weights',
    columns: ['Day', 'Weight'],
    rows: [['2024-02-29', 0.123456]],
  });
});
