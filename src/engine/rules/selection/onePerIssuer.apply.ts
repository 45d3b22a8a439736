import type { Market, Security } from '../../data/market/market';
import { valueText } from '../../text/numbers';
import { measureLabel, measureUnit, type Measure } from '../measures/measure';
import type { MeasureReader } from '../measures/measureReader';
import { Outcome, Verdicts } from '../verdicts';

export function keepOnePerIssuer(
  passed: readonly Security[],
  read: MeasureReader,
  verdicts: Verdicts,
): Security[] {
  const best = new Map<string, Security>();
  for (const security of passed) {
    const rival = best.get(security.issuer);
    const forced = (of: Security): boolean => verdicts.outcome[of.id] === Outcome.forcedIn;
    if (!rival || (!forced(rival) && (forced(security) || (read(security) || 0) > (read(rival) || 0)))) {
      best.set(security.issuer, security);
    }
  }
  return passed.filter((security) => {
    const kept = best.get(security.issuer) ?? security;
    if (kept === security || verdicts.outcome[security.id] === Outcome.forcedIn) return true;
    verdicts.outcome[security.id] = Outcome.otherShareClass;
    verdicts.step[security.id] = kept.id;
    verdicts.value[security.id] = read(security);
    return false;
  });
}

export function explainOtherClass(
  market: Market,
  measure: Measure | undefined,
  { value, step }: Verdicts,
  id: number,
): string {
  const own =
    measure && !Number.isNaN(value[id])
      ? ` (${measureLabel(measure)} here: ${valueText(value[id], measureUnit(measure))})`
      : '';
  return `One security per issuer: ${market.securities[step[id]].symbol} was preferred${own}`;
}
