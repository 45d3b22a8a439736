<script lang="ts">
  let { indexId }: { indexId: string } = $props();
</script>

<h1>WhatIfView {indexId}</h1>
