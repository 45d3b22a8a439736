import { onMount } from 'svelte';
import { InputError } from '../../../engine/InputError';
import { parseScenarioChanges } from '../../../engine/scenario/parseScenarioChanges';
import type { ScenarioChanges, Scenario } from '../../../engine/scenario/scenario';
import { recordOf } from '../../app/library.svelte';
import type { Query } from '../../kit/routing/href';
import { route, setQuery } from '../../kit/routing/router.svelte';

/** By index: what was open last, so that a look at another tab loses nothing. */
const lastOpen: Record<string, Query | undefined> = {};

function read(changes: string): { overlay?: ScenarioChanges; fault?: string } {
  try {
    return { overlay: parseScenarioChanges(JSON.parse(changes)) };
  } catch (error) {
    const cause = error instanceof InputError ? error.message : 'It may have been cut short.';
    return { fault: `The changes in this address could not be read, and are left out. ${cause}` };
  }
}

/**
 * The scenario being worked on. Until they are saved, its changes live in the address: they outlast a reload,
 * and playing with a slider never alters a saved scenario that a portfolio may follow.
 */
export class Draft {
  private isShown = true;
  private readonly scenarioId = $derived(route.query.get('scenario') ?? undefined);
  private readonly changes = $derived(route.query.get('changes') ?? undefined);
  /** The saved scenario's changes when the unsaved ones began. */
  private readonly savedAs = $derived((this.changes && route.query.get('savedAs')) ?? undefined);
  private readonly unsaved = $derived(this.changes === undefined ? {} : read(this.changes));

  readonly saved: Scenario | undefined = $derived.by(() => {
    const scenario = this.scenarioId === undefined ? undefined : recordOf('scenarios', this.scenarioId);
    return scenario?.indexId === this.indexId ? scenario : undefined;
  });
  /** The saved scenario as it was when the unsaved changes began. Another tab may have saved it since. */
  readonly startedFrom: Scenario | undefined = $derived.by(() => {
    const overlay = this.savedAs ? read(this.savedAs).overlay : undefined;
    return this.saved && overlay ? { ...this.saved, overlay } : this.saved;
  });
  /** Set while a slider moves; `keep` then puts it in the address. */
  overlay: ScenarioChanges = $derived(this.unsaved.overlay ?? this.saved?.overlay ?? {});
  readonly fault = $derived(this.unsaved.fault);
  readonly isEdited = $derived(this.differences() !== undefined);

  constructor(readonly indexId: string) {
    const start = lastOpen[indexId];
    onMount(() => {
      if (start && this.scenarioId === undefined && this.changes === undefined) this.restore(start);
      return () => (this.isShown = false);
    });
    $effect(() => {
      lastOpen[indexId] = this.query;
    });
  }

  /** What another screen's address needs to go on with this scenario. */
  get query(): Query {
    return { scenario: this.scenarioId, changes: this.changes, savedAs: this.savedAs };
  }

  change(part: ScenarioChanges): void {
    this.overlay = { ...this.overlay, ...part };
    this.keep();
  }

  keep(): void {
    const changes = this.differences();
    setQuery({ changes, savedAs: changes && JSON.stringify(this.startedFrom?.overlay) }, { replace: true });
  }

  /** Opens a saved scenario, or with no id the index as it is. Back returns to what was there. */
  open(scenarioId: string | undefined): void {
    if (this.isShown) setQuery({ scenario: scenarioId, changes: undefined, savedAs: undefined });
  }

  /** Goes to a `query`, now or when the user returns to this index's scenarios. */
  restore(query: Query): void {
    lastOpen[this.indexId] = query;
    if (this.isShown) setQuery(query, { replace: true });
  }

  private differences(): string | undefined {
    const [now, before] = [this.overlay, this.saved?.overlay ?? {}].map((one) =>
      JSON.stringify(parseScenarioChanges(one)),
    );
    return now === before ? undefined : now;
  }
}
