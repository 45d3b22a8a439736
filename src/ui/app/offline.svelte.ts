const CHECK_EVERY_MS = 3_600_000;

let waiting = $state.raw<ServiceWorker>();
let superseded = $state(false);
let cached = $state(false);
let accepted = false;

/** Whether the served app would now open with no network. */
export function worksOffline(): boolean {
  return cached;
}

export function updateReady(): boolean {
  return waiting !== undefined || superseded;
}

/** Reloads this tab into the new version. Other tabs go on as they are. */
export function applyUpdate(): void {
  accepted = true;
  if (waiting?.state === 'installed') waiting.postMessage('activate');
  else location.reload();
}

function watchForUpdates(registration: ServiceWorkerRegistration): void {
  const look = (): void => {
    waiting = (registration.active && registration.waiting) ?? undefined;
    registration.installing?.addEventListener('statechange', look, { once: true });
  };
  registration.addEventListener('updatefound', look);
  look();

  const check = (): void => {
    if (document.hidden) return;
    registration.update().catch((error) => console.debug('Could not look for an update.', error));
  };
  setInterval(check, CHECK_EVERY_MS);
  document.addEventListener('visibilitychange', check);
  addEventListener('online', check);
}

/** Caches the app for use offline, and watches for new versions. */
export async function goOffline(): Promise<void> {
  const { serviceWorker } = navigator;
  if (!serviceWorker) return;
  let controlled = serviceWorker.controller !== null;
  serviceWorker.addEventListener('controllerchange', () => {
    // Clearing the site's data takes the service worker away, which is no update.
    if (!serviceWorker.controller) return void (cached = controlled = superseded = false);
    if (accepted) location.reload();
    superseded = controlled;
    controlled = true;
  });
  watchForUpdates(await serviceWorker.register('serviceWorker.js', { updateViaCache: 'none' }));
  await serviceWorker.ready;
  cached = true;
}
