<script lang="ts">
  let { color }: { color: string } = $props();
</script>

<span style:background={color}></span>

<style>
  span {
    display: inline-block;
    width: 0.7em;
    height: 0.7em;
    margin-right: 0.5em;
    border-radius: 2px;
  }
</style>
