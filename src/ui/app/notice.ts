import { settings } from './library.svelte';

export const DEFAULT_NOTICE =
  'These results are hypothetical. They were calculated after the fact, by applying rules to past data, and are not the record of an actual account. ' +
  'Unless stated, they leave out fees, trading costs and taxes, which would lower them. An index cannot be bought directly. ' +
  'Past and back-tested performance do not predict future results, and investing can lose money.';

/** The firm's notice that back-tested results are hypothetical. It is never empty. */
export function hypotheticalNotice(): string {
  return settings().notice?.trim() || DEFAULT_NOTICE;
}
