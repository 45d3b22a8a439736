import { shortList } from '../../src/engine/text/lists';
import { counted } from '../../src/engine/text/numbers';
import { assumptionsFor } from './assumptionsFor';

/** What a document must own up to: the assumptions, and the doubts about the data that nobody has settled. */
export async function disclosuresFor(indexId: string): Promise<string[]> {
  // Loaded late, because every index's page needs this group of handlers and only a document needs these.
  const { openFindings } = await import('./healthHandlers');
  const findings = await openFindings(indexId);
  const assumptions = await assumptionsFor(indexId);
  if (findings.length === 0) return assumptions;
  const symbols = shortList([...new Set(findings.map(({ symbol }) => symbol))]);
  return [
    ...assumptions,
    `The data is used as it stands, with ${counted(findings.length, 'possible error')} not yet reviewed, for ${symbols}.`,
  ];
}
