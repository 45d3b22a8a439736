import type { IndexRun } from '../../src/engine/index/calculation/indexRun';
import { contributionReport, type ContributionReport } from '../../src/engine/analytics/contributionReport';
import { groupingOf } from '../../src/engine/model/modelHoldings';
import { publishedLevel } from '../../src/engine/index/results/publishedLevel';
import type { Day } from '../../src/engine/calendar/day';
import { auditDay, type Audit } from '../../src/engine/index/results/auditDay';
import type { LedgerLine } from '../../src/engine/index/results/ledgerOf';
import { ledgerLines } from '../../src/engine/model/modelLedger';
import { positionIn } from '../../src/engine/index/results/positionIn';
import type { Variant } from '../../src/engine/rules/ruleBook';

export interface AuditView extends Audit {
  readonly previous?: Day;
  readonly next?: Day;
  /** The day's return by holding, and the published levels between which it lies. Absent at the launch. */
  readonly move?: ContributionReport & { readonly levels: readonly string[] };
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
    move:
      position > 0
        ? {
            ...contributionReport(
              run,
              variant,
              { from: run.days[position - 1], to: run.days[position] },
              groupingOf(run),
            ),
            levels: [position - 1, position].map((at) =>
              publishedLevel(run.levels[variant][at], run.book.decimals.level),
            ),
          }
        : undefined,
    events: linesAt(position),
    lastChange: linesAt(changed),
  };
}
