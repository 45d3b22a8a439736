import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { run } from '../../../src/cli/commands/convert';

let folder: string;
const at = (name: string) => join(folder, name);

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'convert-'));
  mkdirSync(at('in'));
  writeFileSync(at('in/quotes.csv'), 'Date,Close/Last,Volume\n01/17/2024,$2.50,20\n01/16/2024,$2.00,10\n');
  writeFileSync(at('in/BOLT.csv'), 'Date,Close,Adj Close\n2024-01-16,100,98\n2024-01-17,98,98\n');
});

afterEach(() => {
  vi.restoreAllMocks();
  rmSync(folder, { recursive: true });
});

async function convert(...args: string[]) {
  const write = vi.spyOn(process.stdout, 'write').mockClear().mockReturnValue(true);
  const warn = vi.spyOn(console, 'error').mockClear().mockReturnValue();
  await run(args);
  return { out: write.mock.calls.map(([part]) => part).join(''), warnings: warn.mock.calls.flat() };
}

it('prints each kind under its name, rows by symbol then date', async () => {
  expect(await convert(at('in'), '--symbol', 'ACME')).toEqual({
    warnings: [],
    out: `# prices.csv
date,symbol,close,volume
2024-01-16,ACME,2,10
2024-01-17,ACME,2.5,20
2024-01-16,BOLT,100,
2024-01-17,BOLT,98,
# securities.csv
symbol,name,issuer,type,exchange,listing_country,domicile,currency,sector,description,price_basis
ACME,,,,,,,,,,split_adjusted
BOLT,,,,,,,,,,split_adjusted
# actions.csv
date,symbol,type,amount,currency,ratio,price,other_symbol,treatment,amount_basis
2024-01-17,BOLT,dividend,2,,,,,,split_adjusted
`,
  });
});

it('writes a data set that converts to the same again', async () => {
  const { out } = await convert(at('in'));
  await convert(at('in'), '--out', at('out/set'));
  expect(readdirSync(at('out/set'))).toEqual(['actions.csv', 'prices.csv', 'securities.csv']);
  expect(out).toContain(readFileSync(at('out/set/prices.csv'), 'utf8'));
  expect(await convert(at('out/set'))).toEqual({ out, warnings: [] });
});

it('warns of what a file lacks, and names the flag', async () => {
  const { out, warnings } = await convert(at('in/quotes.csv'));
  expect(out).toContain('2024-01-16,QUOTES,2,10');
  expect(warnings).toEqual([
    expect.stringMatching(/quotes.csv: .* read as QUOTES. Settle it with --symbol TICKER.$/),
  ]);
});

it('refuses what is ambiguous, and takes flags for all files or for one', async () => {
  writeFileSync(at('in/odd.csv'), 'Day,Bid,Final\n01/02/2024,1.5,2.5\n');
  await expect(convert(at('in'))).rejects.toThrow(/odd.csv: .*Settle it with --/);
  const flags = [
    '--date-order',
    'odd.csv=dmy',
    '--column',
    'close=final',
    '--currency',
    'odd.csv=GBp',
    '--symbol',
    'odd.csv=X.L',
  ];
  const { out } = await convert(at('in'), ...flags);
  expect(out).toContain('2024-02-01,X.L,2.5,\n');
  expect(out).toMatch(/^BOLT,{10}split_adjusted$[^]*^X.L,{7}GBX,/m);
});

it("renames one file's ticker", async () => {
  expect((await convert(at('in/BOLT.csv'), '--symbol', 'NUT')).out).not.toContain('BOLT');
});

it('prints positions as holdings, with cash as $CASH', async () => {
  writeFileSync(
    at('p.csv'),
    'Symbol,Description,Qty,Market Value\nACME,=Acme,10,"$1,000.00"\nCash,,,$5.25\nTotal,,,"$1,005.25"\n',
  );
  expect((await convert(at('p.csv'))).out).toBe(
    "# holdings.csv\nsymbol,name,quantity,weight,value\nACME,'=Acme,10,,1000\n$CASH,Cash,,,5.25\n",
  );
});

it.each([
  [['--date-order', 'ydm'], '--date-order takes mdy, dmy, ymd, not "ydm".'],
  [['--currency', 'bucks'], '"bucks" is no value for --currency CODE.'],
  [['--column', 'close=Nothing'], '--column names "Nothing", and no table has that header.'],
  [['--symbol', 'other.csv=A'], 'A flag names other.csv, which is not among the files read.'],
  [['absent.csv'], 'absent.csv: there is no such file or folder.'],
])('rejects %j', async (args, message) => {
  await expect(convert(at('in'), ...args)).rejects.toThrow(message);
});
