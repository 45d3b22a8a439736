import { measureLabel } from '../measures/measure';
import { readMeasure } from '../measures/measureOn';
import { Outcome } from '../verdicts';
import type { SelectionStep } from './selecting';
import type { Selection } from './selection';

/** Seats those that need no rank: the ones forced in too, which are still ranked for the record. */
export const takeAlways: SelectionStep = (contenders, { on, selection, verdicts: { outcome }, seats }) => {
  const read = selection.always && readMeasure(selection.always, on);
  for (const security of contenders) {
    if (outcome[security.id] === Outcome.passed && read && read(security) > 0)
      outcome[security.id] = Outcome.always;
    if (outcome[security.id] !== Outcome.passed) seats.take(security);
  }
  return contenders.filter(({ id }) => outcome[id] !== Outcome.always);
};

export function explainAlways(selection: Selection | undefined): string {
  return `Passes every screen, and needs no rank: its ${selection?.always ? measureLabel(selection.always) : 'score'} is above 0`;
}
