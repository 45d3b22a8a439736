import { ASSET_CLASSES, shareIn } from '../model/classes/assetClass';
import { CASH } from '../model/model';
import type { Proposal } from '../portfolio/proposal';
import { bothSides, type BothSides, type ClassShift, type StoryLine } from './story';

type Line = Omit<StoryLine, 'weight'>;

export function sumBy<T>(items: readonly T[], of: (item: T) => number): number {
  return items.reduce((sum, item) => sum + of(item), 0);
}

function linesIn({ positions, untraded, now, after }: Proposal): Line[] {
  return [
    ...positions.map(({ symbol, name, sector, classified, fund, valueNow, valueAfter }): Line => ({
      symbol,
      name,
      kind: 'security',
      classified,
      sector,
      fund,
      value: { now: valueNow, proposed: valueAfter },
    })),
    ...untraded.map(({ holding: { symbol, name = '', kind, value = 0 }, classified }) => ({
      symbol,
      name,
      kind,
      classified,
      sector: '',
      value: bothSides(() => Number(value)),
    })),
    {
      symbol: CASH,
      name: 'Cash',
      kind: 'cash',
      classified: { assetClass: 'cash', source: 'kind' },
      sector: '',
      value: { now: now.cash, proposed: after.cash },
    },
  ];
}

/** Every holding of the accounts that has a value on either side, each once. */
export function linesOf(accounts: readonly Proposal[]): StoryLine[] {
  const merged = new Map<string, Line>();
  for (const line of accounts.flatMap(linesIn)) {
    const key = `${line.kind} ${line.symbol}`;
    const earlier = merged.get(key);
    merged.set(key, {
      ...line,
      fund: earlier?.fund?.expenseRatio === undefined ? line.fund : earlier.fund,
      value: bothSides((side) => line.value[side] + (earlier?.value[side] ?? 0)),
    });
  }
  const lines = [...merged.values()].filter(({ value }) => value.now !== 0 || value.proposed !== 0);
  const whole = bothSides((side) => sumBy(lines, ({ value }) => value[side]));
  const size = ({ value }: Line): number => Math.max(Math.abs(value.now), Math.abs(value.proposed));
  return lines
    .sort((a, b) => size(b) - size(a))
    .map((line) => ({
      ...line,
      weight: bothSides((side) => (whole[side] > 0 ? line.value[side] / whole[side] : 0)),
    }));
}

/** The classes that either side holds or the target asks for. */
export function allocationIn(lines: readonly StoryLine[], accounts: readonly Proposal[]): ClassShift[] {
  const whole = sumBy(accounts, ({ totalValue }) => totalValue);
  const aimed = whole > 0 && accounts.every(({ targetName }) => targetName !== '');
  return ASSET_CLASSES.map((assetClass): ClassShift => {
    const inClass = (key: 'weight' | 'value'): BothSides<number> =>
      bothSides((side) => sumBy(lines, (line) => line[key][side] * shareIn(line.classified, assetClass)));
    const wanted = sumBy(
      accounts,
      ({ totalValue, classes }) =>
        totalValue * (classes.find((row) => row.assetClass === assetClass)?.targetWeight ?? 0),
    );
    return {
      assetClass,
      weight: inClass('weight'),
      value: inClass('value'),
      target: aimed ? wanted / whole : undefined,
    };
  }).filter(({ value, target = 0 }) => value.now !== 0 || value.proposed !== 0 || target > 1e-9);
}
