<script lang="ts">
  import { DEMO_ID } from '../../../store/library';
  import Button from '../../kit/controls/Button.svelte';
  import Notice from '../../kit/controls/Notice.svelte';
  import { toastError } from '../../kit/controls/toast.svelte';
  import { href, route } from '../../kit/routing/router.svelte';
  import { backupReminder, DAY_MS } from './backupReminder';
  import ClearedNotice from './ClearedNotice.svelte';
  import { engine } from '../../app/engine';
  import KeptFileNotice from './KeptFileNotice.svelte';
  import LeftDrafts from './LeftDrafts.svelte';
  import { backupMarks, library } from '../../app/library.svelte';
  import { IS_SINGLE_FILE, packHome } from '../../app/ownPage';
  import { keeping } from '../../app/start.svelte';
  import UpdateNotice from './UpdateNotice.svelte';

  const marks = $derived(backupMarks());
  const hasOwnData = $derived(
    library.dataSets.some(({ demo }) => !demo) ||
      library.portfolios.some(({ id }) => !id.startsWith(`${DEMO_ID}-`)),
  );
  const atHome = $derived(route.path.length <= 1 && (route.path[0] ?? 'indices') === 'indices');
  const reminder = $derived(
    route.path[0] === 'settings' || marks.keptFile
      ? undefined
      : backupReminder(marks, hasOwnData, Date.now()),
  );
  const untouched = $derived(!marks.unsavedSince && !marks.backedUpAt);

  function remindTomorrow(): void {
    engine.setMarks({ quietUntil: Date.now() + DAY_MS }).catch(toastError);
  }
</script>

<div class="notices stack tight no-print" role="status">
  {#if !marks.cleared}<UpdateNotice />{/if}
  <LeftDrafts />
  <KeptFileNotice />
  {#if marks.cleared}
    <ClearedNotice emptied={marks.cleared.emptied} />
  {:else if keeping() === 'pack'}
    {#if marks.unsavedSince}
      <Notice tone="warning">This is a meeting pack: your changes last only until the page is closed.</Notice>
    {:else if atHome || href(route.path) === packHome}
      <Notice title="This is a meeting pack">
        Everything works, and nothing is kept in this browser: changes last until the page is closed.
      </Notice>
    {/if}
  {:else if keeping() === 'memory'}
    <Notice tone="warning" title="Nothing is being saved">
      Indexwright cannot use this browser’s storage, so your work is kept in memory until the page is closed.
      {#snippet actions()}<Button small href="#/settings?backup">Back up</Button>{/snippet}
    </Notice>
  {:else}
    {#if IS_SINGLE_FILE && atHome}
      <Notice tone="warning" title="This file’s storage is not private to it">
        Other HTML files opened from this computer’s disk may be able to read what you save here, and moving
        this file can leave the work behind. Keep a backup, and prefer the served app for clients’ accounts.
      </Notice>
    {/if}
    {#if reminder === 'warning'}
      <Notice tone="warning">
        <strong>Your work is not backed up.</strong> It is kept only in this browser, which can clear it.
        {#snippet actions()}
          <Button small href="#/settings?backup">Back up</Button>
          <Button small variant="ghost" onclick={remindTomorrow}>Remind me tomorrow</Button>
        {/snippet}
      </Notice>
    {:else if reminder === 'hint'}
      <p class="corner muted small">Your work is not backed up. <a href="#/settings?backup">Back up</a></p>
    {:else if untouched && atHome}
      <p class="corner muted small">Been here before? <a href="#/settings?restore">Restore a backup</a></p>
    {/if}
  {/if}
</div>

<style>
  /* Out of the flow while empty, yet still there, so that a notice that arrives is announced. */
  .notices:not(:has(> :global(*))) {
    position: absolute;
  }
  .corner {
    align-self: end;
  }
  /* Alone, it sits in the page's top margin and takes no room. */
  .notices:has(> .corner:only-child) {
    height: 1rem;
    margin-block: -1.125rem -0.875rem;
  }
</style>
