<script lang="ts">
  import { periodOf } from '../../../engine/analytics/series';
  import { InputError } from '../../../engine/InputError';
  import type { Portfolio } from '../../../engine/portfolio/account/portfolio';
  import { riskFreeText } from '../analytics/line';
  import Loaded from '../../app/Loaded.svelte';
  import { engine } from '../../app/engine';
  import { recordOf } from '../../app/library.svelte';
  import { resource } from '../../app/resource.svelte';
  import { href } from '../../kit/routing/router.svelte';
  import Preview from './Preview.svelte';
  import { proposalAssumptions } from './proposalAssumptions';
  import ProposalPages, { type ProposalStory } from './ProposalPages.svelte';

  let { portfolioId }: { portfolioId: string } = $props();

  type History = Pick<ProposalStory, 'lines' | 'assumptions'>;

  const KEYS = [
    { label: 'Holdings now', color: 'var(--series-2)' },
    { label: 'Target', color: 'var(--series-1)' },
  ];

  async function history({ id, dataSetId }: Portfolio): Promise<History> {
    const { days, values, target, notes } = await engine.portfolioSeries(id);
    if (days.length < 2 || !(values[0] > 0)) return { lines: [], assumptions: [] };
    const series = [values, ...(target ? [target] : [])].map((levels) => ({ days, values: levels }));
    const { performances, riskFree } = await engine.comparedFigures(series, periodOf({ days }), dataSetId);
    return {
      lines: performances.map((performance, at) => ({ ...performance, ...KEYS[at] })),
      assumptions: [
        `Past figures are not this account’s record. They are before fees and taxes, with ${riskFreeText(riskFree)}.`,
        ...notes,
      ],
    };
  }

  /** An account priced from its statement alone has no past, and still has a proposal. */
  function withoutHistory(error: unknown): History {
    if (!(error instanceof InputError)) throw error;
    return { lines: [], assumptions: ['No past figures are shown, for want of a price history.'] };
  }

  const story = resource(async (): Promise<ProposalStory> => {
    const portfolio = recordOf('portfolios', portfolioId);
    if (!portfolio) throw new Error('There is no such portfolio. It may have been deleted.');
    const indices = portfolio.target.flatMap((part) => {
      if (part.kind === 'weights') return [];
      const id = part.kind === 'index' ? part.indexId : recordOf('scenarios', part.scenarioId)?.indexId;
      return recordOf('indices', id ?? '') ?? [];
    });
    const [proposal, past, ofIndices] = await Promise.all([
      engine.portfolioProposal(portfolio.id),
      history(portfolio).catch(withoutHistory),
      Promise.all(indices.map(({ id }) => engine.indexAssumptions(id))),
    ]);
    return {
      proposal,
      lines: past.lines,
      demo: [portfolio, ...indices].some(({ dataSetId = '' }) => recordOf('dataSets', dataSetId)?.demo),
      assumptions: [
        ...proposalAssumptions(proposal, portfolio.rules),
        ...past.assumptions,
        ...ofIndices.flat(),
      ],
    };
  });
</script>

<Preview
  title="{story.value?.proposal.name ?? 'Client'} proposal"
  back={href(['portfolios', portfolioId])}
  ready={story.value !== undefined}
>
  <Loaded from={story}>
    {#snippet children(told)}<ProposalPages {...told} />{/snippet}
  </Loaded>
</Preview>
