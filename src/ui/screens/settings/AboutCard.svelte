<script lang="ts">
  import { version } from '../../../../package.json';
  import Button from '../../kit/controls/Button.svelte';
  import Card from '../../kit/controls/Card.svelte';
</script>

<Card title="About">
  <p class="muted">
    Indexwright {version}. It is built with open-source libraries, the HiGHS solver and the Inter typeface.
  </p>
  <div class="row tight">
    <Button href="#/manual">Manual</Button>
    <Button href="#/settings?licenses">Third-party licenses</Button>
  </div>
</Card>
