import { counted } from '../text/numbers';
import { bothSides, type Side, type StoryLine } from './story';

/** The first lines, with those beyond `most` summed in the last, so that the whole is there. That one has no symbol. */
export function firstLines(lines: readonly StoryLine[], most: number): readonly StoryLine[] {
  if (lines.length <= most) return lines;
  const rest = lines.slice(most - 1);
  const sumOf = (key: 'value' | 'weight'): StoryLine['value'] =>
    bothSides((one) => rest.reduce((sum, line) => sum + line[key][one], 0));
  const name = counted(rest.length, 'smaller holding');
  return [
    ...lines.slice(0, most - 1),
    { ...rest[0], symbol: '', kind: 'other', name, value: sumOf('value'), weight: sumOf('weight') },
  ];
}

/** One side's lines, the largest first. */
export function largestLines(all: readonly StoryLine[], side: Side, most: number): readonly StoryLine[] {
  return firstLines(
    all.filter(({ value }) => value[side] !== 0).sort((a, b) => b.value[side] - a.value[side]),
    most,
  );
}
