import { isoDate, tryParseDay, type Day } from '../../engine/calendar/day';
import { SEGMENT_AXES, type SegmentAxis, type SegmentRevenue } from '../../engine/data/market/marketData';
import { breakdowns, nested, sumOf, type Line } from './breakdowns';
import { lineName } from './lineNames';
import { figureOf, type Markup, type Tagged } from './readMarkup';

export type RevenueLine = Omit<SegmentRevenue, 'day' | 'symbol' | 'form' | 'period'>;

/** The widest first: revenue from contracts leaves out interest, rent and premiums. */
const CONCEPTS = [
  'Revenues',
  'Revenue',
  'RevenuesNetOfInterestExpense',
  'RegulatedAndUnregulatedOperatingRevenue',
  'RevenueFromContractWithCustomerExcludingAssessedTax',
  'RevenueFromContractWithCustomerIncludingAssessedTax',
  'RevenueFromContractsWithCustomers',
  'SalesRevenueNet',
];
const AXES: Readonly<Record<SegmentAxis, RegExp>> = {
  segment: /^(StatementBusinessSegments|Segments)Axis$/,
  product: /^(ProductOrService|ProductsAndServices)Axis$/,
  geography: /^(StatementGeographical|GeographicalAreas)Axis$/,
};
/** Marks a figure as a segment's own, which may include its sales to other segments. */
const OF_SEGMENTS = /:(Operating|Reportable)Segments(ExcludingIntersegmentElimination)?Member$/;
const NOT_A_LINE = /Eliminat|Intersegment|Reconcil/i;
const SHORTEST_YEAR = 350;

interface Figure extends Partial<Record<SegmentAxis, string>> {
  readonly fact: Tagged;
  readonly revenue: number;
  readonly isGross: boolean;
}

function figuresOf({ tagged, contexts }: Markup, period: Day): Figure[] {
  return tagged.flatMap((fact) => {
    const context =
      fact.isStandard && CONCEPTS.includes(fact.name) && contexts.get(fact.attributes.contextref);
    if (!context || context.end !== isoDate(period)) return [];
    if (period - (tryParseDay(context.start ?? '') ?? period) < SHORTEST_YEAR) return [];
    let figure: Figure = { fact, revenue: figureOf(fact), isGross: false };
    for (const [name, member] of context.members) {
      const axis = SEGMENT_AXES.find((each) => AXES[each].test(name));
      if (OF_SEGMENTS.test(member)) figure = { ...figure, isGross: !member.includes('Excluding') };
      else if (axis && !NOT_A_LINE.test(member)) figure = { ...figure, [axis]: member };
      else return [];
    }
    return figure.revenue > 0 ? figure : [];
  });
}

/** A line for each member, all under the one tag that gives the most. Sales to outsiders are preferred. */
function linesOf(figures: readonly Figure[], axis: SegmentAxis): Line[] {
  const candidates = CONCEPTS.map((concept) => {
    const own = figures.filter(({ fact }) => fact.name === concept);
    return [...new Set(own.flatMap((figure) => figure[axis] ?? []))].map((member): Line => {
      const copies = own.filter((figure) => figure[axis] === member);
      const [{ fact, revenue }] = copies.toSorted(
        (a, b) => Number(a.isGross) - Number(b.isGross) || Number(!a.fact.table) - Number(!b.fact.table),
      );
      const decimals = Number(fact.attributes.decimals);
      return {
        member,
        revenue,
        rounding: Number.isFinite(decimals) ? 10 ** -decimals : 1,
        tables: copies.flatMap((copy) => copy.fact.table ?? []),
        label: fact.rowLabel,
        parts: [],
      };
    });
  });
  return candidates.reduce((best, lines) => (lines.length > best.length ? lines : best));
}

/** A year's revenue by segment, by product and by region, as far as the report tags it. */
export function revenueLines(markup: Markup, period: Day): RevenueLine[] {
  const unitOf = ({ fact }: Figure): string | undefined => markup.units.get(fact.attributes.unitref);
  const all = figuresOf(markup, period);
  const axesOf = (figure: Figure): string => SEGMENT_AXES.filter((axis) => figure[axis]).join(' ');
  const totals = all.filter((figure) => axesOf(figure) === '' && !figure.isGross);
  const whole = CONCEPTS.flatMap((concept) => totals.filter(({ fact }) => fact.name === concept)).at(0);
  const currency = whole && unitOf(whole);
  if (!whole || !currency) return [];
  const total = whole.revenue;
  // A company of one segment may put its name on every figure.
  const isOneSegment =
    new Set(all.flatMap(({ segment }) => segment ?? [])).size === 1 &&
    all.some((figure) => axesOf(figure) === 'segment' && figure.revenue === total);
  const figures = all
    .filter((figure) => unitOf(figure) === currency)
    .map((figure) =>
      isOneSegment && axesOf(figure) !== 'segment' ? { ...figure, segment: undefined } : figure,
    );
  const on = (axes: string): Figure[] => figures.filter((figure) => axesOf(figure) === axes);

  const withProducts = (line: Line): Line => {
    if (line.parts.length > 0) return { ...line, parts: line.parts.map(withProducts) };
    const products = linesOf(
      on('segment product').filter(({ segment }) => segment === line.member),
      'product',
    );
    const [parts = []] = breakdowns(
      products.filter(({ revenue }) => revenue < line.revenue),
      line.revenue,
    );
    return { ...line, parts };
  };

  function setsOn(axis: SegmentAxis): Line[][] {
    const lines = linesOf(on(axis), axis);
    const parts = lines.length > 1 ? lines.filter(({ revenue }) => revenue < total) : lines;
    if (axis !== 'segment') return breakdowns(parts, total);
    // With their sales to each other, segments come to somewhat more than the whole.
    const tops = nested(parts, total);
    const isGross = on(axis).some((figure) => figure.isGross) && sumOf(tops) < 1.5 * total;
    return breakdowns(parts, isGross ? Math.max(total, sumOf(tops)) : total).map((set) =>
      set.map(withProducts),
    );
  }

  return SEGMENT_AXES.flatMap((axis) => {
    const names = new Set<string>();
    const rowsOf = (lines: readonly Line[], breakdown: number, partOf?: string): RevenueLine[] =>
      lines.flatMap((line) => {
        const plain = lineName(line, lines);
        let name = names.has(plain) && partOf ? `${plain} (${partOf})` : plain;
        for (let count = 2; names.has(name); count++) name = `${plain} (${count})`;
        names.add(name);
        const row = {
          axis,
          name,
          revenue: line.revenue,
          total,
          currency,
          ...(breakdown > 1 && { breakdown }),
          ...(partOf && { partOf }),
        };
        return [row, ...rowsOf(line.parts, breakdown, name)];
      });
    return setsOn(axis).flatMap((lines, at) => rowsOf(lines, at + 1));
  });
}
