import { listText } from '../engine/text/lists';
import { counted } from '../engine/text/numbers';
import { TABLES, type Change } from './library';
import { changedFields, startOf } from './merge';
import type { DataSet, TableName } from './records';
import { nameOf, nounOf, titleOf } from './titles';
import { valuesText } from './valuesText';

/** Fields whose names would mean little to the user. One that is opened stands for all within it. */
const FIELD_WORDS: Partial<Record<string, string>> = {
  'book.name': 'name',
  'book.description': 'description',
  book: 'rules',
  model: 'holdings',
  rules: 'trade rules',
  dataSetId: 'data set',
  parts: 'market data',
  notes: 'ignored findings',
  overlay: 'changes',
  priceOverrides: 'prices',
  backtest: 'back-test',
  firmLogo: 'logo',
  riskFreeRate: 'risk-free rate',
  withholding: 'withholding rates',
};

/** What an edit changed, in words: "holdings and target". */
export function fieldsText({ table, before, after }: Change): string {
  const words = (before && after ? changedFields(table, before, after) : []).map((field) => {
    const [outer] = field.split('.');
    return FIELD_WORDS[field] ?? FIELD_WORDS[outer] ?? outer.replace(/[A-Z]/g, ' $&').toLowerCase();
  });
  return listText([...new Set(words)], { most: 4 });
}

/** "2 indices and 1 scenario". */
export function countsText(changes: readonly Change[]): string {
  return listText(
    TABLES.flatMap((table: TableName) => {
      const count = changes.filter((change) => change.table === table).length;
      return count > 0 ? counted(count, nounOf(table), table === 'indices' ? table : undefined) : [];
    }),
  );
}

/** The import that a change made, if it made one. */
export function importOf({ table, before, after }: Change): { files: string } | undefined {
  if (table !== 'dataSets' || !after) return undefined;
  const [old, now] = [before, after].map((dataSet) => (dataSet as DataSet | undefined)?.notes.imports ?? []);
  return now.length >= old.length && JSON.stringify(now) !== JSON.stringify(old) ? now.at(-1) : undefined;
}

function withValues(text: string, change: Change): string {
  const values = valuesText(change);
  return values ? `${text}: ${values}` : text;
}

function describe(change: Change): string {
  const { table, after } = change;
  const before = startOf(change);
  const record = after ?? before;
  if (!record) return '';
  const title = titleOf(table, record);
  const imported = importOf(change);
  if (imported) return `Imported ${imported.files} into ${title}`;
  if (!after) return `Deleted ${title}`;
  if (!before) return `Added ${title}`;
  const fields = fieldsText({ ...change, before });
  if (fields === 'name') return `Renamed ${titleOf(table, before)} to “${nameOf(after)}”`;
  return fields ? `Changed the ${fields} ${table === 'settings' ? 'in' : 'of'} ${title}` : `Changed ${title}`;
}

/** A line for the history. The first change is the one that was asked for. */
export function describeChanges([first, ...others]: readonly Change[]): string {
  const alike = others.filter(({ before, after }) => !before === !first.before && !after === !first.after);
  return withValues(describe(first), first) + (alike.length > 0 ? `, with ${countsText(alike)}` : '');
}

/** What is given up by a change, as an item of a list. */
export function describeLoss(change: Change): string {
  const { table, before, after, incidental } = change;
  if (!before) return '';
  if (!after) return titleOf(table, before, true);
  const what = `${fieldsText(change)} of ${titleOf(table, before)}`;
  if (!incidental) return withValues(`Later changes to the ${what}`, change);
  if (!('holdings' in before && 'holdings' in after)) return `The ${what}`;
  const losesPrices = before.dataSetId !== after.dataSetId;
  return `The ${what} (its holdings stay${losesPrices ? ', without these prices' : ''})`;
}
