import type { AuditLine } from '../../../engine/index/results/auditDay';
import type { LedgerLine } from '../../../engine/index/results/ledgerOf';
import type { ScheduledReview } from '../../../engine/rules/schedule/reviewSchedule';
import type { Variant } from '../../../engine/rules/ruleBook';
import { percentText } from '../../../engine/text/numbers';

export const VARIANT_LABELS: Readonly<Record<Variant, string>> = {
  pr: 'Price return',
  gtr: 'Total return',
  ntr: 'Total return after withholding tax',
};

export const AFTER_FEE_COLOR = 'var(--series-3)';

export function afterFeeText(fee: number): string {
  return `after a ${percentText(fee)} advisory fee`;
}

export const REVIEW_LABELS: Readonly<
  Record<ScheduledReview['kind'] | 'reweight' | 'prune' | 'triggered', string>
> = {
  launch: 'Launch',
  full: 'Review',
  dividend_cut: 'Dividend check',
  list_change: 'Change of members',
  reweight: 'Reweighting',
  prune: 'Check of members',
  triggered: 'Triggered reweighting',
};

export function eventLabel({ event }: Pick<LedgerLine, 'event'>): string {
  return event === 'spin_off' ? 'Spin-off' : event[0].toUpperCase() + event.slice(1).replace('_', ' ');
}

/** A subtitle from the parts that apply. */
export function caption(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(' · ');
}

export const PRICE_SOURCES: Readonly<Record<AuditLine['source'], string>> = {
  close: 'The day’s close',
  carried: 'Last known price',
  freeze: 'Frozen until the next review',
  run_off: 'Bankrupt: its close, or 0',
};
