import type { ModelDraft, ModelRequest } from '../../../../workers/editor/modelDraft';
import { engine } from '../../app/engine';
import { resource } from '../../app/resource.svelte';
import { draftRow, weightIn, type Row } from './rows';

type Typed = Omit<ModelRequest, 'rows'> & { readonly dataSetId: string; readonly rows: readonly Row[] };

interface CheckedDraft {
  /** The latest answer, which may be to an earlier keystroke. */
  readonly value: ModelDraft | undefined;
  readonly error: string | undefined;
  /** The answer to what is typed now, for saving. It has no result while anything is wrong. */
  current(): Promise<ModelDraft['result']>;
}

/** Keeps what the worker makes of a grid's rows current. */
export function checkedDraft(typed: () => Typed): CheckedDraft {
  async function check(): Promise<ModelDraft> {
    const { dataSetId, rows, ...rest } = typed();
    const isUnreadable = rows.some((row) => row.percent.trim() !== '' && weightIn(row) === undefined);
    const draft = await engine.modelDraft(dataSetId, { ...rest, rows: rows.map(draftRow) });
    return isUnreadable ? { rows: draft.rows } : draft;
  }
  const answer = resource(check, { watch: ['dataSets', 'indices'] });
  return {
    get value() {
      return answer.value;
    },
    get error() {
      return answer.error?.message ?? answer.value?.error;
    },
    current: async () => (await check()).result,
  };
}
