import * as v from 'valibot';
import { capitalised } from '../../../text/capitalised';
import type { RuleKind } from '../../ruleKind';
import { measureLabel, measuresIn, MeasureSchema } from '../measure';
import { MOST_NESTED, type Measure, type NamedMeasure } from './measureTree';

export const NamedMeasuresSchema = v.array(
  v.strictObject({
    name: v.pipe(v.string('must be text'), v.regex(/^[a-z]\w*$/i, 'must be one word, such as quality_score')),
    measure: MeasureSchema,
  }),
);

/** Makes the test of whether a measure can be worked out. It gives the reason if not. */
export function nestingChecker(
  named: readonly NamedMeasure[] = [],
): (measure: Measure) => string | undefined {
  const tooDeep = `must not nest measures more than ${MOST_NESTED} deep`;
  const depths = new Map<string, number>();
  function depthOf(measure: Measure, through: readonly string[]): number | string {
    if (measure.kind !== 'named') {
      let deepest = 0;
      for (const part of measuresIn(measure)) {
        const depth = depthOf(part, through);
        if (typeof depth === 'string') return depth;
        deepest = Math.max(deepest, depth);
      }
      return deepest + 1;
    }
    const { name } = measure;
    if (through.includes(name))
      return `must not refer to itself, as ${name} does (${[...through.slice(through.indexOf(name)), name].join(' → ')})`;
    if (through.length > MOST_NESTED) return tooDeep;
    const meant = named.find((each) => each.name === name);
    if (!meant) return `must not use “${name}”, which is not one of the rule book's named measures`;
    const depth = depths.get(name) ?? depthOf(meant.measure, [...through, name]);
    if (typeof depth === 'string') return depth;
    depths.set(name, depth);
    return depth + 1;
  }
  return (measure) => {
    const depth = depthOf(measure, []);
    return typeof depth === 'string' ? depth : depth > MOST_NESTED ? tooDeep : undefined;
  };
}

/** The measures themselves are walked where a rule uses them. */
export const namedMeasures: RuleKind<NamedMeasure[]> = {
  use: () => 'the named measures',
  sentences: (all) =>
    all.map(
      ({ name, measure }) =>
        `${capitalised(measureLabel({ kind: 'named', name }))} = ${measureLabel(measure)}.`,
    ),
  faults: (all) =>
    all.map(
      ({ name }, k) =>
        all.findIndex((other) => other.name === name) < k && [
          `${k}.name`,
          'must not repeat the name of another measure',
        ],
    ),
};
