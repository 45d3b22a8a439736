import { composition, type Composition } from '../../src/engine/analytics/composition';
import { concentration } from '../../src/engine/analytics/concentration';
import { annualTurnover } from '../../src/engine/analytics/turnover';
import type { Day } from '../../src/engine/calendar/day';
import type { IndexRun } from '../../src/engine/index/calculation/indexRun';
import { ASSET_CLASS_LABELS } from '../../src/engine/model/classes/assetClass';
import type { Model } from '../../src/engine/model/model';
import { groupingOf, modelHoldings, type ModelHoldings } from '../../src/engine/model/modelHoldings';
import { isModelRun } from '../../src/engine/model/modelRun';
import { riskShares, type RiskShares } from '../../src/engine/model/riskShares';

export interface ModelView extends ModelHoldings, Pick<Model, 'rebalance' | 'band'> {
  readonly risk?: RiskShares;
}

export interface HoldingsView extends Composition {
  readonly annualTurnover?: number;
  readonly model?: ModelView;
}

/** An index as it stands on a day. A model is shown as it is stated, which is what a client would be given. */
export function holdingsViewOf(run: IndexRun, day: Day): HoldingsView {
  const held = {
    ...composition(run, Math.max(day, run.days[0]), groupingOf(run)),
    annualTurnover: annualTurnover(run),
  };
  if (!isModelRun(run)) return held;
  const stated = modelHoldings(run);
  const { rebalance, band } = run.model.definition;
  return {
    ...held,
    ...concentration(stated.lines.map((line) => line.stated)),
    holdings: stated.lines
      .map(({ kind, symbol, name, group, stated: weight }) => ({
        symbol: kind === 'cash' ? name : symbol,
        name,
        sector: group,
        weight,
      }))
      .sort((a, b) => b.weight - a.weight),
    sectors: stated.allocation.map(({ assetClass, weight }) => ({
      name: ASSET_CLASS_LABELS[assetClass],
      value: weight,
    })),
    countries: [],
    model: { ...stated, rebalance, band, risk: riskShares(run) },
  };
}
