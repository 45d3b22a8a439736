<script lang="ts">
  let { indexId }: { indexId: string } = $props();
</script>

<h1>SweepView {indexId}</h1>
