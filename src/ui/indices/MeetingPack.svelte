<script lang="ts">
  let { indexIds, onclose }: { indexIds?: string[]; onclose: () => void } = $props();
</script>

<button onclick={onclose}>{indexIds}</button>
