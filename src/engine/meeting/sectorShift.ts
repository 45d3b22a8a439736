import { sumBy } from './linesOf';
import { bothSides, type BothSides, type StoryLine } from './story';

export interface SectorShift extends BothSides<number> {
  readonly name: string;
}

const FEWEST_STOCKS = 6;

/**
 * Each side by sector, the largest first, in at most `most` rows that sum to the whole. Empty unless single stocks
 * are proposed, as a fund has no one sector.
 */
export function sectorShift(lines: readonly StoryLine[], most: number): SectorShift[] {
  const stocks = lines.filter(({ sector, fund }) => sector !== '' && !fund);
  if (stocks.filter(({ weight }) => weight.proposed > 0).length < FEWEST_STOCKS) return [];
  const rowOf = (name: string, group: readonly StoryLine[]): SectorShift => ({
    name,
    ...bothSides((side) => sumBy(group, ({ weight }) => weight[side])),
  });
  const sectors = [...new Set(stocks.map(({ sector }) => sector))]
    .map((name) =>
      rowOf(
        name,
        stocks.filter(({ sector }) => sector === name),
      ),
    )
    .sort((a, b) => Math.max(b.now, b.proposed) - Math.max(a.now, a.proposed))
    .slice(0, most - 1);
  const rest = lines.filter(
    (line) => !stocks.includes(line) || sectors.every(({ name }) => name !== line.sector),
  );
  return rest.length > 0 ? [...sectors, rowOf('Everything else', rest)] : sectors;
}
