import { describeScreen } from '../../rules/describeScreen';
import type { Measure } from '../../rules/measure';
import type { RuleBook } from '../../rules/ruleBook';
import type { Attribute, Screen } from '../../rules/screen';

/** Something that a rule reads from a data set. A security meets a need for `facts` with any one of them. */
export type Input =
  | { readonly kind: 'facts'; readonly names: readonly string[] }
  | { readonly kind: 'attribute'; readonly attribute: Attribute }
  | { readonly kind: 'volumes' | 'dividends' | 'beta' | 'theme' };

export interface Need {
  readonly input: Input;
  /** The rules that read it, in words. */
  readonly uses: string[];
  /** The positions of the screens among them. */
  readonly screens: number[];
  weighting: boolean;
  /** Without it, a security cannot be a member. */
  essential: boolean;
}

const facts = (...names: string[]): Input[] => [{ kind: 'facts', names }];

function inputsOfMeasure(measure: Measure | undefined): Input[] {
  switch (measure?.kind) {
    case 'fact':
      return measure.missing === undefined ? facts(measure.name) : [];
    case 'score':
      return facts(...measure.terms.map(({ fact }) => fact));
    case 'market_cap':
    case 'float_cap':
      return facts('shares_outstanding');
    case 'adtv':
    case 'traded':
      return [{ kind: 'volumes' }];
    case 'yield':
      return [{ kind: 'dividends' }];
    case 'beta':
      return [{ kind: 'beta' }];
    case 'theme_score':
      return [{ kind: 'theme' }];
    default:
      return [];
  }
}

/** A screen that a blank passes needs nothing. */
function inputsOfScreen(screen: Screen): Input[] {
  switch (screen.kind) {
    case 'threshold':
      return inputsOfMeasure(screen.measure);
    case 'attribute':
      return screen.test === 'in' ? [{ kind: 'attribute', attribute: screen.attribute }] : [];
    case 'category':
      return screen.test === 'in' ? facts(screen.fact) : [];
    case 'flag':
      return screen.mustBe && screen.fact !== 'theme_relevant' ? facts(screen.fact) : [];
    case 'trading_record':
      return [{ kind: 'volumes' }];
    case 'dividend_record':
      return [{ kind: 'dividends' }];
    case 'listed':
      return [];
  }
}

/** What a rule book's active rules read from a data set. */
export function needsOf({ screens, onePerIssuer, selection, weighting }: RuleBook): Need[] {
  const needs = new Map<string, Need>();
  const add = (inputs: Input[], use: string, essential: boolean): Need[] =>
    inputs.map((input) => {
      const key = JSON.stringify(input);
      const need = needs.get(key) ?? { input, uses: [], screens: [], weighting: false, essential };
      needs.set(key, need);
      if (!need.uses.includes(use)) need.uses.push(use);
      need.essential ||= essential;
      return need;
    });

  screens.forEach((screen, position) => {
    if (screen.off) return;
    for (const need of add(inputsOfScreen(screen), `the screen “${describeScreen(screen, 3)}”`, true))
      need.screens.push(position);
  });
  for (const step of [weighting.scheme, ...(weighting.tilts ?? [])]) {
    if (step.kind !== 'measure') continue;
    for (const need of add(inputsOfMeasure(step.measure), 'the weighting', true)) need.weighting = true;
  }
  add(inputsOfMeasure(onePerIssuer), 'the choice of one security per issuer', false);
  add(inputsOfMeasure(selection?.always), 'the rule on who is always taken', false);
  selection?.rankBy.forEach(({ measure }, k) =>
    add(inputsOfMeasure(measure), k === 0 ? 'the ranking' : 'the tie-break', false),
  );
  for (const { attribute } of [...(selection?.limits ?? []), ...(weighting.groupCaps ?? [])])
    add([{ kind: 'attribute', attribute }], 'the limits on groups', false);
  return [...needs.values()];
}
