import { listText } from '../text/lists';
import { counted, settingText } from '../text/numbers';
import { isComposed } from './measures/measure';
import { CALENDAR_NAMES, type RuleBook } from './ruleBook';
import type { Sentence } from './ruleKind';
import { describeScreen, screenKind } from './screens/screen';
import { walk, type Stage, type WalkedRule } from './walk';
import type { Treatments, Variant } from './ruleBook';
import { TREATMENT_WORDS } from './treatmentWords';

export interface RuleSection {
  readonly title: string;
  readonly sentences: readonly string[];
}

export const VARIANT_NAMES: Readonly<Record<Variant, string>> = {
  pr: 'price return',
  gtr: 'total return',
  ntr: 'total return after withholding tax',
};

function describeTreatments(treatments: Treatments): string[] {
  const describe = <Kind extends keyof Treatments>(kind: Kind): string =>
    `${TREATMENT_WORDS[kind].label}: ${TREATMENT_WORDS[kind].options[treatments[kind]]}.`;
  return (Object.keys(TREATMENT_WORDS) as (keyof Treatments)[]).map(describe);
}

function describeLevel({ headline, currency, base, decimals, officialBases = [] }: RuleBook): Sentence[] {
  const official = officialBases.map(
    ({ date, value, variant }) =>
      `${variant ? `a ${VARIANT_NAMES[variant]} of ` : ''}${value === undefined ? 'a start' : value} on ${date}`,
  );
  return [
    `The headline is ${VARIANT_NAMES[headline]} in ${currency}, published to ${counted(decimals.level, 'decimal')}.`,
    `The index starts at ${settingText(base.value, 'number')} on ${base.date ?? 'the first day that the data allows'}.`,
    decimals.divisor !== undefined && `Divisors are rounded to ${counted(decimals.divisor, 'decimal')}.`,
    official.length > 0 && `The provider's own index has ${listText(official)}.`,
  ];
}

function sentencesOf(rules: readonly WalkedRule[]): Sentence[] {
  return rules.flatMap(({ kind, rule }) => kind.sentences?.(rule) ?? []);
}

/** The rule book in plain sentences. */
export function describeRuleBook(book: RuleBook): RuleSection[] {
  const { screens, selection } = book;
  const rules = walk(book);
  const steps = (...stages: Stage[]): WalkedRule[] =>
    rules.filter(({ stage, measure, isNested }) => !measure && !isNested && stages.includes(stage));
  const isDecision = ({ path }: WalkedRule): boolean => path === 'overrides';
  const ofMeasures = [
    ...new Set(sentencesOf(rules.filter(({ measure, path }) => measure || path === 'measures'))),
  ];
  const hasFormulas = rules.some(
    ({ measure, path }) => path === 'measures' || (measure && isComposed(measure)),
  );
  const sections: [string, Sentence[]][] = [
    [
      'Universe',
      [
        ...sentencesOf(steps('universe').filter((step) => !isDecision(step) && step.path !== 'measures')),
        ...(hasFormulas ? [] : ofMeasures),
        ...sentencesOf(rules.filter(isDecision)),
      ],
    ],
    ['Measures', hasFormulas ? ofMeasures : []],
    // The walk passes over a screen that is switched off, but the reader should know of it.
    [
      'Screens',
      [
        ...screens.flatMap((screen) => screenKind(screen).sentences?.(screen) ?? []),
        ...screens.map(
          (screen) =>
            book.topUp && screen.waived && !screen.off && `The top-up waives “${describeScreen(screen)}”.`,
        ),
        ...sentencesOf(steps('issuer')),
      ],
    ],
    [
      'Selection',
      [
        !selection && `Every security${screens.length > 0 ? ' that passes' : ''} is a member.`,
        ...sentencesOf(steps('selection')),
      ],
    ],
    ['Weighting', sentencesOf(steps('size', 'capping'))],
    [
      'Reviews',
      book.universe.kind === 'fund' && book.schedule.length === 0
        ? ["On each date of the fund's holdings."]
        : sentencesOf(steps('schedule')),
    ],
    ['Corporate actions', describeTreatments(book.treatments)],
    [
      'Level',
      [
        ...describeLevel(book),
        book.calendar && `Its trading days are ${CALENDAR_NAMES[book.calendar]}.`,
        ...sentencesOf(steps('level')),
      ],
    ],
  ];
  return sections
    .map(([title, sentences]) => ({
      title,
      sentences: sentences.filter((sentence) => typeof sentence === 'string'),
    }))
    .filter(({ sentences }) => sentences.length > 0);
}
