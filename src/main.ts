import { mount } from 'svelte';
import { engine } from './ui/app/engine';
import { goOffline } from './ui/app/offline.svelte';
import { IS_SINGLE_FILE } from './ui/app/ownPage';
import { reflectState } from './ui/app/reflectState.svelte';
import { openShelf } from './ui/app/shelf.svelte';
import { keeping, start } from './ui/app/start.svelte';
import StartFailure from './ui/app/StartFailure.svelte';
import { formatMoney } from './ui/kit/format/number';
import App from './ui/shell/App.svelte';
import { route } from './ui/kit/routing/router.svelte';
import { screenAt } from './ui/shell/screenAt';
import { writeTablesWith } from './ui/kit/controls/saveTable';

/** Caching every file would otherwise compete with the first chart. */
const CACHE_AFTER_MS = 1000;

async function main(): Promise<void> {
  const target = document.body;
  writeTablesWith((table, type) => engine.tableFile(table, type));
  try {
    const started = start();
    // An index that is about to be shown is calculated while its page is drawn. The page reports any failure.
    const [place, indexId] = route.path;
    if (place === 'indices' && indexId) void Promise.allSettled([engine.prepareIndex(indexId)]);
    // The first format loads the browser's locale data, which is better done while the page waits anyway.
    setTimeout(() => formatMoney(0));
    // The first screen loads while the worker does. If it cannot, the shell says so.
    await Promise.allSettled([started, screenAt(route.path).load()]);
    await started;
    if (keeping() === 'database') await openShelf();
    reflectState();
    mount(App, { target });
  } catch (error) {
    mount(StartFailure, { target, props: { error } });
  }
  document.getElementById('starting')?.remove();

  if (IS_SINGLE_FILE || import.meta.env.DEV) return;
  await new Promise((resolve) => setTimeout(resolve, CACHE_AFTER_MS));
  await goOffline().catch((error) => console.warn('The app could not be cached for use offline.', error));
}

void main();
