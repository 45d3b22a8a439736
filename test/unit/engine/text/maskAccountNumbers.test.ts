import { expect, it } from 'vitest';
import { maskAccountNumbers } from '../../../../src/engine/text/maskAccountNumbers';

it.each([
  ['Individual Z12345678', 'Individual …5678'],
  ['Roth IRA (1234-5678)', 'Roth IRA (…5678)'],
  ['CMA 5XY-12345', 'CMA …2345'],
  ['Joint 123 456 7890', 'Joint …7890'],
  ['U1234567 and U7654321', '…4567 and …4321'],
  ['Positions_87654321', 'Positions_…4321'],
  ['Brokerage87654321', 'Brokerage…4321'],
  ['Max 12345678', 'Max …5678'],
  ['Trust XXXX-56789', 'Trust …6789'],
])('shows %s as %s', (name, shown) => {
  expect(maskAccountNumbers(name)).toBe(shown);
});

it.each(['Individual XXXX-1234', 'Smith 401k 2024', '60/40 from 2020-11-15', 'Plan 529'])(
  'leaves %s alone',
  (name) => {
    expect(maskAccountNumbers(name)).toBe(name);
  },
);
