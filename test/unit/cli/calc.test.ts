import { mkdtempSync, readFileSync, readdirSync, rmSync, existsSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach, expect, test, vi } from 'vitest';
import { run as calc } from '../../../src/cli/commands/calc';
import { preset } from '../../../src/engine/rules/presets';

const folder = mkdtempSync(join(tmpdir(), 'calc-'));
afterAll(() => rmSync(folder, { recursive: true }));
afterEach(() => vi.restoreAllMocks());

function file(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

async function printed(...args) {
  const write = vi.spyOn(process.stdout, 'write').mockReturnValue(true);
  vi.spyOn(console, 'error').mockReturnValue();
  await calc(args);
  return write.mock.calls.map(([text]) => text).join('');
}

const prices = file(
  'prices.csv',
  'date,symbol,close,volume\n2024-01-05,A,200,1\n2024-01-08,A,200.01,1\n2024-01-09,A,210,1\n',
);

test('calc prints levels rounded half up', async () => {
  expect(await printed('equal-weight', prices)).toBe(
    'date,pr,gtr,ntr\n2024-01-05,100.00,100.00,100.00\n2024-01-08,100.01,100.01,100.01\n2024-01-09,105.00,105.00,105.00\n',
  );
});

test('it takes an edited rule book, a launch on a closed day, an end and a number of decimals', async () => {
  const book = file('book.json', JSON.stringify({ ...preset('price-weighted'), base: { value: 1000 } }));
  expect(await printed(book, prices, '--from', '2024-01-06', '--to', '2024-01-08', '--decimals', '0')).toBe(
    'date,pr,gtr,ntr\n2024-01-08,1000,1000,1000\n',
  );
});

test('with --out it writes the four files', async () => {
  const out = join(folder, 'out');
  await printed('equal-weight', prices, '--out', out);
  const headers = readdirSync(out).map(
    (name) => `${name}: ${readFileSync(join(out, name), 'utf8').split(/[,\n]/, 3)}`,
  );
  expect(headers).toEqual([
    'decisions.csv: effective_date,symbol,status',
    'ledger.csv: date,event,symbol',
    'levels.csv: date,pr,gtr',
    'reviews.csv: effective_date,symbol,weight',
  ]);
});

test.each([
  [['nothing', prices], 'neither a file nor a preset'],
  [['equal-weight'], 'needs a rule book and data'],
  [['equal-weight', prices, '--from', '1/5/2024'], '--from must be a date'],
  [['equal-weight', prices, '--from', '2030-01-01'], 'the prices run from 2024-01-05 to 2024-01-09'],
  [['equal-weight', prices, '--decimals', '1.5'], '--decimals must be a whole number'],
  [['indxx-cloud', prices], 'looks back 6 months'],
  [[file('bad.json', '{"version": 1}'), prices], 'bad.json: The rule book is not valid: name is missing'],
])('a faulty request is refused with its cause: %#', async (args, cause) => {
  await expect(printed(...args)).rejects.toThrow(cause);
});

const DAILY = '../shared/cases/us-stocks/data/daily';

test.skipIf(!existsSync(DAILY)).each(['AAPL', 'KO', 'T'])(
  `GTR of %s alone follows the vendor's adjusted close, where ${DAILY} exists`,
  async (symbol) => {
    const path = `${DAILY}/${symbol}.csv`;
    const column = (text, position) =>
      text
        .trim()
        .split('\n')
        .slice(1)
        .map((line) => Number(line.split(',')[position]));
    const adjusted = column(readFileSync(path, 'utf8'), 2);
    const gtr = column(await printed('equal-weight', path, '--decimals', '8'), 2);
    expect(gtr).toHaveLength(adjusted.length);
    expect(
      Math.max(...gtr.map((level, k) => Math.abs(level / 100 / (adjusted[k] / adjusted[0]) - 1))),
    ).toBeLessThan(1e-4);
  },
);
