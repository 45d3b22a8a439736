<script lang="ts">
  import Upload from '@lucide/svelte/icons/upload';
  import Button from '../../../kit/controls/Button.svelte';
  import Card from '../../../kit/controls/Card.svelte';
  import Notice from '../../../kit/controls/Notice.svelte';
  import { pickFile } from '../pickFile';
  import { readRuleBookFile } from '../ruleBookFile';
  import { createIndex } from '../../gallery/addIndex';

  let { dataSetId }: { dataSetId: string } = $props();

  let fault = $state<string>();

  async function choose(): Promise<void> {
    const file = await pickFile('.json,application/json');
    if (!file) return;
    try {
      await createIndex(dataSetId, await readRuleBookFile(file));
    } catch (error) {
      fault = (error as Error).message;
    }
  }
</script>

<Card title="A rule book file" subtitle="One exported from the editor, or printed by the command line.">
  {#if fault}<Notice tone="error" title="Nothing was imported">{fault}</Notice>{/if}
  <div><Button variant="primary" icon={Upload} onclick={choose}>Choose a rule book file</Button></div>
</Card>
