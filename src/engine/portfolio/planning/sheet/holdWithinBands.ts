import type { Worksheet, Position } from './worksheet';

function gapOf({ goal, value, mayBuy, maySell }: Position): number {
  return (goal > value ? mayBuy : maySell) ? goal - value : 0;
}

export function isOutsideBand(position: Position, { rules, investable }: Worksheet): boolean {
  const { goal, value, price, wanted, pinned } = position;
  // Whole shares can come no nearer than half a share.
  const nearest = rules.fractional || !wanted ? 0 : price.toNumber() / 2;
  const band = rules.band.width * (rules.band.kind === 'points' ? investable : goal);
  return (
    value < 0 || pinned !== undefined || Math.abs(gapOf(position)) > Math.max(band, nearest) * (1 + 1e-12)
  );
}

/**
 * Stops trades in the positions that are within their tolerance band. As many as it takes are let go again,
 * the furthest off first, to pay for the others' trades or to take up spare cash.
 */
export function holdWithinBands(worksheet: Worksheet): Worksheet {
  const { positions, investable, cashGoal, rules } = worksheet;
  const { kind, width } = rules.band;
  // A harvest for tracking chooses its own replacements, wherever they stand.
  if (width === 0 || (rules.harvest && worksheet.tracking)) return worksheet;

  const free = new Set(positions.filter((position) => isOutsideBand(position, worksheet)));

  const spare = worksheet.spare.toNumber();
  const typicalGoal = investable / Math.max(1, positions.filter(({ wanted }) => wanted).length);
  const cashBand = width * (kind === 'points' ? investable : Math.max(cashGoal, typicalGoal));
  const cashMoves = Number(rules.deposit) !== 0 || spare < 0 || Math.abs(spare - cashGoal) > cashBand;
  if (free.size > 0 || cashMoves) {
    let surplus = [...free].reduce((rest, position) => rest - gapOf(position), spare - cashGoal);
    const side = Math.sign(surplus);
    const helping = positions
      .filter((position) => !free.has(position) && side * gapOf(position) > 0)
      .sort((a, b) => side * (gapOf(b) - gapOf(a)));
    const allowed = side > 0 && !cashMoves ? cashBand : 0;
    for (const position of helping) {
      if (side * surplus <= allowed) break;
      free.add(position);
      surplus -= gapOf(position);
    }
  }
  const held = positions.map((position) =>
    free.has(position) ? position : { ...position, maySell: false, mayBuy: false },
  );
  return { ...worksheet, positions: held };
}
