import type { TableName } from '../../../store/records';

/** The tables on which an index's levels depend. */
export const INPUTS: readonly TableName[] = ['dataSets', 'indices', 'settings'];
