import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { medians, ms, report, timed } from './measure';

const DATA = '../shared/cases/us-stocks/data';

export async function benchCommand() {
  if (!existsSync(DATA)) return console.log(`calc on real data is skipped: ${DATA} is not there.`);
  const node = (...args) => timed(() => execFileSync(process.execPath, args, { stdio: 'ignore' }));
  const [reading, calc] = await medians(
    7,
    1,
    () => node('test/bench/readCells.js', DATA),
    () => node('dist/cli/indexwright.js', 'calc', 'indxx-superdividend', DATA),
  );
  report(
    'calc indxx-superdividend on us-stocks',
    calc / reading,
    '×',
    { atMost: 3 },
    `${ms(calc)} against ${ms(reading)}`,
  );
}
