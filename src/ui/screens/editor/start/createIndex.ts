import type { RuleBook } from '../../../../engine/rules/ruleBook';
import { newId } from '../../../../store/newId';
import { add } from '../../../app/edits';
import { library } from '../../../app/library.svelte';
import { freeName } from '../../common/freeName';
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
  const name = freeName(dataSetId, book.name);
  const id = newId();
  try {
    await add('indices', { id, dataSetId, book: { ...book, name } });
    navigate(href(['indices', id, 'edit']));
  } catch (error) {
    toastError(error);
  }
}
