import { library } from '../../app/library.svelte';

/** The name, with a number if an index or model on the data set has it already. */
export function freeName(dataSetId: string, wanted: string): string {
  const taken = new Set(
    library.indices.flatMap((index) => (index.dataSetId === dataSetId ? index.book.name : [])),
  );
  let name = wanted;
  for (let count = 2; taken.has(name); count++) name = `${wanted} ${count}`;
  return name;
}
