import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, expect, it, vi } from 'vitest';
import { run } from '../../../src/cli/commands/trades';

const FILES = ['test/fixtures/portfolio/positions.csv', 'test/fixtures/portfolio/target.csv'];

async function trades(...args) {
  const write = vi.spyOn(process.stdout, 'write').mockReturnValue(true);
  const warn = vi.spyOn(console, 'error').mockImplementation(() => undefined);
  await run([...FILES, ...args]);
  return { lines: write.mock.calls.join('').trim().split('\n'), warnings: warn.mock.calls.join('\n') };
}

afterEach(() => vi.restoreAllMocks());

it('prints sales as negative, sells what the target lacks at value ÷ quantity, and leaves the bond', async () => {
  const { lines, warnings } = await trades('--account', '0001');
  expect(lines).toEqual([
    'symbol,quantity,price,amount',
    'QALP,-40,50,-2000.00',
    'QOLD,-10.5,20,-210.00',
    'QBAY,60,30,1800.00',
    'QCRE,10,120,1200.00',
  ]);
  expect(warnings).toContain('912000AA1');
});

it('trades several accounts as one, and says so', async () => {
  const { lines, warnings } = await trades('--fractional');
  expect(lines).toContain('QCRE,13.333333,120,1600.00');
  expect(warnings).toContain('are traded as one');
});

it.each([[['--cash', '-800']], [['--cash=-800']]])('withdraws with %j', async (flags) => {
  const { lines } = await trades('--account', '0002', ...flags);
  expect(lines.slice(1)).toEqual(['QBAY,-38,30,-1140.00', 'QALP,12,50,600.00', 'QCRE,2,120,240.00']);
});

it('only buys, in trades of the minimum size, and pays the fee', async () => {
  const { lines } = await trades('--account', '0002', '--buy-only', '--min-trade', '300', '--fee', '1');
  expect(lines.slice(1)).toEqual(['QALP,9,50,450.00']);
});

it.each([
  [['--cash', '-9000'], 'cannot pay for the withdrawal of $9,000.00'],
  [['--cash', 'lots'], '--cash needs a number'],
  [['--fee', '-1'], '--fee cannot be negative'],
  [['--account', 'XXXX'], 'must match one account'],
  [['--gains-budget', '-5'], '--gains-budget cannot be negative'],
  [['--short-rate', '24'], '--short-rate is a fraction'],
  [['--max-names', '2.5'], '--max-names must be a whole number'],
  [['--aim', 'tracking'], 'Give it with --data'],
  [['--account-type', 'ISA'], '--account-type must be taxable'],
  [['third.csv'], 'a holdings file and a target file'],
])('refuses %j', (flags, why) => expect(trades(...flags)).rejects.toThrow(why));

it('writes the lots, the account afterwards and a summary, and reads that account again', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'trades-'));
  const [account, target, out] = ['account.csv', 'target.csv', 'out'].map((name) => join(folder, name));
  const lots = ['QALP,100,5000,10000,2025-03-22', 'QALP,100,5000,5000,2025-05-31', 'QOLD,10,500,,2020-01-10'];
  writeFileSync(account, ['symbol,quantity,value,cost,acquired', ...lots].join('\n'));
  writeFileSync(target, 'symbol,weight,price\nQALP,0.476190476,50\nQBAY,0.523809524,50\n');
  const write = vi.spyOn(process.stdout, 'write').mockReturnValue(true);
  const rowsOf = (name) =>
    readFileSync(join(out, `${name}.csv`), 'utf8')
      .trim()
      .split('\n')
      .slice(1);

  await run([account, target, '--as-of', '2025-06-30', '--out', out]);
  expect(rowsOf('lots')).toEqual([
    'QALP,2025-03-22,100,10000.00,5000.00,-5000.00,short,5000.00',
    'QOLD,2020-01-10,10,,500.00,,long,',
  ]);
  expect(rowsOf('holdings')).toEqual([
    'QALP,100,5000.00,10000.00,2025-02-20',
    'QBAY,110,5500.00,5500.00,2025-06-30',
    '$CASH,,0.00,,',
  ]);
  expect(rowsOf('summary')).toContain('net_gain,0.00');
  await run([join(out, 'holdings.csv'), target, '--as-of', '2025-06-30', '--gains-budget', '0']);
  expect(write).toHaveBeenLastCalledWith('symbol,quantity,price,amount\n');
});
