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
  [['third.csv'], 'a holdings file and a target file'],
])('refuses %j', (flags, why) => expect(trades(...flags)).rejects.toThrow(why));
