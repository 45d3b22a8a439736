<script lang="ts">
  let { indexId }: { indexId: string } = $props();
</script>

<h1>Edit {indexId}</h1>
