import { allFields, type EditorField } from './editorField';
import { measureKind, type Measure } from './measures/measure';
import { joinPath, valueAt } from './paths';
import type { RuleBook } from './ruleBook';
import type { RuleKind } from './ruleKind';
import { screenKind } from './screens/screen';
import { selectionKinds, wholeSelection } from './selection/selection';
import { CAPPING_STEPS, schemeKind, tiltKind, wholeWeighting } from './weighting/weighting';
import { overrides } from './overrides';
import { reviews } from './schedule/reviews';
import { onePerIssuer } from './selection/onePerIssuer';
import { theme } from './theme';
import { universe } from './universe';

export type Stage = 'universe' | 'screen' | 'issuer' | 'selection' | 'size' | 'capping' | 'schedule';

/** A step of a rule book, or a measure inside one, with its definition. */
export interface WalkedRule {
  readonly rule: unknown;
  readonly kind: RuleKind<unknown>;
  /** Where `rule` is in the rule book. */
  readonly path: string;
  readonly stage: Stage;
  /** The position of the screen that it is, or is inside. */
  readonly screen?: number;
  /** `rule` again, if it is a measure. */
  readonly measure?: Measure;
  /** Its fields, and all those inside them. */
  readonly fields: readonly EditorField[];
  /** How to refer to it, or to its field at a key: "the ranking". */
  use(key?: string): string;
}

type Place = Pick<WalkedRule, 'path' | 'stage' | 'screen' | 'measure'> & Partial<Pick<WalkedRule, 'use'>>;

function visit<Rule>(rule: Rule | undefined, kind: RuleKind<Rule>, place: Place): WalkedRule[] {
  if (rule === undefined) return [];
  const use = place.use ?? ((key = '') => kind.use?.(rule, key) ?? 'the rules');
  const fields = allFields(kind.fields?.(rule) ?? []);
  const nested = fields
    .filter(({ type }) => type === 'measure')
    .flatMap(({ key }) => {
      const measure = valueAt(rule, key) as Measure;
      return visit(measure, measureKind(measure), {
        ...place,
        path: joinPath(place.path, key),
        measure,
        use: () => use(key),
      });
    });
  return [{ ...place, rule, kind: kind as RuleKind<unknown>, fields, use }, ...nested];
}

/** Every rule that is switched on, in the order in which they apply, each followed by the measures inside it. */
export function walk(book: RuleBook): WalkedRule[] {
  const { selection, weighting } = book;
  const { scheme, tilts = [] } = weighting;
  return [
    visit(book.universe, universe, { path: 'universe', stage: 'universe' }),
    visit(book.theme, theme, { path: 'theme', stage: 'universe' }),
    visit(book.overrides, overrides, { path: 'overrides', stage: 'universe' }),
    ...book.screens.map((screen, k) =>
      screen.off
        ? []
        : visit(screen, screenKind(screen), { path: `screens.${k}`, stage: 'screen', screen: k }),
    ),
    visit(book.onePerIssuer, onePerIssuer, { path: 'onePerIssuer', stage: 'issuer' }),
    ...[wholeSelection, ...selectionKinds].map((kind) =>
      visit(selection, kind, { path: 'selection', stage: 'selection' }),
    ),
    visit(scheme, schemeKind(scheme), { path: 'weighting.scheme', stage: 'size' }),
    ...tilts.map((tilt, k) => visit(tilt, tiltKind(tilt), { path: `weighting.tilts.${k}`, stage: 'size' })),
    ...[...Object.values(CAPPING_STEPS), wholeWeighting].map((kind) =>
      visit<object>(weighting, kind, { path: 'weighting', stage: 'capping' }),
    ),
    visit(book.schedule, reviews, { path: 'schedule', stage: 'schedule' }),
  ].flat();
}

/** Every measure that a rule book's active steps read. */
export function measuresOf(book: RuleBook): Measure[] {
  return walk(book).flatMap(({ measure }) => measure ?? []);
}
