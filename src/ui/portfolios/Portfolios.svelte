<script lang="ts">
  let { path }: { path: string[] } = $props();
</script>

<h1>Portfolios {path}</h1>
