import type { OpenTable } from '../tables/OpenTable';
import type { ReadTable } from './tableReader';

export function isChosen({ choices, layout }: OpenTable): boolean {
  return layout.native || choices.kind !== undefined || layout.columns.some(({ rank }) => rank < 0);
}

/** Its kind rests on a guess: it has no header, or its headers left a doubt. */
export function isGuessed({ origin, questions, layout }: OpenTable): boolean {
  return (
    origin.headerless ||
    layout.presumedClose !== undefined ||
    questions.some(({ topic }) => topic === 'columns' || topic === 'kind')
  );
}

/** Nothing in it says whose figures they are. */
function isNameless({ layout, origin }: OpenTable): boolean {
  return (
    !layout.columns.some(
      ({ role, symbol }) => role === 'symbol' || /^[A-Z\d.^=-]{1,10}$/.test(symbol ?? ''),
    ) && origin.sheet !== origin.symbol
  );
}

/**
 * A file may have more than it is imported for: a sheet of returns, a side calculation. Beside a table that was
 * read soundly, such a one is left out with a word, and can neither refuse the file nor add to the data.
 * A fault in any other table is thrown.
 */
export function omitSideTables(tables: readonly ReadTable[]): void {
  const read = tables.filter(({ table }) => (table.layout.kind ?? 'skip') !== 'skip');
  const sound = read.filter(
    ({ table, fault }) =>
      !fault &&
      table.rows > 0 &&
      (!isGuessed(table) || (table.layout.kind === 'holdings' && table.column('quantity'))),
  );
  const isStatement = sound.some(({ table }) => table.layout.kind === 'holdings');
  for (const each of read) {
    const { table, fault } = each;
    const isTrouble = fault !== undefined || table.questions.some(({ blocking }) => blocking);
    const isPositions = table.layout.kind === 'holdings' && (isStatement || !isTrouble);
    const besideStatement =
      isStatement && !isPositions && (isTrouble || isGuessed(table) || isNameless(table));
    const besideData =
      !isPositions &&
      isGuessed(table) &&
      (isTrouble || table.origin.headerless) &&
      sound.some((other) => other !== each);
    if ((besideStatement || besideData) && !isChosen(table)) {
      const why = fault
        ? `could not be read (${fault.message.replace(`${table.origin.place}, `, '').replace(/\.$/, '')})`
        : 'seems to be an aside';
      table.omit(
        `the table on line ${table.origin.headerLine} ${why}, and is left out. Say what it holds if it is needed.`,
      );
      [each.content, each.fault] = [{}, undefined];
    }
  }
  const [fault] = tables.flatMap((each) => each.fault ?? []);
  if (fault) throw fault;
}
