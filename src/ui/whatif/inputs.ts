import type { TableName } from '../../store/records';
import { recordOf } from '../app/library.svelte';

/** The tables on which an index's levels depend. */
export const INPUTS: readonly TableName[] = ['dataSets', 'indices', 'settings'];

export function isDemo(indexId: string): boolean {
  const index = recordOf('indices', indexId);
  return !!index && !!recordOf('dataSets', index.dataSetId)?.demo;
}
