import { isoDate, type Day } from '../calendar/day';
import type { FactEdit } from '../data/edits/withFacts';
import { followedDates, priceGrowth, type Fund, type FundDate } from '../data/funds/funds';
import { lastDayOf, rowOf } from '../data/market/lookups';
import type { Market } from '../data/market/market';
import type { Assumption } from '../index/readiness/assumption';
import { InputError } from '../InputError';
import type { Measure } from '../rules/measures/measure';
import type { RuleBook } from '../rules/ruleBook';
import { reviewSchedule } from '../rules/schedule/reviewSchedule';
import { factLabel, factUnit } from '../rules/words';
import { listText } from '../text/lists';

type Score = Extract<Measure, { kind: 'score' }>;

export interface ThemeFacts {
  readonly edits: FactEdit[];
  readonly assumptions: Assumption[];
}

/** The weights count as whole multiples of a unit if, on average, they miss one by less than this share of it. */
const MOST_MISFIT = 0.12;

/** The whole numbers from 1 to `most` of which the weights are multiples, if they are. */
export function wholeMultiples(weights: readonly number[], most: number): number[] | undefined {
  const multiples = (unit: number): number[] =>
    weights.map((weight) => Math.min(Math.max(Math.round(weight / unit), 1), most));
  const misfit = (unit: number): number =>
    multiples(unit).reduce(
      (sum, multiple, k) => sum + Math.min(Math.abs(weights[k] / unit - multiple), 0.5),
      0,
    ) / weights.length;
  const sample = weights.filter((_, k) => k % Math.ceil(weights.length / 100) === 0);
  const units = sample.flatMap((weight) => Array.from({ length: most }, (_, k) => weight / (k + 1)));
  // Of two units that fit alike, the larger: weights of 2 and 4 are scores of 1 and 2.
  const [best] = units
    .map((unit) => ({ unit, misfit: Number(misfit(unit).toFixed(9)) }))
    .sort((a, b) => a.misfit - b.misfit || b.unit - a.unit);
  return best && best.misfit < MOST_MISFIT ? multiples(best.unit) : undefined;
}

/** Which terms make up a score. Where that is open, the most that do. */
function termsOf({ terms }: Score, score: number): boolean[] {
  const subsets = Array.from({ length: 2 ** terms.length }, (_, bits) =>
    terms.map((_, k) => (bits >> k) % 2 === 1),
  );
  const miss = (subset: boolean[]): number =>
    Math.abs(terms.reduce((sum, { points }, k) => sum + (subset[k] ? points : 0), 0) - score);
  return subsets.sort((a, b) => miss(a) - miss(b) || b.filter(Boolean).length - a.filter(Boolean).length)[0];
}

function scoresAt(
  market: Market,
  date: FundDate,
  pricing: Day,
  most: number,
): Map<string, number> | undefined {
  const priced = date.lines.flatMap(({ symbol, security, weight }) => {
    const then = security ? weight * priceGrowth(market, security, date.row, rowOf(market, pricing)) : NaN;
    return then > 0 ? { symbol, then } : [];
  });
  const scores = wholeMultiples(
    priced.map(({ then }) => then),
    most,
  );
  return scores && new Map(priced.map(({ symbol }, k) => [symbol, scores[k]]));
}

/** A fund that weights by a score gives each one away: at the pricing day, its weights are multiples of one unit. */
function scoresFromWeights(market: Market, book: RuleBook, fund: Fund, score: Score): ThemeFacts {
  const dates = followedDates(market, fund);
  const most = score.terms.reduce((sum, { points }) => sum + points, 0);
  const reviews = reviewSchedule(
    market.calendar,
    book.schedule,
    market.days[0] - 200,
    lastDayOf(market),
  ).filter(({ days }) => days.pricing >= market.days[0]);
  const edits: FactEdit[] = [];
  let scored: string[] = [];
  reviews.forEach(({ days }, position) => {
    const until = reviews[position + 1]?.days.effective ?? Infinity;
    // On the effective day itself, a file may show the fund before or after its trades.
    const date = dates.find(({ day }) => day > days.effective && day < until);
    const scores = date && scoresAt(market, date, days.pricing, most);
    if (!scores) return;
    for (const symbol of new Set([...scored, ...scores.keys()])) {
      const marks = termsOf(score, scores.get(symbol) ?? 0);
      edits.push(
        ...score.terms.map(({ fact }, k) => ({ symbol, day: days.selection, name: fact, value: marks[k] })),
      );
    }
    scored = [...scores.keys()];
  });
  if (edits.length === 0) {
    throw new InputError(
      `The scores cannot be read off ${fund.name}: after none of these rules' reviews are its weights whole multiples of one unit. It may follow other rules, or the prices may start too late.`,
    );
  }
  const text = `${score.label}: read off the weights that ${fund.name} had after each review, and dated at that review's selection day, from ${isoDate(edits[0].day)}. The index's weights then agree with the fund's by construction, and no other company can be chosen.`;
  return { edits, assumptions: [{ topic: score.terms[0].fact, text }] };
}

/** Whatever the fund held passes from that date on. A number to rank by is its weight, in percent. */
function heldPasses(market: Market, fund: Fund, names: readonly string[], isFlag: boolean): ThemeFacts {
  const dates = followedDates(market, fund);
  const edits = dates.flatMap(({ row, lines }) =>
    lines.flatMap(({ symbol, security, weight }) =>
      security && weight > 0
        ? names.map((name) => ({
            symbol,
            day: market.days[row],
            name,
            value: isFlag ? true : factUnit(name) === 'fraction' ? 1 : weight * 100,
          }))
        : [],
    ),
  );
  const text = `Whatever ${fund.name} held is taken to pass on ${listText(names.map(factLabel))} from that date on, starting ${isoDate(dates[0].day)}. These are not the companies' real figures, and no other company can be chosen.`;
  return { edits, assumptions: [{ topic: names[0], text }] };
}

/** The facts of a rule book's theme, as a fund that tracks that theme gives them away. */
export function themeFromFund(
  market: Market,
  book: RuleBook,
  fund: Fund,
  names: readonly string[],
): ThemeFacts {
  const { scheme } = book.weighting;
  const score = scheme.kind === 'measure' && scheme.measure.kind === 'score' ? scheme.measure : undefined;
  const isScored =
    score?.terms.every(({ points }) => Number.isInteger(points) && points > 0) &&
    score.terms.length <= 8 &&
    score.terms.some(({ fact }) => names.includes(fact));
  if (score && isScored) return scoresFromWeights(market, book, fund, score);
  const isFlag =
    names.length > 1 || book.screens.some((screen) => screen.kind === 'flag' && names.includes(screen.fact));
  return heldPasses(market, fund, names, isFlag);
}
