import type { AssetKind, Statement, StatementLine } from '../../../engine/portfolio/account/statement';
import { quote } from '../../cells/cellText';
import { shortList } from '../../../engine/text/lists';
import { filledCells } from '../../tables/findTable';
import type { OpenTable } from '../../tables/OpenTable';
import { defined } from '../tableReader';

const NOT_SHARES: readonly (readonly [AssetKind, string])[] = [
  ['option', 'options'],
  ['bond', 'bonds'],
  ['other', 'derivatives and holdings with no ticker'],
];

function totalWeight(lines: readonly StatementLine[]): number {
  return lines.reduce((sum, { weight = 0 }) => sum + weight, 0);
}

/** Why a fund's further table is not part of its holdings, if it is not. */
function reasonToOmit(
  table: OpenTable,
  { source, lines }: Statement,
  earlier: readonly StatementLine[],
): string | undefined {
  if (source !== 'fund' || earlier.length === 0 || table.choices.kind) return undefined;
  const held = new Set(earlier.flatMap((line) => (line.kind === 'security' ? line.symbol : [])));
  const repeats = lines.filter((line) => held.has(line.symbol)).length;
  if (repeats > held.size / 2 || totalWeight(earlier) + totalWeight(lines) > 1.5)
    return "gives a fund's holdings a second time";
  const title = table.origin.titles.slice(-1).flatMap(filledCells)[0] ?? '';
  if (!/fixed income|bond|reserves|short.term|cash/i.test(title)) return undefined;
  return `holds ${quote(title)}, not shares (${lines.length} rows, ${(100 * totalWeight(lines)).toFixed(2)}% of the fund)`;
}

/** One file's tables of holdings, such as a broker's accounts, as one statement. */
export function joinStatements(parts: readonly { table: OpenTable; statement: Statement }[]): Statement {
  let lines: readonly StatementLine[] = [];
  for (const { table, statement } of parts) {
    const reason = statement.lines.length > 0 ? reasonToOmit(table, statement, lines) : undefined;
    if (reason) table.omit(`the table on line ${table.origin.headerLine} ${reason}, and is left out.`);
    else lines = lines.concat(statement.lines);
  }
  const [{ table, statement }] = parts;
  for (const [kind, words] of NOT_SHARES) {
    const symbols = lines.filter((line) => line.kind === kind).map((line) => line.symbol);
    if (symbols.length > 0)
      table.warn(`${words} are listed but not priced or traded: ${shortList(symbols, 4)}.`);
  }
  return defined({
    ...statement,
    asOf: parts.find((part) => part.statement.asOf !== undefined)?.statement.asOf,
    lines,
  });
}
