<script lang="ts">
  let { symbol, name = '', href }: { symbol: string; name?: string; href: string } = $props();
</script>

<a class="link" {href}><strong>{symbol}</strong> <span class="muted">{name === symbol ? '' : name}</span></a>

<style>
  a {
    display: block;
    max-width: max(12rem, 26cqw);
    overflow: hidden;
    line-height: 1.5rem;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  strong {
    display: inline-block;
    min-width: 3rem;
  }
</style>
