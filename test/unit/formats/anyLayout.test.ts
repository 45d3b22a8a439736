import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { isoDate } from '../../../src/engine/calendar/day';
import { InputError } from '../../../src/engine/InputError';
import { readSources } from '../../../src/formats/readSources';

const lot = fc.record({
  quantity: fc.integer({ min: 2, max: 900 }),
  paid: fc.integer({ min: 60, max: 140 }),
});
const SECURITIES = [
  ['ALDR', 'Alder Corp', 'Stocks'],
  ['DAY', 'Day Holdings, Inc', 'Stocks'],
  ['TOT', 'Total Energy SE', 'Stocks'],
  ['BRCHX', 'Birch Total Bond Fund', 'Mutual Funds'],
  ['COWZ', 'Cash Cows ETF', 'Mutual Funds'],
];

const accounts = fc.record({
  cash: fc.integer({ min: 500, max: 5_000_000 }),
  positions: fc.subarray(SECURITIES, { minLength: 2 }).chain((chosen) =>
    fc.tuple(
      ...chosen.map(([symbol, name, section]) =>
        fc
          .record({
            cents: fc.integer({ min: 300, max: 60_000 }),
            lots: fc.array(lot, { minLength: 1, maxLength: 3 }),
          })
          .map((rest) => ({ symbol, name, section, ...rest })),
      ),
    ),
  ),
});

const layouts = fc.record({
  headers: fc.constantFrom(
    ['Quantity', 'Price', 'Market Value', 'Cost Basis'],
    ['Qty', 'Last $', 'Ending Value', 'Book Cost'],
    ['Units Owned', 'Latest Quote', 'Worth Today', 'Amount Invested'],
    ['Shares', 'Price', 'Value', 'Unrealized Gain/Loss $'],
  ),
  order: fc.shuffledSubarray([0, 1, 2, 3], { minLength: 4 }),
  sections: fc.constantFrom('none', 'headings', 'subtotals', 'sums in headings', 'tables'),
  lots: fc.constantFrom(
    'none',
    'rows',
    'under, dated in place of the ticker',
    'under, with no ticker',
    'ticker on the first',
  ),
  money: fc.constantFrom('plain', 'dollars', 'commas'),
  foreign: fc.boolean(),
  cash: fc.constantFrom('row', 'at par', 'shifted', 'above'),
  total: fc.constantFrom('none', 'Total', 'Account Total', '', 'above'),
  notes: fc.boolean(),
  unquoted: fc.boolean(),
});

const dayOfLot = (at: number) => [`2021-03-${15 + at}`, `03/${15 + at}/2021`];
const costOf = ({ cents }, { quantity, paid }) => Math.round((cents * quantity * paid) / 100);
const sum = (figures: number[]) => figures.reduce((all, each) => all + each, 0);
const worthOf = (positions) =>
  sum(positions.flatMap(({ cents, lots }) => lots.map(({ quantity }) => cents * quantity)));

/** The account as a statement in one layout. Amounts are in cents until they are written. */
function statementOf({ cash, positions }, layout, stated = worthOf(positions) + cash): string {
  const money = (cents: number) => {
    const text = (Math.abs(cents) / 100).toLocaleString(layout.money === 'commas' ? 'de-DE' : 'en-US', {
      minimumFractionDigits: 2,
      useGrouping: layout.money !== 'plain',
    });
    if (layout.money === 'dollars') return cents < 0 ? `($${text})` : `$${text}`;
    return cents < 0 ? `-${text}` : text;
  };
  const dated = layout.lots !== 'none' && !layout.lots.includes('in place');
  const line = (symbol, name, figures: string[], date = '', rate = '') => [
    symbol,
    name,
    ...layout.order.map((at) => figures[at] ?? ''),
    ...(dated ? [date] : []),
    ...(layout.foreign ? [rate] : []),
  ];
  const held = (position, lots, symbol, name, date = '') => {
    const quantity = sum(lots.map((each) => each.quantity));
    const [value, cost] = [position.cents * quantity, sum(lots.map((each) => costOf(position, each)))];
    const rate = layout.foreign && position.symbol === 'TOT' ? 8 : 1;
    const last = layout.headers[3].includes('Gain') ? value - cost : cost;
    return line(
      symbol,
      name,
      [String(quantity), money(position.cents * rate), money(value), money(last)],
      date,
      String(rate),
    );
  };
  const rowsOf = (position) => {
    const { symbol, name, lots } = position;
    const whole = held(position, lots, symbol, name);
    const each = (labels) =>
      lots.map((one, at) => held(position, [one], ...(labels(at) as [string, string]), dayOfLot(at)[1]));
    if (layout.lots === 'none') return [whole];
    if (layout.lots === 'rows') return each(() => [symbol, name]);
    if (layout.lots === 'ticker on the first') return each((at) => (at === 0 ? [symbol, name] : ['', '']));
    return [whole, ...each((at) => [dated ? '' : `  ${dayOfLot(at)[1]}`, ''])];
  };
  const valueOnly = (label, cents) => line(label, '', ['', '', money(cents)]);
  const header = line('Symbol', 'Description', layout.headers, 'Date Acquired', 'FX Rate');

  const rows = [
    ...(layout.notes
      ? [['Positions as of 06/13/2025'], ['Brokerage ...4321', '', 'Prices are delayed']]
      : []),
    ...(layout.cash === 'above' ? [['Cash balance:', money(cash)]] : []),
    ...(layout.total === 'above' ? [['Total account value:', money(stated)]] : []),
    ...(layout.sections === 'tables' ? [] : [[], header]),
  ];
  for (const section of new Set(positions.map((each) => each.section))) {
    const own = positions.filter((each) => each.section === section);
    if (layout.sections === 'tables') rows.push([], [section], header);
    else if (layout.sections === 'sums in headings') rows.push(valueOnly(section, worthOf(own)));
    else if (layout.sections !== 'none') rows.push([section]);
    rows.push(...own.flatMap(rowsOf));
    if (layout.sections === 'subtotals') rows.push(valueOnly(`Subtotal of ${section}`, worthOf(own)));
  }
  const atPar = line(
    '',
    'Insured deposit program',
    [money(cash).replace('$', ''), money(100), money(cash)],
    '',
    '1',
  );
  if (layout.cash === 'row') rows.push(valueOnly('Cash & Cash Investments', cash));
  if (layout.cash === 'at par') rows.push(atPar);
  if (layout.cash === 'shifted') rows.push(['CASH', ...atPar.slice(2)]);
  if (!['none', 'above'].includes(layout.total)) rows.push(valueOnly(layout.total, stated));
  if (layout.notes)
    rows.push(
      [],
      ['Buying power', money(123_456)],
      ['Accounts are insured up to 500,000 dollars; see our terms of 01/02/2019.'],
    );

  const separator = layout.money === 'commas' ? ';' : ',';
  const cell = (text: string) =>
    text.includes(separator) && !(layout.unquoted && text.startsWith('Day')) ? `"${text}"` : text;
  return rows.map((cells) => cells.map(cell).join(separator)).join('\n');
}

