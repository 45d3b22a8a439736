import { bisectRight, quantileSorted } from 'd3';
import { inUniverse } from '../../../data/market/lookups';
import type { Security } from '../../../data/market/market';
import { groupReader, groupsOf } from '../../grouping.read';
import { readingOnce, type MeasureDay, type MeasureReader, type ReadMeasure } from '../measureReader';
import type { PLAIN_MEASURES } from '../plainMeasures';
import type { Measure, MeasureOf } from './measureTree';
import { issuerIds } from '../../../data/market/issuerIds';

const TOLERANCE = 1e-12;

function total(values: ArrayLike<number>): number {
  let sum = 0;
  for (let k = 0; k < values.length; k++) sum += values[k];
  return sum;
}

const peersOn = ({ market, day, peers }: MeasureDay): readonly Security[] =>
  peers ?? market.securities.filter((security) => inUniverse(security, day));

/** Sets each security's number beside those of its group's peers. `judge` is given theirs, ascending. */
function beside(
  read: MeasureReader,
  groupOf: (security: Security) => string | undefined,
  on: MeasureDay,
  judge: (values: Float64Array) => (value: number) => number,
): MeasureReader {
  const known = peersOn(on).filter((security) => !Number.isNaN(read(security)));
  const judges = new Map(
    [...groupsOf(known, groupOf)].map(([group, members]) => [
      group,
      judge(new Float64Array(members.map(read)).sort()),
    ]),
  );
  return (security) => {
    const value = read(security);
    const group = groupOf(security);
    return Number.isNaN(value) || group === undefined ? NaN : (judges.get(group)?.(value) ?? NaN);
  };
}

function zScores(values: Float64Array, low?: number, high?: number): (value: number) => number {
  const at = (share?: number): number | undefined =>
    share === undefined ? undefined : quantileSorted([...values], share);
  const [least = -Infinity, most = Infinity] = [at(low), at(high)];
  const clip = (value: number): number => Math.min(most, Math.max(least, value));
  const clipped = values.map(clip);
  const mean = total(clipped) / clipped.length;
  const deviation = Math.sqrt(total(clipped.map((value) => (value - mean) ** 2)) / clipped.length);
  // Equal values leave a deviation of binary rounding alone.
  return deviation > 1e-14 * Math.abs(mean) ? (value) => (clip(value) - mean) / deviation : () => 0;
}

type Readers = {
  [Kind in Exclude<keyof MeasureOf, keyof typeof PLAIN_MEASURES>]: ReadMeasure<MeasureOf[Kind]>;
};

/** A name is worked out once, however often a formula uses it. */
const namedReaders = new WeakMap<MeasureDay, Map<string, MeasureReader>>();
const selectionDays = new WeakMap<MeasureDay, MeasureDay>();

/** `readInner` reads any measure. */
export function composedReaders(readInner: ReadMeasure<Measure>): Readers {
  const combined = (
    measures: Measure[],
    on: MeasureDay,
    combine: (values: number[]) => number,
  ): MeasureReader => {
    const readers = measures.map((measure) => readInner(measure, on));
    const values = readers.map(() => NaN);
    return readingOnce(on.market, (security) => {
      for (let k = 0; k < readers.length; k++) values[k] = readers[k](security);
      const value = combine(values);
      return Number.isFinite(value) ? value : NaN;
    });
  };
  const groups = (within: string | undefined, { market, day }: MeasureDay): ReturnType<typeof groupReader> =>
    groupReader(market, within, day);
  const known = (values: number[]): number[] => values.filter((value) => !Number.isNaN(value));
  return {
    constant:
      ({ value }) =>
      () =>
        value,
    named({ name }, on) {
      const readers = namedReaders.get(on) ?? new Map<string, MeasureReader>();
      namedReaders.set(on, readers);
      const meant = on.measures?.find((each) => each.name === name);
      if (!meant) throw new Error(`The measure "${name}" was read without its rule book.`);
      const read = readers.get(name) ?? readInner(meant.measure, on);
      readers.set(name, read);
      return read;
    },
    sum: ({ terms }, on) =>
      combined(
        terms.map(({ measure }) => measure),
        on,
        (values) => total(values.map((value, k) => value * terms[k].weight)),
      ),
    product: ({ of }, on) => combined(of, on, (values) => values.reduce((product, value) => product * value)),
    ratio: ({ measure, over }, on) => combined([measure, over], on, ([above, below]) => above / below),
    clip: ({ measure, min = -Infinity, max = Infinity }, on) =>
      combined([measure], on, ([value]) => Math.min(max, Math.max(min, value))),
    first_known: ({ of }, on) => combined(of, on, (values) => known(values)[0]),
    mean_known: ({ of }, on) => combined(of, on, (values) => total(known(values)) / known(values).length),
    positive_score: ({ measure }, on) => combined([measure], on, ([z]) => (z > 0 ? 1 + z : 1 / (1 - z))),
    at_selection({ measure }, on) {
      const { selectionDay: day = on.day } = on;
      const then = day === on.day ? on : (selectionDays.get(on) ?? { ...on, day });
      selectionDays.set(on, then);
      return readInner(measure, then);
    },
    z_score: ({ measure, within, low, high }, on) =>
      beside(readInner(measure, on), groups(within, on), on, (values) => zScores(values, low, high)),
    rank({ measure, order, within, bestUnless, worstUnless }, on) {
      const read = readInner(measure, on);
      const [best, worst] = [bestUnless, worstUnless].map((test) => test && readInner(test, on));
      const merit: MeasureReader = (security) =>
        best && best(security) <= 0
          ? Infinity
          : worst && worst(security) <= 0
            ? -Infinity
            : (order === 'lowest' ? -1 : 1) * read(security);
      return beside(
        merit,
        groups(within, on),
        on,
        (values) => (value) => 1 + values.length - bisectRight(values, value + TOLERANCE),
      );
    },
    share: ({ measure, within }, on) =>
      beside(readInner(measure, on), groups(within, on), on, (values) => {
        const sum = total(values);
        return (value) => (sum === 0 ? NaN : value / sum);
      }),
    issuer_total({ measure }, on) {
      const read = readInner(measure, on);
      const issuers = issuerIds(on.market);
      const totals = new Float64Array(issuers.length).fill(NaN);
      for (const peer of peersOn(on)) {
        const value = read(peer);
        if (!Number.isNaN(value)) totals[issuers[peer.id]] = (totals[issuers[peer.id]] || 0) + value;
      }
      return (security) => (Number.isNaN(read(security)) ? NaN : totals[issuers[security.id]]);
    },
  };
}
