import { capitalised } from '../engine/text/capitalised';

// Apart from the schemas, which the first screen does not load.

const NOUNS = {
  dataSets: 'data set',
  indices: 'index',
  scenarios: 'scenario',
  portfolios: 'portfolio',
  layouts: 'file layout',
  settings: 'settings record',
};

export type TableName = keyof typeof NOUNS;

interface Titled {
  readonly id: string;
  readonly name?: string;
  readonly book?: { readonly name: string };
  readonly model?: object;
}

export function nounOf(table: TableName): string {
  return NOUNS[table];
}

export function nameOf(record: Titled): string | undefined {
  return (record.book ?? record).name;
}

/** A record as a sentence names it: the index “Cloud”. */
export function titleOf(table: TableName, record: Titled, capital = false): string {
  const name = nameOf(record);
  const noun = record.model ? 'model' : nounOf(table);
  const unnamed = table === 'settings' ? 'Settings' : `a remembered ${noun}`;
  const title = name === undefined ? unnamed : `the ${noun} “${name}”`;
  return capital ? capitalised(title) : title;
}
