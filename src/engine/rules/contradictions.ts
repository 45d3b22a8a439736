import { joinPath } from './paths';
import type { RuleBook } from './ruleBook';
import { walk } from './walk';
import { nestingChecker } from './measures/composed/namedMeasures';
import type { Measure } from './measures/measure';

export interface RuleFault {
  /** The field, as a dotted path such as `weighting.cap`. */
  readonly path: string;
  readonly message: string;
}

/** Settings that are each valid but cannot hold together. */
export function contradictions(book: RuleBook): RuleFault[] {
  const nestingFault = nestingChecker(book.measures);
  const faultOf = (measure: Measure | undefined, path: string): RuleFault[] => {
    const message = measure && nestingFault(measure);
    return message ? [{ path, message }] : [];
  };
  // The walk follows names, so it is safe only once they are.
  const ofNames = (book.measures ?? []).flatMap(({ measure }, k) =>
    faultOf(measure, `measures.${k}.measure`),
  );
  if (ofNames.length > 0) return ofNames;
  const rules = walk(book);
  const faults = rules.flatMap(({ kind, rule, path }) =>
    (kind.faults?.(rule) ?? []).flatMap((fault) =>
      fault ? { path: joinPath(path, fault[0]), message: fault[1] } : [],
    ),
  );
  faults.push(...rules.flatMap(({ measure, path }) => faultOf(measure, path)).slice(0, 1));
  if (book.weighting.scheme.kind === 'price') {
    for (const { path } of rules.filter(({ path }) => /\.capping\.0$/.test(path)))
      faults.push({
        path,
        message: 'cannot be used with price weighting, which holds one share of each member',
      });
  }
  if (!book.theme && rules.some(({ measure }) => measure?.kind === 'theme_score'))
    faults.push({ path: 'theme', message: 'is needed, because a rule uses the theme score' });
  return faults;
}
