import { createContext } from 'svelte';
import type { Vocabulary } from '../../../engine/rules/vocabularyOf';
import type { Draft } from './Draft.svelte';
import type { IdleRule } from '../../../engine/index/names/idleRules';
import { capitalised } from '../../../engine/text/capitalised';

/** What every part of the editor works with. */
export interface Editing {
  readonly draft: Draft;
  /** Absent while the data set loads, or if it has no prices. */
  readonly vocabulary: Vocabulary | undefined;
  /** The settings that cannot take effect on the data. */
  readonly idle: readonly IdleRule[];
}

export const [getEditing, setEditing] = createContext<Editing>();

/** What there is to say at a field: a fault, or else why it has no effect. */
export function remarksAt({ draft, idle }: Editing, path: string): { error?: string; warning?: string } {
  const causes = idle.filter((rule) => rule.path === path).map(({ cause }) => `${capitalised(cause)}.`);
  return { error: draft.errorAt(path), warning: causes.join(' ') || undefined };
}
