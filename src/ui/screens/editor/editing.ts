import { createContext } from 'svelte';
import type { Vocabulary } from '../../../engine/rules/vocabularyOf';
import type { Draft } from './Draft.svelte';

/** What every part of the editor works with. */
export interface Editing {
  readonly draft: Draft;
  /** Absent while the data set loads, or if it has no prices. */
  readonly vocabulary: Vocabulary | undefined;
}

export const [getEditing, setEditing] = createContext<Editing>();
