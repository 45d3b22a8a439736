import { shortList } from '../../../../engine/text/lists';
import { capitalised } from '../../../../engine/text/capitalised';
import type { Source } from '../../../../formats/reading';

/** Names that say nothing of what is inside. */
const VAGUE = /^(data|daily|prices|downloads?|csv|files|export|pasted cells.*)$/i;

/** A name for a data set or an index: that of the folder or the lone file, or else the tickers. */
export function suggestedName(
  sources: readonly Source[],
  symbols: readonly string[],
  otherwise: string,
): string {
  const roots = new Set(
    sources.map(({ name }) => name.split('/')[0].replace(/(\.(csv|tsv|txt|xlsx|zip|gz))+$/i, '')),
  );
  const [root = ''] = roots;
  if (roots.size === 1 && root.trim() !== '' && !VAGUE.test(root)) return capitalised(root.trim());
  return symbols.length > 0 && symbols.length <= 4 ? shortList(symbols) : otherwise;
}

export function unusedName(wanted: string, records: readonly { name: string }[]): string {
  let name = wanted;
  for (let count = 2; records.some((record) => record.name === name); count++) name = `${wanted} ${count}`;
  return name;
}
