<script lang="ts">
  let { indexId, tab }: { indexId: string; tab: string } = $props();
</script>

<h1>{indexId} {tab}</h1>
