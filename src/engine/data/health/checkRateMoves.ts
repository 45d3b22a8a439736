import { isoDate } from '../../calendar/day';
import type { Series } from '../market/marketData';
import type { Finding, Span } from './finding';
import { sizeOf } from './step';
import { moveText } from './wording';

/** Major currencies move this much in a day once in decades. */
const LARGE_MOVE = Math.log(1.08);
/** With nothing else against it, a smaller move may be a devaluation or a month's drift. */
const UNEXPLAINED_MOVE = Math.log(1.25);
/** Rates this close to each other are the same level. */
const SAME_LEVEL = 0.03;
const LONGEST_BAD_RUN = 5;

function rateText(rate: number): string {
  return String(Number(rate.toPrecision(5)));
}

/** The spans before and after each turn, split into those that lie as the first rate does and the others. */
function sidesOf({ days }: Series, turns: readonly number[]): [Span[], Span[]] {
  const edges = [-Infinity, ...turns.map((turn) => days[turn]), Infinity];
  const spans = edges.slice(1).map((until, at) => ({ from: edges[at], until }));
  return [spans.filter((_, at) => at % 2 === 0), spans.filter((_, at) => at % 2 === 1)];
}

/** Rates that leave their level and return, turn upside down, or jump. Every price in the currency moves with them. */
export function checkRateMoves(currency: string, rates: Series): Finding[] {
  const { days, values } = rates;
  const findings: Finding[] = [];
  const turns: number[] = [];
  const findingAt = (at: number, why: string, fixes: Finding['fixes']): Finding => ({
    kind: 'bad_fx',
    symbol: currency,
    day: days[at],
    cause: `The rate in US dollars goes from ${rateText(values[at - 1])} to ${rateText(values[at])}${why}`,
    doubt: values[at] / values[at - 1] - 1,
    fixes,
  });
  for (let at = 1; at < days.length; at++) {
    const [before, move] = [values[at - 1], sizeOf(values[at] / values[at - 1])];
    if (move < (days[at] - days[at - 1] > 7 ? UNEXPLAINED_MOVE : LARGE_MOVE)) continue;
    const run = values
      .subarray(at, at + LONGEST_BAD_RUN + 1)
      .findIndex((rate) => sizeOf(rate / before) < SAME_LEVEL);
    if (run > 0 && sizeOf(values[at + run] / values[at + run - 1]) > LARGE_MOVE) {
      const spans = [{ from: days[at], until: days[at + run] }];
      const label = run > 1 ? `Drop the ${run} rates` : 'Drop the rate';
      findings.push(
        findingAt(
          at,
          `, and is back at ${rateText(values[at + run])} on ${isoDate(days[at + run])}. It looks like a bad rate.`,
          [{ label, rates: { change: 'drop', spans } }],
        ),
      );
      at += run;
    } else if (sizeOf(values[at] * before) < SAME_LEVEL) turns.push(at);
    else if (move > UNEXPLAINED_MOVE)
      findings.push(
        findingAt(
          at,
          ` (${moveText(values[at] / before)}). Unless the currency was devalued or reissued then, the rates are wrong on one side.`,
          [],
        ),
      );
  }
  if (turns.length === 0) return findings;
  const [earlier, later] = sidesOf(rates, turns);
  const again = turns.length > 1 ? ` It turns again on ${isoDate(days[turns[1]])}.` : '';
  return [
    ...findings,
    findingAt(turns[0], `, which is the same rate upside down.${again}`, [
      { label: 'Turn the later rates over', rates: { change: 'invert', spans: later } },
      { label: 'Turn the earlier rates over', rates: { change: 'invert', spans: earlier } },
    ]),
  ];
}
