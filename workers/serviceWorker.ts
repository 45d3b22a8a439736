import { policyHeaders } from '../src/contentSecurityPolicy';

// The few service worker types in use. TypeScript's own cannot share a program with those of the DOM.
interface LifeEvent {
  waitUntil(work: Promise<unknown>): void;
}
interface FetchEvent extends LifeEvent {
  readonly request: Request;
  /** The page that a navigation is about to open. */
  readonly resultingClientId: string;
  respondWith(response: Promise<Response>): void;
}
declare const self: {
  /** Every file of this version, filled in by the build. */
  readonly __WB_MANIFEST: readonly { url: string; revision: string | null }[];
  readonly registration: ServiceWorkerRegistration;
  readonly clients: {
    claim(): Promise<void>;
    matchAll(options: { includeUncontrolled: boolean }): Promise<{ id: string }[]>;
  };
  skipWaiting(): Promise<void>;
  addEventListener(type: 'install' | 'activate' | 'message', listener: (event: LifeEvent) => void): void;
  addEventListener(type: 'fetch', listener: (event: FetchEvent) => void): void;
};

const FILES = self.__WB_MANIFEST;
const { scope } = self.registration;
const PREFIX = `indexwright ${scope} `;

// index.html names the scripts and styles by their contents, and the single file holds all the rest.
const CACHE = PREFIX + FILES.map(({ revision }) => revision?.slice(0, 8) ?? '').join('');

async function cacheFiles(): Promise<void> {
  const requests = FILES.map(
    ({ url, revision }) => new Request(url, { cache: revision ? 'no-cache' : 'default' }),
  );
  await (await caches.open(CACHE)).addAll(requests);
}

/** A page of an older version still loads its screens from that version's cache, so it must be closed first. */
async function dropOldCaches(openingId: string): Promise<void> {
  const pages = await self.clients.matchAll({ includeUncontrolled: true });
  const { installing, waiting } = self.registration;
  if (installing || waiting || pages.some(({ id }) => id !== openingId)) return;
  const old = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(old.map((name) => caches.delete(name)));
}

async function answer(request: Request): Promise<Response> {
  const path = request.url.split(/[?#]/)[0];
  const url = path === scope ? `${scope}index.html` : path;
  const options = { ignoreVary: true };
  const cached =
    (await caches.match(url, { ...options, cacheName: CACHE })) ?? (await caches.match(url, options));
  if (!cached) return fetch(request);
  // A new response also sheds a host's redirect, which a navigation would refuse.
  const headers = { 'Content-Type': cached.headers.get('Content-Type') ?? '', ...policyHeaders(url) };
  return new Response(cached.body, { headers });
}

self.addEventListener('install', (event) => event.waitUntil(cacheFiles()));
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));
// A new version waits until the user accepts it, or closes every tab.
self.addEventListener('message', (event) => event.waitUntil(self.skipWaiting()));
self.addEventListener('fetch', (event) => {
  const { request } = event;
  if (request.method !== 'GET' || !request.url.startsWith(scope)) return;
  event.respondWith(answer(request));
  if (request.mode === 'navigate') event.waitUntil(dropOldCaches(event.resultingClientId));
});
