import { keepApart } from '../../../engine/data/dataset/identity';
import {
  CASH_SYMBOL,
  type AssetKind,
  type Statement,
  type StatementLine,
} from '../../../engine/portfolio/account/statement';
import { shortList } from '../../../engine/text/lists';
import { quote } from '../../cells/cellText';
import { linesText } from '../../cells/linesText';
import { isSum, usualMark } from '../../tables/arithmetic';
import { filledCells } from '../../tables/findTable';
import type { OpenTable } from '../../tables/OpenTable';
import { defined, type ReadTable } from '../tableReader';
import { accountInName } from './labels';
import { periodEnd } from './periodEnd';
import { proveStatement, rowsOfTotal, worthOf } from './proveStatement';
import { amountsAround } from './statedAmounts';
import type { PlacedLine, StatedAmount, TableHoldings } from './tableHoldings';

interface Part extends TableHoldings {
  readonly table: OpenTable;
}

const NOT_SHARES: readonly (readonly [AssetKind, string])[] = [
  ['option', 'options'],
  ['bond', 'bonds'],
  ['other', 'derivatives and holdings with no ticker'],
];

function sumBy(lines: readonly PlacedLine[], figureOf: (held: StatementLine) => number | undefined): number {
  return lines.reduce((sum, { held }) => sum + (figureOf(held) || 0), 0);
}

/** Why a fund's further table is not part of its holdings, if it is not. */
function reasonToOmit({ table, source, lines }: Part, earlier: readonly PlacedLine[]): string | undefined {
  if (source !== 'fund' || earlier.length === 0 || lines.length === 0 || table.choices.kind) return undefined;
  const symbols = new Set(earlier.flatMap(({ held }) => (held.kind === 'security' ? held.symbol : [])));
  const repeats = lines.filter(({ held }) => symbols.has(held.symbol)).length;
  const weight = sumBy(lines, (held) => held.weight);
  if (repeats > symbols.size / 2 || sumBy(earlier, (held) => held.weight) + weight > 1.5)
    return "gives a fund's holdings a second time";
  const title = table.origin.titles.slice(-1).flatMap(filledCells)[0] ?? '';
  if (!/fixed income|bond|reserves|short.term|cash/i.test(title)) return undefined;
  return `holds ${quote(title)}, not shares (${lines.length} rows, ${(100 * weight).toFixed(2)}% of the fund)`;
}

/** A table of names and values that adds up to the other tables is their summary. */
function isSummary({ table, lines }: Part, others: readonly PlacedLine[]): boolean {
  if (table.choices.kind || table.column('quantity') || lines.every(({ held }) => held.kind === 'cash'))
    return false;
  return others.length > 0 && isSum(sumBy(lines, worthOf), sumBy(others, worthOf), others.length);
}