function expected({ cash, positions }, { lots: kept }) {
  const lines = positions.flatMap((position) =>
    (kept === 'none' ? [position.lots] : position.lots.map((each) => [each])).map((lots, at) => {
      const quantity = sum(lots.map((each) => each.quantity));
      const cost = sum(lots.map((each) => costOf(position, each)));
      return [
        position.symbol,
        quantity,
        position.cents / 100,
        (position.cents * quantity) / 100,
        cost / 100,
        kept === 'none' ? '' : dayOfLot(at)[0],
      ].join(' ');
    }),
  );
  return [...lines, `$CASH ${cash / 100}`];
}

async function readingOf(content: string) {
  const { statements, warnings } = await readSources([{ name: 'positions.csv', content }]);
  // As wherever an account is asked for.
  if (statements.length === 0) throw new InputError('It does not list holdings.');
  const [{ lines, proof }] = statements;
  const account = lines.map(({ symbol, kind, quantity, price, value, cost, acquired }) =>
    kind === 'cash'
      ? `${symbol} ${value}`
      : [symbol, quantity, price, value, cost, acquired ? isoDate(acquired) : ''].join(' '),
  );
  return { account, warnings, agrees: proof.agrees };
}

const RUNS = { seed: 15, numRuns: Number(process.env.RUNS ?? 300) };

describe('one account in many layouts', () => {
  it('is read as that account, with no false alarm', async () => {
    await fc.assert(
      fc.asyncProperty(accounts, layouts, async (account, layout) => {
        // Where no header is known, one shifted row may be all that a section has to go by.
        fc.pre(!(layout.unquoted && layout.headers[0] === 'Units Owned'));
        const text = statementOf(account, layout);
        const { account: read, warnings, agrees } = await readingOf(text);
        expect([read, warnings], text).toEqual([expected(account, layout), []]);
        if (layout.total !== 'none') expect(agrees, text).toBe(true);
      }),
      RUNS,
    );
  }, 120_000);

  it('is never read as another in silence, though a row is lost, doubled or has a cell too many or too few', async () => {
    const damage = fc.constantFrom(
      () => [],
      (row) => [row, row],
      (row, mark) => [row.replace(mark, mark + mark)],
      (row, mark) => [row.replace(mark, '')],
    );
    const totalled = layouts.filter(({ total }) => total !== 'none');
    await fc.assert(
      fc.asyncProperty(accounts, totalled, damage, fc.nat(), async (account, layout, harm, pick) => {
        const rows = statementOf(account, layout).split('\n');
        const holdings = [...rows.keys()].filter((at) =>
          account.positions.some(({ symbol }) => rows[at].startsWith(symbol)),
        );
        const at = holdings[pick % holdings.length];
        const text = rows
          .toSpliced(at, 1, ...harm(rows[at], layout.money === 'commas' ? ';' : ','))
          .join('\n');
        const reading = await readingOf(text).catch(
          (error) => void expect(error, text).toBeInstanceOf(InputError),
        );
        const sizes = (lines: string[]) =>
          lines.map((each) =>
            each
              .split(' ')
              .slice(each.startsWith('$') ? 1 : -5, each.startsWith('$') ? 2 : -2)
              .join(' '),
          );
        if (reading?.warnings.length === 0)
          expect(sizes(reading.account), text).toEqual(sizes(expected(account, layout)));
      }),
      RUNS,
    );
  }, 120_000);
});
