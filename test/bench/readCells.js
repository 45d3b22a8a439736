// The baseline for a whole run of calc: it only reads a folder's files and turns their cells into numbers.
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';

const folder = process.argv[2];
let total = 0;
for (const name of readdirSync(folder, { recursive: true })) {
  if (!name.endsWith('.csv')) continue;
  for (const line of readFileSync(join(folder, name), 'utf8').split('\n')) {
    for (const cell of line.split(',')) total += Number(cell) || 0;
  }
}
console.log(total);
