import type { Variant } from '../../../engine/rules/ruleBook';
import type { Choices } from '../../../engine/scenario/choicesOf';
import { formatDay } from '../../kit/format/date';
import { caption, VARIANT_LABELS } from '../common/labels';
import { route } from '../../kit/routing/router.svelte';

/** The kind of return in the address, if the data allows it. */
export function chosenVariant({ variants, headline }: Choices): Variant {
  return variants.find((variant) => variant === route.query.get('variant')) ?? headline;
}

/** The kind of return and the period that figures are of, for a subtitle. */
export function basisOf(choices: Choices): string {
  return caption(
    VARIANT_LABELS[chosenVariant(choices)],
    `${formatDay(choices.launch)} to ${formatDay(choices.lastDay)}`,
  );
}
