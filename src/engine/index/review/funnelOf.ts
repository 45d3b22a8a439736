import { InputError } from '../../InputError';
import { isoDate, type Day } from '../../calendar/day';
import type { Market } from '../../data/market/market';
import { firstTextDays } from '../../rules/measures/keywords';
import { measureLabel } from '../../rules/measures/measure';
import type { RuleBook } from '../../rules/ruleBook';
import { describeScreen } from '../../rules/screens/screen';
import { Outcome, Verdicts } from '../../rules/verdicts';
import { sizeLabel } from '../../rules/weighting/weighting';
import { counted } from '../../text/numbers';

export interface FunnelStep {
  readonly label: string;
  /** Its position among the rule book's screens, if it is one. */
  readonly screen?: number;
  readonly removed: number;
  readonly remaining: number;
}

interface Stage {
  readonly label: string;
  readonly outcomes: readonly number[];
  readonly screen?: number;
}

function stagesOf(book: RuleBook): Stage[] {
  const ranking = book.selection ? `Ranked by ${measureLabel(book.selection.rankBy[0].measure)}` : 'Ranked';
  return [
    { label: 'Members', outcomes: [Outcome.notMember] },
    { label: "Passes this check's screens", outcomes: [Outcome.pruned] },
    { label: 'On the list', outcomes: [Outcome.notOnList] },
    { label: 'Not excluded by the committee', outcomes: [Outcome.forcedOut] },
    ...book.screens.map((screen, position) => ({
      label: describeScreen(screen),
      outcomes: [Outcome.failedScreen],
      screen: position,
    })),
    { label: 'One security per issuer', outcomes: [Outcome.otherShareClass] },
    {
      label: 'Dividend not cut',
      outcomes: [Outcome.cutAnnounced, Outcome.dividendLapsed, Outcome.dividendReduced],
    },
    { label: ranking, outcomes: [Outcome.unranked, Outcome.rankedOut, Outcome.trimmed, Outcome.swappedOut] },
    { label: 'Within the count limits', outcomes: [Outcome.groupFull] },
    { label: 'A member, or needed as a replacement', outcomes: [Outcome.noVacancy] },
    { label: `Has a ${sizeLabel(book.weighting)}`, outcomes: [Outcome.unweighted] },
    { label: 'Still there on the effective day', outcomes: [Outcome.leftEarly] },
  ];
}

/** The label of the funnel step that put a security out, or undefined if none did. */
export function stepFinder(book: RuleBook, { outcome, step }: Verdicts): (id: number) => string | undefined {
  const stages = stagesOf(book);
  return (id) =>
    stages.find(
      ({ outcomes, screen }) =>
        outcomes.includes(outcome[id]) && (screen === undefined || screen === step[id]),
    )?.label;
}

/** How the universe narrows to the index. Each security counts at the first step that it failed. */
export function funnelOf(book: RuleBook, { outcome, step }: Verdicts): FunnelStep[] {
  let remaining = outcome.filter((code) => code !== Outcome.notInUniverse).length;
  const steps: FunnelStep[] = [{ label: 'Universe', removed: 0, remaining }];
  const ranScreens = ![Outcome.stayed, Outcome.pruned, Outcome.notMember].some((code) =>
    outcome.includes(code),
  );

  for (const { label, outcomes, screen } of stagesOf(book)) {
    const removed = outcome.filter(
      (code, id) => outcomes.includes(code) && (screen === undefined || screen === step[id]),
    ).length;
    remaining -= removed;
    if (screen === undefined ? removed > 0 : ranScreens && !book.screens[screen].off)
      steps.push({
        label:
          screen !== undefined && book.screens[screen].waived && outcome.includes(Outcome.toppedUp)
            ? `${label}, or in the top-up`
            : label,
        screen,
        removed,
        remaining,
      });
  }
  return steps;
}

/** The error for a review that selects nothing, naming the step that emptied it. */
export function emptySelection(market: Market, book: RuleBook, day: Day, verdicts: Verdicts): InputError {
  const start = `The rule book selects nothing on ${isoDate(day)}`;
  const last = funnelOf(book, verdicts).findLast(({ removed }) => removed > 0);
  if (!last)
    return new InputError(
      `${start}: no security other than a benchmark has a price and is listed on that day.`,
    );
  if (verdicts.outcome.every((code) => code === Outcome.notOnList || code === Outcome.notInUniverse))
    return new InputError(`${start}: nothing on its list has prices on that day. Import their prices.`);
  const screen = last.screen === undefined ? undefined : book.screens[last.screen];
  const stopped = market.securities.filter(
    ({ id }) => verdicts.outcome[id] === Outcome.failedScreen && verdicts.step[id] === last.screen,
  );
  const lacksData =
    screen?.kind === 'threshold' && stopped.every(({ id }) => Number.isNaN(verdicts.value[id]));
  const isUnread =
    screen?.kind === 'threshold' &&
    screen.measure.kind === 'theme_score' &&
    stopped.every(({ id }) => firstTextDays(market)[id] > day);
  const cause =
    isUnread && market.data.texts.length > 0
      ? ' None of their company texts was known by that day.'
      : lacksData
        ? ` The data gives no ${measureLabel(screen.measure)} for ${last.removed === 1 ? 'it' : 'them'}.`
        : '';
  return new InputError(
    `${start}: the rule “${last.label}” removed the last ${counted(last.removed, 'security', 'securities')}.${cause}`,
  );
}
