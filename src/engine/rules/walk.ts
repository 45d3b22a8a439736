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
import { namedMeasures } from './measures/composed/namedMeasures';
import { overlays } from './overlays/overlays';
import { datedReview, reviewWork } from './schedule/reviewWork';
import type { ReviewWork } from './schedule/schedule';
import { trigger } from './schedule/trigger';
import { topUp } from './selection/topUp';

export type Stage =
  'universe' | 'screen' | 'issuer' | 'selection' | 'size' | 'capping' | 'schedule' | 'level';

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
  /** It is in a list that another rule holds and describes. */
  readonly isNested?: boolean;
  /** Tells it from a like rule elsewhere: "in the top-up". */
  readonly tag?: string;
  /** Its fields, and all those inside them. */
  readonly fields: readonly EditorField[];
  /** How to refer to it, or to its field at a key: "the ranking". */
  use(key?: string): string;
}

type Place = Pick<WalkedRule, 'path' | 'stage' | 'screen' | 'measure' | 'isNested' | 'tag'> &
  Partial<Pick<WalkedRule, 'use'>>;

/** `unseen` are the named measures that this rule has not used yet, so that one which refers to itself is no trap. */
function visitRule<Rule>(
  rule: Rule | undefined,
  kind: RuleKind<Rule>,
  place: Place,
  unseen: Map<string, [number, Measure]>,
): WalkedRule[] {
  if (rule === undefined) return [];
  const use = place.use ?? ((key = '') => kind.use?.(rule, key) ?? 'the rules');
  const fields = allFields(kind.fields?.(rule) ?? []);
  const visitMeasure = (measure: Measure, path: string, key: string): WalkedRule[] =>
    visitRule(measure, measureKind(measure), { ...place, path, measure, use: () => use(key) }, unseen);
  const nested = fields.flatMap((field) => {
    const [value, path] = [valueAt(rule, field.key), joinPath(place.path, field.key)];
    if (field.type === 'measure') return visitMeasure(value as Measure, path, field.key);
    if (field.type !== 'rules') return [];
    return ((value ?? []) as { kind: string; off?: boolean }[]).flatMap((each, k) =>
      each.off
        ? []
        : visitRule(
            each,
            field.kinds[each.kind] as RuleKind<unknown>,
            { stage: place.stage, path: joinPath(path, k), isNested: true, tag: field.tag },
            unseen,
          ),
    );
  });
  const name = place.measure?.kind === 'named' ? place.measure.name : '';
  const meant = unseen.get(name);
  unseen.delete(name);
  if (meant) nested.push(...visitMeasure(meant[1], `measures.${meant[0]}.measure`, ''));
  return [{ ...place, rule, kind: kind as RuleKind<unknown>, fields, use }, ...nested];
}

/** Every rule that is switched on, in the order in which they apply, each followed by the measures inside it. */
export function walk(book: RuleBook): WalkedRule[] {
  const { selection, weighting } = book;
  const { scheme, tilts = [] } = weighting;
  const named = (book.measures ?? []).map(({ name, measure }, k): [string, [number, Measure]] => [
    name,
    [k, measure],
  ]);
  const visit = <Rule>(rule: Rule | undefined, kind: RuleKind<Rule>, place: Place): WalkedRule[] =>
    visitRule(rule, kind, place, new Map(named));
  return [
    visit(book.universe, universe, { path: 'universe', stage: 'universe' }),
    visit(book.theme, theme, { path: 'theme', stage: 'universe' }),
    visit(book.overrides, overrides, { path: 'overrides', stage: 'universe' }),
    visit(book.measures, namedMeasures, { path: 'measures', stage: 'universe' }),
    ...book.screens.map((screen, k) =>
      screen.off
        ? []
        : visit(screen, screenKind(screen), { path: `screens.${k}`, stage: 'screen', screen: k }),
    ),
    visit(book.onePerIssuer, onePerIssuer, { path: 'onePerIssuer', stage: 'issuer' }),
    ...[wholeSelection, ...selectionKinds].map((kind) =>
      visit(selection, kind, { path: 'selection', stage: 'selection' }),
    ),
    visit(book.topUp, topUp, { path: 'topUp', stage: 'selection' }),
    visit(scheme, schemeKind(scheme), { path: 'weighting.scheme', stage: 'size' }),
    ...tilts.map((tilt, k) => visit(tilt, tiltKind(tilt), { path: `weighting.tilts.${k}`, stage: 'size' })),
    ...[...Object.values(CAPPING_STEPS), wholeWeighting].map((kind) =>
      visit<object>(weighting, kind, { path: 'weighting', stage: 'capping' }),
    ),
    visit(book.schedule, reviews, { path: 'schedule', stage: 'schedule' }),
    ...book.schedule.map((entry, k) =>
      visit(entry, reviewWork, { path: `schedule.${k}`, stage: 'schedule' }),
    ),
    ...(book.datedReviews ?? []).flatMap((review, k) => [
      visit(review, datedReview, { path: `datedReviews.${k}`, stage: 'schedule' }),
      visit<ReviewWork>(review, reviewWork, { path: `datedReviews.${k}`, stage: 'schedule' }),
    ]),
    visit(book.trigger, trigger, { path: 'trigger', stage: 'schedule' }),
    visit(book.overlays, overlays, { path: 'overlays', stage: 'level' }),
  ].flat();
}

/** Every measure that a rule book's active steps read. */
export function measuresOf(book: RuleBook): Measure[] {
  return walk(book).flatMap(({ measure }) => measure ?? []);
}

/** The positions of the screens that cannot judge a security alone. */
export function relativeScreens(book: RuleBook): Set<number> {
  return new Set(walk(book).flatMap(({ kind, screen }) => (kind.isRelative ? (screen ?? []) : [])));
}
