<script lang="ts">
  import Badge from './Badge.svelte';
</script>

<Badge tone="warning">Invented demo data</Badge>
