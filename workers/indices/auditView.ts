import type { IndexRun } from '../../src/engine/index/calculation/indexRun';
import type { Day } from '../../src/engine/calendar/day';
import { auditDay, type Audit } from '../../src/engine/index/results/auditDay';
import type { LedgerLine } from '../../src/engine/index/results/ledgerOf';
import { ledgerLines } from '../../src/engine/model/modelLedger';
import { positionIn } from '../../src/engine/index/results/positionIn';
import type { Variant } from '../../src/engine/rules/ruleBook';

export interface AuditView extends Audit {
  readonly previous?: Day;
  readonly next?: Day;
  /** The day's own ledger lines. */
  readonly events: readonly LedgerLine[];
  /** The lines of the last earlier day on which the variant's divisor moved. */
  readonly lastChange: readonly LedgerLine[];
}

export function auditView(run: IndexRun, onOrBefore: Day, variant: Variant): AuditView {
  const position = positionIn(run, onOrBefore);
  const linesAt = (at: number): LedgerLine[] =>
    at < 0 ? [] : ledgerLines(run, { from: run.days[at], to: run.days[at] });
  const divisors = run.divisors.carried[variant];
  let changed = position - 1;
  while (changed > 0 && divisors[changed] === divisors[changed - 1]) changed--;
  return {
    ...auditDay(run, onOrBefore),
    previous: run.days[position - 1],
    next: run.days[position + 1],
    events: linesAt(position),
    lastChange: linesAt(changed),
  };
}
