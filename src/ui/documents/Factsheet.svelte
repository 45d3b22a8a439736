<script lang="ts">
  let { indexId }: { indexId: string } = $props();
</script>

<h1>Factsheet {indexId}</h1>
