import type { Change } from '../../src/store/library';
import { store } from '../openStore';
import { dataOf, library } from '../session';

export const storageHandlers = {
  commit: (changes: readonly Change[]): Promise<void> => store().inTurn(() => store().commit(changes)),

  /** For extra workers. Market data never goes to the page. */
  marketData: dataOf,
  storedRecords: library,
};
