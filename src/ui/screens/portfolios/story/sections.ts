import type { Section } from '../../../../engine/portfolio/account/meeting';
import type { Told } from './clientStory.svelte';

export const SECTION_LABELS: Readonly<Record<Section, string>> = {
  holdings: 'Every holding',
  past: 'Past growth and returns',
  falls: 'Downturns and shocks',
  costs: 'Costs',
  projection: 'Projection',
  trades: 'Trades',
};

/** Whether a section is switched on, and has something to show. */
export function shows({ story, meeting }: Told, section: Section): boolean {
  if (meeting.omitted?.includes(section)) return false;
  if (section === 'past') return story.past !== undefined;
  if (section === 'falls') return story.falls.rows.length + story.falls.faults.length > 0;
  return section !== 'trades' || story.accounts.some(({ trades }) => trades.length > 0);
}

/** The proposal lists no more holdings, and no more trades, unless it is asked to. */
export const MOST_LISTED = 40;
