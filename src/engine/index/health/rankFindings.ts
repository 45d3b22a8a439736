import { everHeld } from '../calculation/dataWarnings';
import type { IndexRun } from '../calculation/indexRun';
import { majorCurrency } from '../../data/market/exchangeRates';
import { basketOn } from '../calculation/basketOn';
import { positionIn } from '../results/positionIn';
import { isOfCurrency, type Finding, type FindingKind } from '../../data/health/finding';

export interface RankedFinding extends Finding {
  /** The share of the index that it touches. 0 if none, or if there is no index to go by. */
  readonly weight: number;
  /** About how far it moves the index, as a return, where that can be told. */
  readonly effect?: number;
}

/** These last beyond their day, so they also touch an index that takes the security later. */
const LASTING: readonly FindingKind[] = [
  'ends_early',
  'dividends_included',
  'dividend_size',
  'share_class',
  'filed_count',
  'filed_class',
  'missing_fx',
];

function weigher(run: IndexRun): (finding: Finding) => number {
  const { market, days, reviews } = run;
  const held = everHeld(market, reviews, run.journal);
  return ({ kind, symbol, day }) => {
    const ids = held
      .filter(
        (security) =>
          (isOfCurrency({ kind }) ? majorCurrency(security.currency) : security.symbol) === symbol,
      )
      .map(({ id }) => id);
    if (ids.length === 0 || day > days[days.length - 1]) return 0;
    const weightOn = (on: number): number => {
      const position = positionIn(run, on);
      const basket = basketOn(run, days[position], 'after');
      const row = run.firstRow + position;
      return (
        ids.reduce((sum, id) => sum + (basket.shares[id] > 0 ? basket.valueOf(row, id) : 0), 0) /
        basket.value(row)
      );
    };
    const weight = day > days[0] ? weightOn(day - 1) : 0;
    if (weight > 0 || !LASTING.includes(kind)) return weight;
    const entry = reviews.find(
      (review) => review.days.effective >= day && ids.some((id) => review.ids.includes(id)),
    );
    return entry ? weightOn(entry.days.effective) : 0;
  };
}

/** Largest effect on the index first. Without an index, or outside it, by the doubt about the security itself. */
export function rankFindings(findings: readonly Finding[], run?: IndexRun): RankedFinding[] {
  const weigh = run && findings.length > 0 ? weigher(run) : () => 0;
  const size = (value = 0): number => Math.abs(value);
  return findings
    .map((finding): RankedFinding => {
      const weight = weigh(finding);
      return weight > 0 && finding.doubt !== undefined
        ? { ...finding, weight, effect: weight * finding.doubt }
        : { ...finding, weight };
    })
    .sort(
      (a, b) =>
        size(b.effect) - size(a.effect) ||
        b.weight - a.weight ||
        size(b.doubt) - size(a.doubt) ||
        a.day - b.day,
    );
}
