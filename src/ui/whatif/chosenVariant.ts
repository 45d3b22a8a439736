import type { Variant } from '../../engine/rulebook/ruleBook';
import type { Choices } from '../../engine/scenario/choicesOf';
import { route } from '../shell/router.svelte';

/** The kind of return in the address, if the data allows it. */
export function chosenVariant({ variants, headline }: Choices): Variant {
  return variants.find((variant) => variant === route.query.get('variant')) ?? headline;
}
