import type { Program, Term } from '../../solver/Program';

const STEP = 1.7;

/** Points from 0 to `most` that lie closest around `centre`, between which a parabola is near to straight. */
export function pointsAround(centre: number, nearest: number, most: number): number[] {
  const points = [centre];
  for (let away = nearest; away < most + Math.abs(centre); away *= STEP)
    points.push(centre - away, centre + away);
  return points.filter((point) => point > 0 && point < most);
}

export interface Segment {
  readonly width: number;
  readonly slope: number;
}

/** A convex cost from 0 to `most`, as straight pieces between the points. The cheapest come first. */
export function segmentsOf(
  costAt: (amount: number) => number,
  points: readonly number[],
  most: number,
): Segment[] {
  const ends = [...points.filter((point) => point > 0 && point < most).sort((a, b) => a - b), most];
  const segments: Segment[] = [];
  let from = 0;
  for (const to of ends) {
    if (to - from < 1e-7) continue;
    const [width, slope] = [to - from, (costAt(to) - costAt(from)) / (to - from)];
    const last = segments.at(-1);
    if (last && Math.abs(last.slope - slope) < 1e-9)
      segments[segments.length - 1] = { slope, width: last.width + width };
    else segments.push({ width, slope });
    from = to;
  }
  return segments;
}

export function addSegments(program: Program, segments: readonly Segment[]): Term[] {
  return segments.map(({ width, slope }) => [program.column({ cost: slope, upper: width }), 1]);
}
