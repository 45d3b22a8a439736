import type { RuleBook } from '../../../engine/rules/ruleBook';
import { newId } from '../../../store/newId';
import { add } from '../../app/edits';
import { engine } from '../../app/engine';
import { library } from '../../app/library.svelte';
import { toastError } from '../../kit/controls/toast.svelte';
import { href, navigate } from '../../kit/routing/router.svelte';
import { freeName } from '../common/freeName';

async function addIndex(dataSetId: string, book: RuleBook): Promise<string> {
  const id = newId();
  await add('indices', { id, dataSetId, book: { ...book, name: freeName(dataSetId, book.name) } });
  return id;
}

/** Stores a new index and opens it in the editor, or on its page if that must first say what the data lacks. */
export async function createIndex(dataSetId: string, book: RuleBook): Promise<void> {
  try {
    const id = await addIndex(dataSetId, book);
    // A fault in the data itself is shown on the index's page too.
    const isReady = await engine.indexLacks(id).then(
      (lacks) => !lacks.some(({ serious }) => serious),
      () => false,
    );
    navigate(href(isReady ? ['indices', id, 'edit'] : ['indices', id]));
  } catch (error) {
    toastError(error);
  }
}

/** Opens the data set's index with these rules, made now if there is none. */
export async function chartIndex(dataSetId: string, book: RuleBook): Promise<void> {
  const rules = JSON.stringify(book);
  const same = library.indices.find(
    (index) => index.dataSetId === dataSetId && JSON.stringify(index.book) === rules,
  );
  try {
    navigate(href(['indices', same?.id ?? (await addIndex(dataSetId, book))]));
  } catch (error) {
    toastError(error);
  }
}
