<script lang="ts">
  let { indexId }: { indexId: string } = $props();
</script>

<h1>RuleCostsView {indexId}</h1>
