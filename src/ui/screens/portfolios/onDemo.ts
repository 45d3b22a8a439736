import type { Portfolio } from '../../../engine/portfolio/account/portfolio';
import { recordOf } from '../../app/library.svelte';

export function onDemo({ dataSetId = '' }: Portfolio): boolean {
  return recordOf('dataSets', dataSetId)?.demo ?? false;
}
