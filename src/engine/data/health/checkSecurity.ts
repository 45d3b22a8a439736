import type { Market, MarketEvent, Security } from '../market/market';
import { checkActions } from './checkActions';
import { checkEnd, checkGaps, checkStale, GAP_DAYS, missingDays } from './checkContinuity';
import { checkExDates, checkRepeats } from './checkDividendHistory';
import { checkDividendSizes, checkSplitDayDividend } from './checkDividendSizes';
import { checkJump, SUSPECT_RATIO } from './checkJump';
import { checkUnits, isUnitFlip } from './checkUnits';
import type { Finding } from './finding';
import { stepAt, type Step } from './step';

interface Scan {
  /** The steps that have actions or a large move. */
  readonly steps: Step[];
  readonly gaps: number[];
  readonly longestRun: { position: number; length: number };
}

/** The one pass over a security's closes. Everything else looks only at what this picks out. */
function scan(market: Market, security: Security): Scan {
  const { events, trades } = security;
  const { days, closes } = trades;
  const found: Scan = { steps: [], gaps: [], longestRun: { position: 0, length: 0 } };
  let next = 0;
  while (next < events.length && events[next].day <= days[0]) next++;
  let run = 1;
  for (let k = 1; k < days.length; k++) {
    const before = closes[k - 1];
    const close = closes[k];
    const first = next;
    while (next < events.length && events[next].day <= days[k]) next++;
    if (next > first || close < before * SUSPECT_RATIO || before < close * SUSPECT_RATIO)
      found.steps.push(stepAt(security, k, events.slice(first, next)));
    if (days[k] - days[k - 1] > GAP_DAYS && missingDays(market.calendar, days, k) > GAP_DAYS)
      found.gaps.push(k);
    run = close === before ? run + 1 : 1;
    if (run > found.longestRun.length)
      Object.assign(found.longestRun, { position: k - run + 1, length: run });
  }
  return found;
}

function isDividend({ type }: MarketEvent): boolean {
  return type === 'dividend';
}

export function checkSecurity(market: Market, security: Security): Finding[] {
  const { steps, gaps, longestRun } = scan(market, security);
  const findings: Finding[] = [];
  const flips: Step[] = [];
  const exDates: Step[] = [];
  let rebound = -1;
  for (const step of steps) {
    if (step.position === rebound) continue;
    let finding = checkSplitDayDividend(step) ?? checkActions(step);
    if (!finding && !(step.ratio >= SUSPECT_RATIO && step.ratio <= 1 / SUSPECT_RATIO)) {
      if (isUnitFlip(step)) flips.push(step);
      else finding = checkJump(market, step);
    } else if (!finding && step.events.length === 1 && isDividend(step.events[0])) exDates.push(step);
    if (finding) findings.push(finding);
    if (finding?.kind === 'bad_close') rebound = step.position + 1;
  }
  const reused = new Set(findings.filter(({ kind }) => kind === 'reused_ticker').map(({ day }) => day));
  return findings.concat(
    flips.length > 0 ? checkUnits(flips) : [],
    checkRepeats(security.events),
    checkDividendSizes(security),
    // A money fund stays at its price whatever it pays.
    security.priceBasis === 'total_return' || longestRun.length === security.trades.days.length
      ? []
      : checkExDates(exDates),
    checkGaps(
      market.calendar,
      security,
      gaps.filter((k) => !reused.has(security.trades.days[k])),
    ),
    checkStale(market.calendar, security, longestRun.position, longestRun.length),
    checkEnd(market, security),
  );
}
