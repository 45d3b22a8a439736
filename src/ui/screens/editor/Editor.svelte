<script lang="ts">
  import { untrack } from 'svelte';
  import type { Day } from '../../../engine/calendar/day';
  import { merge } from '../../../store/merge';
  import type { IndexRecord } from '../../../store/records';
  import { keepDraft } from '../../app/drafts.svelte';
  import { edit } from '../../app/edits';
  import { engine } from '../../app/engine';
  import { isSaving, recordOf } from '../../app/library.svelte';
  import { resource } from '../../app/resource.svelte';
  import DemoBadge from '../../kit/controls/DemoBadge.svelte';
  import Loaded from '../../app/Loaded.svelte';
  import Notice from '../../kit/controls/Notice.svelte';
  import PageHeader from '../../kit/controls/PageHeader.svelte';
  import { toastError } from '../../kit/controls/toast.svelte';
  import { plural } from '../../kit/format/number';
  import Tabs from '../../kit/controls/Tabs.svelte';
  import { href, hrefWith, route } from '../../kit/routing/router.svelte';
  import { Draft } from './Draft.svelte';
  import DraftPreview from './DraftPreview.svelte';
  import { setEditing } from './editing';
  import EditorActions from './EditorActions.svelte';
  import { refusedFields } from './refusedFields';
  import AboutSection from './sections/AboutSection.svelte';
  import LevelSection from './sections/LevelSection.svelte';
  import OverridesSection from './sections/OverridesSection.svelte';
  import ScheduleSection from './sections/ScheduleSection.svelte';
  import ScreensSection from './sections/ScreensSection.svelte';
  import SelectionSection from './sections/SelectionSection.svelte';
  import TreatmentsSection from './sections/TreatmentsSection.svelte';
  import UniverseSection from './sections/UniverseSection.svelte';
  import WeightingSection from './sections/WeightingSection.svelte';

  /** `fields` are the parts of the rule book that each section edits. */
  const SECTIONS = [
    { key: 'universe', label: 'Universe', fields: ['name', 'universe', 'theme', 'overrides'] },
    { key: 'screens', label: 'Screens', fields: ['screens', 'onePerIssuer'] },
    { key: 'ranking', label: 'Ranking', fields: ['selection'] },
    { key: 'weighting', label: 'Weighting', fields: ['weighting'] },
    { key: 'reviews', label: 'Reviews', fields: ['schedule'] },
    { key: 'actions', label: 'Corporate actions', fields: ['treatments'] },
    { key: 'level', label: 'Level', fields: ['base', 'decimals', 'officialBases'] },
  ];

  let { index }: { index: IndexRecord } = $props();

  const stored = $derived(JSON.stringify(index.book));
  const dataSetId = $derived(index.dataSetId);
  const demo = $derived(recordOf('dataSets', dataSetId)?.demo);
  const draft = new Draft(untrack(() => stored));
  const section = $derived(
    (SECTIONS.find(({ key }) => key === route.query.get('section')) ?? SECTIONS[0]).key,
  );
  const faulty = $derived(SECTIONS.filter(({ fields }) => fields.some((field) => draft.errorAt(field))));

  let refused = $state(0);
  const toCorrect = $derived(Math.max(draft.faults.length, refused));

  const vocabulary = resource(() => engine.vocabulary(dataSetId), { watch: ['dataSets'] });
  const view = resource(() => engine.draftView(dataSetId, JSON.parse(stored)), {
    watch: ['dataSets', 'settings'],
  });
  /** Where the index started when the editor opened, or was moved to this data set. */
  let firstStart = $derived<Day | undefined>(void dataSetId);
  $effect(() => {
    const from = view.value?.result?.summary.from;
    untrack(() => (firstStart ??= from));
  });
  setEditing({
    draft,
    get vocabulary() {
      return vocabulary.value;
    },
    get idle() {
      return view.value?.idle ?? [];
    },
  });

  /** The record that the draft's unsaved changes were made on. */
  let base = untrack(() => index);

  function store(changes: Partial<IndexRecord>): void {
    edit('indices', base, { ...base, ...changes }).catch(toastError);
  }

  /** Shows a newer record, with whatever could not be saved yet on top of it. */
  function catchUp(): void {
    const mine = { ...base, book: JSON.parse(draft.json) };
    const json = JSON.stringify(merge('indices', { base, mine, theirs: index }).record.book);
    base = index;
    if (json !== draft.json) draft.book = JSON.parse(json);
  }

  // svelte-ignore state_referenced_locally
  keepDraft(`rules/${index.id}`, {
    title: `The rules of “${index.book.name}”`,
    lasting: true,
    read: () => (draft.faults.length > 0 ? { json: draft.json, base: index } : undefined),
    restore(kept) {
      [base, draft.book] = [kept.base, JSON.parse(kept.json)];
      catchUp();
    },
  });

  // Each valid edit is saved as it is made. The name and description wait for no other field.
  $effect(() => {
    const { json, faults } = draft;
    untrack(() => {
      draft.note();
      const typed = JSON.parse(json);
      const { name, description } = typed;
      const book = faults.length === 0 ? typed : { ...base.book, name, description };
      if (!draft.errorAt('name') && JSON.stringify(book) !== JSON.stringify(base.book)) store({ book });
    });
  });

  // Another tab's edit, or a save that was refused, shows here too. Undo brings this tab's version back.
  $effect(() => {
    void index;
    untrack(catchUp);
  });
