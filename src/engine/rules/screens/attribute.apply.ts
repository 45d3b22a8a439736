import type { RuleOf } from '../ruleKind';
import { ATTRIBUTE_LABELS, attributeValueLabel } from '../words';
import { among, explainAmong, type ScreenEvaluator } from './screening';
import type { attribute } from './attribute';

export const attributeEvaluator: ScreenEvaluator<RuleOf<typeof attribute>> = {
  apply(screen, survivors) {
    const accepts = among(screen);
    return survivors.filter((security) => accepts(security[screen.attribute]));
  },

  explain({ attribute, test, values }, { security, passed }) {
    const named = (value: string): string => attributeValueLabel(attribute, value);
    return explainAmong(
      { test, values: values.map(named) },
      ATTRIBUTE_LABELS[attribute],
      named(security[attribute]),
      passed,
    );
  },
};
