import type { Market, Security } from '../../data/market/market';
import {
  isComposed,
  measureLabel,
  measuresIn,
  measureUnit,
  type Measure,
} from '../../rules/measures/measure';
import { readMeasure } from '../../rules/measures/measureOn';
import { measureDay, type MeasureDay } from '../../rules/measures/measureReader';
import type { RuleBook } from '../../rules/ruleBook';
import { walk } from '../../rules/walk';
import { capitalised } from '../../text/capitalised';
import { valueText } from '../../text/numbers';
import { reachedScreen } from './decisionsOf';
import type { JudgedReview } from './explainVerdict';

/** One line of a composed measure. Those after it with a greater depth are its parts. */
export interface MeasurePart {
  readonly label: string;
  /** What a name stands for. */
  readonly meaning?: string;
  readonly depth: number;
  /** Absent where the security lacks the number. */
  readonly value?: string;
  /** At depth 0, the rule that reads it. */
  readonly use?: string;
}

/** A name is spelt out the first time only. */
function partsOf(
  measure: Measure,
  on: MeasureDay,
  security: Security,
  depth: number,
  spelt: Set<string>,
): MeasurePart[] {
  if (measure.kind === 'constant') return [];
  if (measure.kind === 'at_selection')
    return partsOf(measure.measure, { ...on, day: on.selectionDay ?? on.day }, security, depth, spelt);
  const value = readMeasure(measure, on)(security);
  const name = measure.kind === 'named' ? measure.name : '';
  const meant = on.measures?.find((each) => each.name === name)?.measure;
  const inner = !meant
    ? measuresIn(measure)
    : spelt.has(name)
      ? []
      : isComposed(meant) && meant.kind !== 'named' && meant.kind !== 'at_selection'
        ? measuresIn(meant)
        : [meant];
  const meaning = meant && !spelt.has(name) && isComposed(meant) ? measureLabel(meant) : undefined;
  spelt.add(name);
  return [
    {
      label: capitalised(measureLabel(measure)),
      meaning,
      depth,
      value: Number.isNaN(value) ? undefined : valueText(value, measureUnit(meant ?? measure), 4),
    },
    ...[...new Map(inner.map((part) => [JSON.stringify(part), part])).values()].flatMap((part) =>
      partsOf(part, on, security, depth + 1, spelt),
    ),
  ];
}

/** Each composed measure that a review read, with all that went into it for one security. */
export function measureParts(
  market: Market,
  book: RuleBook,
  review: JudgedReview,
  security: Security,
): MeasurePart[] {
  const { days, verdicts, kind } = review;
  if (kind === 'prune' || security.firstClose > days.selection) return [];
  const stages =
    kind === 'reweight' || kind === 'triggered' ? ['size'] : ['screen', 'issuer', 'selection', 'size'];
  const read = walk(book).filter(
    ({ measure, stage, path }) => measure && stages.includes(stage) && !/^(measures|topUp)\./.test(path),
  );
  const spelt = new Set<string>();
  return read.flatMap(({ measure, path, stage, screen, use }) => {
    if (!measure || !isComposed(measure) || read.some((outer) => path.startsWith(`${outer.path}.`)))
      return [];
    const peers = screen === undefined ? verdicts.eligible : reachedScreen(market, book, review, screen);
    const on = {
      ...measureDay(market, book, stage === 'size' ? days.weight : days.selection, peers),
      selectionDay: days.selection,
    };
    return partsOf(measure, on, security, 0, spelt).map((part, k) =>
      k === 0 ? { ...part, use: use() } : part,
    );
  });
}
