<script lang="ts">
  let { indexId }: { indexId: string } = $props();
</script>

<h1>Present {indexId}</h1>
