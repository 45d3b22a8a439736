import { range } from 'd3';
import { ASSET_CLASS_LABELS, ASSET_CLASSES } from '../model/classes/assetClass';
import { CASH } from '../model/model';
import { classWeight, type WeightLine } from './movedWeights';
import type { Setting } from './setting';

const STOPS = range(0, 101).map((percent) => percent / 100);

function weightSetting(id: Setting['id'], label: string, original: number): Setting {
  const stops = [...new Set([...STOPS, original])].sort((a, b) => a - b);
  return { id, label, unit: 'fraction', original, stops, usual: [0, 1] };
}

/** The weight of each asset class that can be traded against another, then of each holding. */
export function weightSettings(lines: readonly WeightLine[]): Setting[] {
  if (lines.length < 2) return [];
  const stated = lines.map(({ weight }) => weight);
  const movable = ASSET_CLASSES.filter(
    (name) => new Set(lines.map(({ classes }) => classes[name] ?? 0)).size > 1,
  );
  return [
    ...movable.map((name) =>
      weightSetting(
        `class:${name}`,
        ASSET_CLASS_LABELS[name],
        Number(classWeight(lines, stated, name).toFixed(9)),
      ),
    ),
    ...lines.map(({ key, symbol, name, weight }) =>
      weightSetting(`holding:${key}`, symbol === CASH ? name : symbol, weight),
    ),
  ];
}