/** A later table may give positions again, or their lots. Each is kept once, from the table that says more of it. */
function withoutRepeats(earlier: readonly PlacedLine[], { table, lines }: Part): PlacedLine[] {
  const keyOf = ({ held }: PlacedLine): string => `${held.account} ${held.symbol}`;
  const quantityIn = (rows: readonly PlacedLine[]): Map<string, number> => {
    const sums = new Map<string, number>();
    for (const row of rows)
      if (row.held.quantity) sums.set(keyOf(row), (sums.get(keyOf(row)) ?? 0) + Number(row.held.quantity));
    return sums;
  };
  const [before, now] = [quantityIn(earlier), quantityIn(lines)];
  const common = [...now.keys()].filter((key) => before.has(key));
  const repeated = new Set(
    common.filter((key) => Math.abs((before.get(key) ?? 0) - (now.get(key) ?? 0)) < 0.005),
  );
  const detail = (rows: readonly PlacedLine[]): number =>
    Number(rows.some(({ held }) => held.cost)) + 2 * Number(rows.some(({ held }) => held.acquired));
  const [old, fresh] = [earlier, lines].map((rows) =>
    detail(rows.filter((row) => common.includes(keyOf(row)))),
  );
  const isLots = fresh >= 2 && old < 2;
  const differing = common.filter((key) => !repeated.has(key));
  if (table.choices.kind || (!isLots && (repeated.size === 0 || differing.length > 0)))
    return [...earlier, ...lines];
  const where = `the table on line ${table.origin.headerLine}`;
  if (!isLots && old === fresh)
    table.warn(
      `${where} gives ${shortList([...new Set(lines.filter((row) => repeated.has(keyOf(row))).map(({ held }) => held.symbol))], 4)} again, and each is counted once.`,
    );
  const astray = [
    ...new Set(lines.filter((row) => differing.includes(keyOf(row))).map(({ held }) => held.symbol)),
  ];
  if (astray.length > 0)
    table.warn(
      `the lots of ${shortList(astray)} in ${where} do not add up to the position, which is read without them.`,
    );
  const replaced = new Set<string>();
  const kept = earlier.flatMap((row) => {
    const key = keyOf(row);
    if (fresh <= old || !repeated.has(key)) return row;
    if (replaced.size === replaced.add(key).size) return [];
    // The lots take their position's place, so that its totals still count them.
    const unitValue = worthOf(row.held) / Number(row.held.quantity);
    return lines
      .filter((lot) => keyOf(lot) === key)
      .map((lot) => {
        const value = Number.isFinite(unitValue)
          ? String(Number((unitValue * Number(lot.held.quantity)).toFixed(6)))
          : undefined;
        return {
          ...lot,
          block: row.block,
          held: defined({ ...row.held, cost: undefined, weight: undefined, value, ...lot.held }),
        };
      });
  });
  return [...kept, ...lines.filter((row) => !common.includes(keyOf(row)))];
}

/** Numbers the blocks through the file. A table that names no account belongs to the last one named. */
function inSequence(parts: readonly Part[]): Part[] {
  let offset = 0;
  let account: string | undefined;
  return parts.map((part) => {
    const first = offset;
    const before = account;
    account = part.account ?? before;
    offset += 1 + [...part.lines, ...part.amounts].reduce((last, { block = 0 }) => Math.max(last, block), 0);
    return {
      ...part,
      lines: part.lines.map((line) => ({
        ...line,
        block: first + line.block,
        held: line.held.account || !before ? line.held : { ...line.held, account: before },
      })),
      amounts: part.amounts.map((each) =>
        each.block === undefined ? each : { ...each, block: first + each.block },
      ),
    };
  });
}

/** The totals and cash in the titles and in the boxes that are not read as tables. */
function amountsInMargins(tables: readonly ReadTable[], parts: readonly Part[]): StatedAmount[] {
  const within = new Set(
    parts.flatMap(({ table, amounts }) => amounts.map(({ line }) => `${table.origin.place} ${line}`)),
  );
  return tables.flatMap(({ table }) => {
    const { titles, place } = table.origin;
    const box = table.layout.kind === undefined ? table.firstRows() : [];
    const rows = [...titles, ...box].filter(({ line }) => within.size < within.add(`${place} ${line}`).size);
    const amounts = amountsAround(rows, usualMark(rows));
    if (amounts.some(({ line }) => box.some((row) => row.line === line)))
      table.layout = { ...table.layout, kind: 'skip' };
    return amounts;
  });
}

/** Cash that stands outside the table of positions is the account's, unless the table has it already. */
function withStatedCash(
  lines: readonly PlacedLine[],
  amounts: readonly StatedAmount[],
): { lines: readonly PlacedLine[]; amounts: StatedAmount[] } {
  const others = amounts.filter(({ what }) => what !== 'cash');
  const accounts = new Set(lines.map(({ held }) => held.account));
  const unplaced: StatedAmount[] = [];
  let all = lines;
  for (const cash of amounts.filter(({ what, amount }) => what === 'cash' && amount !== 0)) {
    const account = accounts.size === 1 ? [...accounts][0] : cash.account;
    const own = all.filter(({ held }) => held.account === account);
    const asTotal = { ...cash, block: undefined };
    if (
      rowsOfTotal(
        asTotal,
        all.filter(({ held }) => held.kind === 'cash' || held.assetClass === 'Cash'),
      )?.length
    )
      continue;
    const last = own.at(-1);
    const held = defined<StatementLine>({
      symbol: CASH_SYMBOL,
      kind: 'cash',
      name: cash.label,
      value: String(cash.amount),
      account,
      currency: last?.held.currency,
    });
    const added =
      last && all.toSpliced(all.indexOf(last) + 1, 0, { held, line: cash.line, block: last.block });
    const completes =
      added &&
      others.some((total) => total.what === 'total' && !rowsOfTotal(total, all) && rowsOfTotal(total, added));
    if (added && (completes || own.every((line) => line.held.kind !== 'cash'))) all = added;
    else unplaced.push(cash);
  }
  return { lines: all, amounts: [...others, ...unplaced] };
}

