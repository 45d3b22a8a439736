/** A line of revenue, with the lines that add up to it. */
export interface Line {
  readonly member: string;
  readonly revenue: number;
  /** The unit that the figure is rounded to. */
  readonly rounding: number;
  /** The tables in which it stands. A figure in the prose has none. */
  readonly tables: readonly number[];
  readonly label?: string;
  parts: readonly Line[];
}

/** Hedges and eliminations keep lines from adding up to the whole exactly. */
const SLACK = 0.02;

export function sumOf(lines: readonly Line[]): number {
  return lines.reduce((sum, { revenue }) => sum + revenue, 0);
}

function addUpTo(lines: readonly Line[], { revenue, rounding }: Line): boolean {
  return lines.length > 1 && Math.abs(sumOf(lines) - revenue) <= (rounding * lines.length) / 2;
}

/** Puts under each subtotal the lines that it sums, which stand just above it or just below. */
export function nested(lines: readonly Line[], whole: number): Line[] {
  // Lines that make the whole have no subtotal among them, though one may happen to equal others.
  if (lines.length > 0 && addUpTo(lines, { ...lines[0], revenue: whole })) return [...lines];
  const above = (ordered: readonly Line[], isReversed: boolean): Line[] => {
    const tops: Line[] = [];
    for (const line of ordered) {
      const from = line.parts.length > 0 ? -1 : tops.findLastIndex((_, at) => addUpTo(tops.slice(at), line));
      const parts = from < 0 ? line.parts : tops.splice(from);
      tops.push({ ...line, parts: from >= 0 && isReversed ? parts.toReversed() : parts });
    }
    return tops;
  };
  return above(above(lines, false).reverse(), true).reverse();
}

/** One table's lines in sets that do not overlap. A line "of which" that is in another stands alone. */
function disjoint(lines: readonly Line[], whole: number): Line[][] {
  const tops = nested(lines, whole);
  const excess = sumOf(tops) - whole;
  const extra =
    excess > 0 && tops.find(({ revenue, rounding }) => Math.abs(revenue - excess) <= rounding * tops.length);
  if (extra) return [tops.filter((line) => line !== extra), [extra]];
  return excess <= SLACK * whole ? [tops] : tops.map((line) => [line]);
}

function everyLine(lines: readonly Line[]): Line[] {
  return lines.flatMap((line) => [line, ...everyLine(line.parts)]);
}

/**
 * The ways in which the lines of one axis divide a whole. A report may divide it twice, as into goods and services
 * and then by product, or name one figure that cuts across the rest. Only lines of one breakdown may be added.
 */
export function breakdowns(lines: readonly Line[], whole: number): Line[][] {
  const isWhole = (some: readonly Line[]): boolean =>
    Math.abs(sumOf(nested(some, whole)) - whole) <= SLACK * whole;
  const tables = [...new Set(lines.flatMap((line) => line.tables))].map((table) =>
    lines.filter((line) => line.tables.includes(table)),
  );
  const tabled = lines.filter((line) => line.tables.length > 0);
  // A table for each line is one breakdown too.
  const groups = !tables.some(isWhole) && isWhole(tabled) ? [tabled] : tables;
  const ordered = [
    ...groups.filter(isWhole).sort((a, b) => a.length - b.length),
    ...groups.filter((group) => !isWhole(group)),
    ...lines.map((line) => [line]),
  ];
  const found: Line[][] = [];
  for (const group of ordered) {
    const placed = everyLine(found.flat());
    const fresh = group.filter(({ member }) => !placed.some((line) => line.member === member));
    for (const tops of fresh.length > 0 ? disjoint(fresh, whole) : []) {
      const parent = placed.find((line) => line.parts.length === 0 && addUpTo(tops, line));
      if (parent) parent.parts = tops;
      else found.push(tops);
    }
  }
  return found.sort((a, b) => everyLine(b).length - everyLine(a).length);
}
