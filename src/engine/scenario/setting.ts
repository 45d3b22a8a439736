import type { Unit } from '../text/numbers';
import type { ScenarioChanges, WeightMove } from './scenario';

type SettingUnit = Unit | 'change' | 'count' | 'reviews';

type Field = 'cap' | 'floor' | 'sectorCap' | 'count' | 'reviewsPerYear' | 'annualFee' | 'tradingCost';

/** Where in an overlay a setting's number goes. */
type SettingId = Field | `screen:${string}` | `shock:${number}` | `${WeightMove['kind']}:${string}`;

/** A number that a slider or a sweep can move. */
export interface Setting {
  readonly id: SettingId;
  readonly label: string;
  readonly hint?: string;
  readonly unit: SettingUnit;
  /** Its value in the index itself. */
  readonly original: number;
  /** The values that a slider stops at, ascending. They include the original. */
  readonly stops: readonly number[];
  /** The value at which the rule has no effect, and the word for that. */
  readonly off?: { readonly value: number; readonly label: string };
  /** The range that a sweep proposes. */
  readonly usual: readonly [from: number, to: number];
}

export function settingIn(overlay: ScenarioChanges, id: SettingId): number | undefined {
  const [kind, name] = split(id);
  if (kind === 'screen') return overlay.thresholds?.find(({ screen }) => screen === name)?.value;
  if (kind === 'holding' || kind === 'class')
    return overlay.moves?.findLast((move) => move.kind === kind && move.name === name)?.weight;
  return kind === 'shock' ? overlay.shocks?.[Number(name)]?.change : overlay[kind];
}

/** Without a value, the setting is as in the index. */
export function withSetting(
  overlay: ScenarioChanges,
  id: SettingId,
  value: number | undefined,
): ScenarioChanges {
  const [kind, name] = split(id);
  if (kind === 'screen') {
    const others = (overlay.thresholds ?? []).filter(({ screen }) => screen !== name);
    return { ...overlay, thresholds: value === undefined ? others : [...others, { screen: name, value }] };
  }
  if (kind === 'holding' || kind === 'class') {
    const others = (overlay.moves ?? []).filter((move) => move.kind !== kind || move.name !== name);
    return { ...overlay, moves: value === undefined ? others : [...others, { kind, name, weight: value }] };
  }
  if (kind !== 'shock') return { ...overlay, [kind]: value };
  const shocks = overlay.shocks?.map((shock, position) =>
    position === Number(name) ? { ...shock, change: value ?? 0 } : shock,
  );
  return { ...overlay, shocks };
}

type Kind = Field | 'screen' | 'shock' | WeightMove['kind'];

function split(id: SettingId): [kind: Kind, name: string] {
  const [kind, ...name] = id.split(':');
  return [kind as Kind, name.join(':')];
}
