<script lang="ts">
  let { path }: { path: string[] } = $props();
</script>

<h1>Data {path}</h1>
