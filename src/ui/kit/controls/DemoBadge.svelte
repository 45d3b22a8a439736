<script lang="ts">
  import Badge from './Badge.svelte';
</script>

<!-- A chart that is saved while this is on the page says so too. -->
<span data-demo><Badge tone="warning">Invented demo data</Badge></span>
