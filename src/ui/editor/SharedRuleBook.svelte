<script lang="ts">
  let { encoded }: { encoded: string } = $props();
</script>

<h1>Rule book {encoded}</h1>
