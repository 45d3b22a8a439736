import type { RuleBook } from '../../../../engine/rules/ruleBook';
import { newId } from '../../../../store/newId';
import { library, save } from '../../../app/library.svelte';
import { toastError } from '../../../kit/controls/toast.svelte';
import { href, navigate, route } from '../../../kit/routing/router.svelte';

/** The data set named in the address, else the user's latest with prices, else the demo. */
export function likelyDataSet(): string | undefined {
  const { dataSets } = library;
  const named = dataSets.find(({ id }) => id === route.query.get('data'));
  return (
    named ??
    dataSets.findLast(({ demo, coverage }) => !demo && coverage) ??
    dataSets.find(({ demo }) => demo) ??
    dataSets[0]
  )?.id;
}

/** Stores a new index under a name that its data set does not have yet, and opens it in the editor. */
export async function createIndex(dataSetId: string, book: RuleBook): Promise<void> {
  const taken = new Set(
    library.indices.filter((index) => index.dataSetId === dataSetId).map((index) => index.book.name),
  );
  let { name } = book;
  for (let count = 2; taken.has(name); count++) name = `${book.name} ${count}`;
  const id = newId();
  try {
    await save('indices', { id, dataSetId, book: { ...book, name } });
    navigate(href(['indices', id, 'edit']));
  } catch (error) {
    toastError(error);
  }
}
