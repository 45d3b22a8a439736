import { newId } from '../../../store/newId';
import type { IndexRecord } from '../../../store/records';
import { add } from '../../app/edits';
import { engine } from '../../app/engine';
import { library } from '../../app/library.svelte';
import { offerUndo } from '../../app/undo';
import { href, navigate } from '../../kit/routing/router.svelte';
import { scenarioAsked } from '../analytics/request';
import { freeName } from '../common/freeName';
import { suggestedName } from './suggestedName';

/** The id of the model that the open scenario amounts to. One with other weights is stored as a model of its own. */
async function modelShown(index: IndexRecord): Promise<string> {
  const overlay = scenarioAsked(index.id);
  if (!overlay?.moves && !overlay?.rebalance) return index.id;
  const { model, holdings } = await engine.scenarioModel(index.id, overlay);
  const { dataSetId, book, advisoryFee } = index;
  const same = library.indices.find(
    (other) =>
      other.dataSetId === dataSetId &&
      other.advisoryFee === advisoryFee &&
      JSON.stringify(other.model) === JSON.stringify(model),
  );
  if (same) return same.id;
  const [id, name] = [newId(), freeName(dataSetId, suggestedName(holdings))];
  const done = await add('indices', { ...index, id, book: { ...book, name }, model });
  offerUndo(`Saved the scenario’s weights as “${name}”, to propose.`, done);
  return id;
}

/** Starts a client's account with what the page shows as its target. */
export async function proposeModel(index: IndexRecord): Promise<void> {
  navigate(href(['portfolios', 'new'], { index: await modelShown(index) }));
}
