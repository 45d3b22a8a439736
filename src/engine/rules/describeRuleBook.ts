import { describeReviewRule } from './schedule/describeSchedule';
import { describeScreen } from './describeScreen';
import type { Measure } from './measure';
import type { RuleBook, Selection, Treatments, Variant, Weighting } from './ruleBook';
import { TREATMENT_WORDS } from './treatmentWords';
import { attributeValueLabel, factLabel, groupLabel, measureLabel } from './words';
import { listText, shortList } from '../text/lists';
import { capitalised } from '../text/capitalised';
import { counted, percentText, settingText } from '../text/numbers';
import { measuresOf } from './contradictions';

export interface RuleSection {
  readonly title: string;
  readonly sentences: readonly string[];
}

export const VARIANT_NAMES: Readonly<Record<Variant, string>> = {
  pr: 'price return',
  gtr: 'gross total return',
  ntr: 'net total return',
};

type Sentence = string | false | undefined;

function describeScore(measure: Measure): Sentence {
  if (measure.kind !== 'score') return undefined;
  const terms = measure.terms.map(
    ({ fact, points }) => `${points === 1 ? '' : `${points} × `}${factLabel(fact)}`,
  );
  return `The ${measureLabel(measure)} is ${terms.join(' + ')}.`;
}

function describeUniverse(book: RuleBook): Sentence[] {
  const { universe, theme, overrides } = book;
  const keywords = theme?.keywords.length
    ? `how often a company's description and texts mention ${listText(
        theme.keywords.map((word) => `“${word}”`),
        { conjunction: 'or' },
      )}`
    : '0';
  const ruled = (list: readonly string[] | undefined, verdict: string): Sentence =>
    list && list.length > 0 && `${verdict}: ${shortList(list, 30)}.`;
  return [
    universe.kind === 'list'
      ? `The index starts from ${counted(universe.symbols.length, 'ticker')}: ${shortList(universe.symbols, 30)}.`
      : `The index starts from every security in the data set${universe.kind === 'members' ? ', or from its list of members if it has one' : ''}.`,
    theme &&
      `The theme score is ${theme.fact ? `the data set's “${theme.fact}” fact. Where it has none, the score is ` : ''}${keywords}.`,
    ...new Set(measuresOf(book).map(describeScore)),
    ruled(overrides?.include, 'Always included'),
    ruled(overrides?.exclude, 'Always excluded'),
    ruled(overrides?.includeSectors, 'Sectors always included'),
    ruled(overrides?.excludeSectors, 'Sectors always excluded'),
  ];
}

function describeSelection({ rankBy, count, always, pool, buffer, limits = [] }: Selection): Sentence[] {
  const order = rankBy.map(({ measure, order }) => `${order} ${measureLabel(measure)}`).join(', then by ');
  const entry = buffer?.enter === undefined ? '' : `, and others enter at rank ${buffer.enter} or better`;
  return [
    always && `Every security whose ${measureLabel(always)} is above 0 is taken.`,
    `${always ? 'The others' : 'Those that pass'} are ranked by ${order}, and the best fill ${always ? 'what is left of ' : ''}${counted(count, 'place')}.`,
    pool !== undefined && `Only the top ${pool} can be chosen.`,
    buffer && `After the launch, members stay while they rank ${buffer.stay} or better${entry}.`,
    buffer &&
      (buffer.holdCount
        ? `The count is held at ${count}, by adding the best or trimming the worst.`
        : `The count may drift from ${count}.`),
    ...limits.map(
      (limit) => `${capitalised(groupLabel(limit))} may take at most ${counted(limit.count, 'place')}.`,
    ),
  ];
}

function describeWeighting({
  scheme,
  tilts = [],
  cap,
  tiers = [],
  floor,
  groupCaps = [],
}: Weighting): Sentence[] {
  const plain = {
    equal: 'Members are weighted equally.',
    price: 'The index holds one share of each member.',
    fixed: 'Members are reset to fixed weights.',
  };
  const tiered =
    tiers.length > 0 &&
    `The ${tiers.length} largest are capped at ${listText(tiers.map((tier) => percentText(tier)))} in turn.`;
  return [
    scheme.kind === 'measure'
      ? `Members are weighted by ${measureLabel(scheme.measure)}.`
      : plain[scheme.kind],
    ...tilts.map((tilt) =>
      tilt.kind === 'measure'
        ? `Each weight is tilted by ${measureLabel(tilt.measure)} to the power of ${tilt.power}.`
        : `Weights in ${attributeValueLabel(tilt.attribute, tilt.value)} are multiplied by ${tilt.factor}.`,
    ),
    tiered,
    cap !== undefined && `No ${tiered ? 'other ' : ''}member may weigh more than ${percentText(cap)}.`,
    floor !== undefined && floor > 0 && `No member may weigh less than ${percentText(floor)}.`,
    ...groupCaps.map((rule) => {
      const limit = `${groupLabel(rule)} may weigh at most ${percentText(rule.cap)}.`;
      return rule.whenShort ? `If too few securities qualify, ${limit}` : capitalised(limit);
    }),
    (cap !== undefined || tiered) &&
      'The excess is spread over the others in proportion. Caps hold on the weight day, and weights drift after it.',
  ];
}

function describeTreatments(treatments: Treatments): string[] {
  const describe = <Kind extends keyof Treatments>(kind: Kind): string =>
    `${TREATMENT_WORDS[kind].label}: ${TREATMENT_WORDS[kind].options[treatments[kind]]}.`;
  return (Object.keys(TREATMENT_WORDS) as (keyof Treatments)[]).map(describe);
}

function describeLevel({ headline, currency, base, decimals, officialBases = [] }: RuleBook): Sentence[] {
  const official = officialBases.map(
    ({ date, value, variant }) =>
      `${variant ? `${variant.toUpperCase()} ` : ''}${value === undefined ? 'a start' : value} on ${date}`,
  );
  return [
    `The headline is ${VARIANT_NAMES[headline]} in ${currency}, published to ${counted(decimals.level, 'decimal')}.`,
    `The index starts at ${settingText(base.value, 'number')} on ${base.date ?? 'the first day that the data allows'}.`,
    decimals.divisor !== undefined && `Divisors are rounded to ${counted(decimals.divisor, 'decimal')}.`,
    official.length > 0 && `The provider's own index has ${listText(official)}.`,
  ];
}

/** The rule book in plain sentences. */
export function describeRuleBook(book: RuleBook): RuleSection[] {
  const { screens, onePerIssuer, selection, schedule } = book;
  const sections: [string, Sentence[]][] = [
    ['Universe', describeUniverse(book)],
    [
      'Screens',
      [
        ...screens.map(
          (screen) => `${describeScreen(screen, Infinity)}${screen.off ? ' (switched off)' : ''}.`,
        ),
        onePerIssuer &&
          `Of an issuer's securities that pass, only the one with the highest ${measureLabel(onePerIssuer)} is kept.`,
      ],
    ],
    [
      'Selection',
      selection
        ? describeSelection(selection)
        : [`Every security${screens.length > 0 ? ' that passes' : ''} is a member.`],
    ],
    ['Weighting', describeWeighting(book.weighting)],
    [
      'Reviews',
      schedule.length > 0 ? schedule.flatMap(describeReviewRule) : ['There are no scheduled reviews.'],
    ],
    ['Corporate actions', describeTreatments(book.treatments)],
    ['Level', describeLevel(book)],
  ];
  return sections
    .map(([title, sentences]) => ({
      title,
      sentences: sentences.filter((sentence) => typeof sentence === 'string'),
    }))
    .filter(({ sentences }) => sentences.length > 0);
}
