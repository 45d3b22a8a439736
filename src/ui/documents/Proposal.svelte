<script lang="ts">
  let { portfolioId }: { portfolioId: string } = $props();
</script>

<h1>Proposal {portfolioId}</h1>
