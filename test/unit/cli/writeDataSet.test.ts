import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { writeDataSet } from '../../../src/cli/writeDataSet';

const PRICES = [{ name: 'prices.csv', parts: () => ['new'] }];
let folder: string;

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'indexwright-'));
  for (const name of ['prices.csv', 'actions.csv', 'notes.txt']) writeFileSync(join(folder, name), 'old');
});
afterEach(() => rmSync(folder, { recursive: true }));

it("sets an earlier run's other files aside, and says so", async () => {
  const warn = vi.spyOn(console, 'error').mockImplementation(() => {});
  await writeDataSet(folder, PRICES, [join(folder, 'notes.txt')]);
  expect(readdirSync(folder).sort()).toEqual(['.actions.csv.old', 'notes.txt', 'prices.csv']);
  expect(readFileSync(join(folder, 'prices.csv'), 'utf8')).toBe('new');
  expect(warn.mock.calls[0][0]).toMatch(/actions.csv from an earlier run/);
  warn.mockRestore();
});

it.each(['prices.csv', 'actions.csv', '.'])('does not replace its own input, %s', async (input) => {
  await expect(writeDataSet(folder, PRICES, [join(folder, input)])).rejects.toThrow(/which it reads/);
  expect(readFileSync(join(folder, 'prices.csv'), 'utf8')).toBe('old');
});
