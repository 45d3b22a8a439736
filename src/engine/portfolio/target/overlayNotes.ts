import { isoDate } from '../../calendar/day';
import type { IndexRun } from '../../index/calculation/indexRun';
import { exposureOn } from '../../index/results/exposuresOf';
import { InputError } from '../../InputError';
import { isModelRun } from '../../model/modelRun';
import { percentText } from '../../text/numbers';

/** What an account makes of the overlays of an index, or of those that a model holds. Throws if it cannot follow one. */
export function overlayNotes(run: IndexRun): string[] {
  if (isModelRun(run))
    return run.model.sleeves.flatMap((sleeve) => (sleeve.run ? overlayNotes(sleeve.run) : []));
  const { name, overlays = [] } = run.book;
  const has = (kind: string): boolean => overlays.some((overlay) => overlay.kind.startsWith(kind));
  const day = run.days[run.days.length - 1];
  const exposure = exposureOn(run, day);
  if (exposure < 0)
    throw new InputError(
      `${name} sells its members short, which an account here cannot do. Choose another target.`,
    );
  const invested = `${name} is ${percentText(exposure, 3)} invested on ${isoDate(day)}`;
  return [
    exposure < 1 && `${invested}, so the account keeps the rest of that part in cash.`,
    exposure > 1 &&
      `${invested}, by borrowing. The account does not borrow: it stops at 100%, and will move less than the index.`,
    has('volatility_target') &&
      `${name} changes its exposure every day, and an account only when it trades, so the account will not get its protection in a sudden fall. The account’s past, falls and projection are of today’s mix, held throughout.`,
    has('decrement') && `${name} takes a decrement from its level, which an account does not pay.`,
  ].filter((note) => note !== false);
}
