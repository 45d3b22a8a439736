import { cpus } from 'node:os';
import { BROWSER_PARTS } from './browser';
import { benchCommand } from './command';
import { benchEngine } from './engine';
import { benchFilings } from './filings';
import { benchTrades } from './trades';

const PARTS = {
  engine: benchEngine,
  trades: benchTrades,
  filings: benchFilings,
  command: benchCommand,
  ...BROWSER_PARTS,
};
const asked = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
const wanted = asked.flatMap((part) => (part === 'browser' ? Object.keys(BROWSER_PARTS) : part));

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}\n`);
for (const part of wanted) {
  if (!(part in PARTS)) throw new Error(`The parts are ${Object.keys(PARTS).join(', ')}, not "${part}".`);
  await PARTS[part]();
}
