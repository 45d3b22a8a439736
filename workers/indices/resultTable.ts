import type { IndexRun } from '../../src/engine/index/calculation/indexRun';
import {
  decisionsTable,
  ledgerTable,
  levelsTable,
  reviewsTable,
} from '../../src/engine/index/results/resultTables';
import { ledgerLines } from '../../src/engine/model/modelLedger';
import type { Table } from '../../src/engine/Table';

const TABLES = {
  levels: levelsTable,
  weights: reviewsTable,
  decisions: decisionsTable,
  ledger: (run: IndexRun) => ledgerTable(run, ledgerLines(run)),
};

export type ResultName = keyof typeof TABLES;
export const RESULTS = Object.keys(TABLES) as ResultName[];

/** Levels are decimal text, which a workbook must get as numbers to calculate with. */
export function resultTable(run: IndexRun, name: ResultName, forWorkbook = false): Table {
  const table = { ...TABLES[name](run), name };
  if (name !== 'levels' || !forWorkbook) return table;
  return {
    ...table,
    rows: table.rows.map(([date, ...levels]) => [date, ...levels.map((level) => level && Number(level))]),
  };
}