</script>

<PageHeader title={index.book.name} back={{ href: href(['indices']), label: 'Indices' }}>
  {#snippet meta()}
    {#if demo}<DemoBadge />{/if}
    <span>Editing the rules</span>
    <span role="status">
      {toCorrect > 0 ? 'Not saved' : isSaving() ? 'Saving' : 'All changes saved'}
    </span>
  {/snippet}
  {#snippet actions()}<EditorActions {index} />{/snippet}
</PageHeader>

<Tabs
  label="Parts of the rule book"
  tabs={SECTIONS.map(({ key, label }) => ({
    href: hrefWith({ section: key }),
    label,
    current: key === section,
  }))}
/>

<div class="editor">
  <div class="stack" {@attach refusedFields((count) => (refused = count))}>
    {#if section === 'screens'}
      <ScreensSection view={view.value} />
    {:else if section === 'ranking'}
      <SelectionSection />
    {:else if section === 'weighting'}
      <WeightingSection />
    {:else if section === 'reviews'}
      <ScheduleSection />
    {:else if section === 'actions'}
      <TreatmentsSection />
    {:else if section === 'level'}
      <LevelSection />
    {:else}
      <AboutSection {dataSetId} onmove={(id) => store({ dataSetId: id })} />
      <UniverseSection />
      <OverridesSection />
    {/if}
  </div>
  <aside class="stack" aria-label="Result">
    {#if draft.faults.length > 0}
      <Notice tone="warning" title="Not saved: {plural(draft.faults.length, 'field')} to correct">
        See {#each faulty as { key, label }, position (key)}{position > 0 ? ' and ' : ''}<a
            href={hrefWith({ section: key })}
          >
            {label}
          </a>{/each}. The result is that of the last valid rules.
      </Notice>
    {:else if refused > 0}
      <Notice tone="warning" title="Not saved: {plural(refused, 'field')} to correct">
        The result is that of the last valid rules.
      </Notice>
    {/if}
    <Loaded from={view}>
      {#snippet children(value)}<DraftPreview view={value} indexId={index.id} {firstStart} />{/snippet}
    </Loaded>
  </aside>
</div>

<style>
  .editor {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 26rem;
    align-items: start;
    gap: var(--space-4);
  }
  aside {
    position: sticky;
    top: var(--space-4);
  }
  @media (max-width: 64rem) {
    .editor {
      grid-template-columns: minmax(0, 1fr);
    }
    aside {
      position: static;
    }
  }
</style>