/** A box above the positions may say what each numbered account is, such as a Roth IRA. */
function withAccountNames(lines: StatementLine[], tables: readonly ReadTable[]): StatementLine[] {
  const rows = tables
    .flatMap(({ table }) => [
      ...table.origin.titles,
      ...(table.layout.kind === 'holdings' ? [] : table.firstRows()),
    ])
    .map(filledCells);
  const nameOf = (account: string): string | undefined =>
    rows
      .find((cells) => cells.includes(account))
      ?.find((text) => text !== account && text.length < 50 && accountInName(text));
  const names = new Map(
    [...new Set(lines.flatMap(({ account }) => account ?? []))].map((account) => [
      account,
      accountInName(account) ? undefined : nameOf(account),
    ]),
  );
  return lines.map((line) =>
    defined({ ...line, accountName: line.accountName ?? names.get(line.account ?? '') }),
  );
}

/** One file's tables of holdings, such as a broker's accounts, as one statement that is checked against the file. */
export function joinStatements(tables: readonly ReadTable[]): Statement | undefined {
  const found = inSequence(
    tables.flatMap(({ table, content }) =>
      content.holdings && table.layout.kind === 'holdings' ? { table, ...content.holdings } : [],
    ),
  );
  if (found.length === 0) return undefined;
  const parts: Part[] = [];
  let joined: readonly PlacedLine[] = [];
  for (const part of found) {
    const reason = reasonToOmit(part, joined);
    const others = found.flatMap((other) =>
      other !== part && other.table.column('quantity') ? other.lines : [],
    );
    if (reason)
      part.table.omit(`the table on line ${part.table.origin.headerLine} ${reason}, and is left out.`);
    else if (isSummary(part, others)) part.table.layout = { ...part.table.layout, kind: 'skip' };
    else {
      joined = joined.length > 0 ? withoutRepeats(joined, part) : part.lines;
      parts.push(part);
    }
  }
  const { table, source, title, fund } =
    parts.find(({ lines }) => lines.some(({ held }) => held.kind !== 'cash')) ?? parts[0];
  const stated = [
    ...parts.flatMap((part) => part.amounts),
    ...(source === 'broker' ? amountsInMargins(tables, found) : []),
  ];
  const { lines: placed, amounts } = withStatedCash(joined, stated);
  const { proof, faults } = proveStatement(source, placed, amounts);
  const { lines, notes } = keepApart(
    withAccountNames(
      placed.map(({ held }) => held),
      tables,
    ),
  );
  const unweighted = placed.filter(
    ({ held }) => held.kind === 'security' && held.weight === undefined && !held.value && !held.quantity,
  );
  if (fund && unweighted.length > 0)
    table.warn(
      `it gives no weight on ${linesText(unweighted.map(({ line }) => line))}, so the fund is taken to hold none.`,
    );
  for (const message of [...faults, ...notes]) table.warn(message);
  for (const [kind, words] of NOT_SHARES) {
    const symbols = [...new Set(lines.filter((line) => line.kind === kind).map((line) => line.symbol))];
    if (symbols.length > 0 && !(fund && source === 'list'))
      table.warn(`${words} are listed but not priced or traded: ${shortList(symbols, 4)}.`);
  }
  return defined({
    source,
    title,
    fund,
    asOf: parts.find((part) => part.asOf !== undefined)?.asOf ?? periodEnd(tables),
    lines,
    proof,
  });
}
