import { APP } from './browserSetup';

/** A page of the app's origin that runs none of the app. */
async function openBarePage(page) {
  await page.route(`${APP}bare`, (route) =>
    route.fulfill({ contentType: 'text/html', body: '<input type="file">' }),
  );
  await page.goto(`${APP}bare`);
}

export async function papaparseTime(page, path) {
  await openBarePage(page);
  await page.addScriptTag({ path: 'node_modules/papaparse/papaparse.min.js' });
  await page.locator('input').setInputFiles(path);
  return page.evaluate(async () => {
    const start = performance.now();
    await new Promise((complete) =>
      globalThis.Papa.parse(document.querySelector('input').files[0], { chunk() {}, complete }),
    );
    return performance.now() - start;
  });
}

/** In blocks of about 4 MB, as the app stores them: a record for each series is several times slower to read. */
const SERIES_PER_BLOCK = 80;

/** Runs in the page. Given a shape it writes arrays of that shape, and otherwise it reads them. */
async function useDatabase(shape) {
  const done = (request, event = 'success') =>
    new Promise((resolve) => request.addEventListener(event, () => resolve(request.result)));
  const { count = 0, length, perBlock } = shape ?? {};
  const figures = () => Float64Array.from({ length }, () => Math.round(Math.random() * 1e5) / 100);
  // One array of days for all, as an import leaves them.
  const days = Int32Array.from({ length }, (_, k) => k);
  const all = Array.from({ length: count }, () => ({
    days,
    closes: figures(),
    volumes: figures(),
  }));

  const start = performance.now();
  const opening = indexedDB.open('raw');
  opening.onupgradeneeded = () => opening.result.createObjectStore('blocks');
  const transaction = (await done(opening)).transaction('blocks', shape ? 'readwrite' : 'readonly');
  const blocks = transaction.objectStore('blocks');
  for (let at = 0; at < count; at += perBlock) blocks.put(all.slice(at, at + perBlock), at);
  await (shape ? done(transaction, 'complete') : done(blocks.getAll()));
  return performance.now() - start;
}

export async function rawWriteTime(page, { prices }) {
  await openBarePage(page);
  const [{ days }] = prices.values();
  return page.evaluate(useDatabase, { count: prices.size, length: days.length, perBlock: SERIES_PER_BLOCK });
}

/** Of what `rawWriteTime` wrote, after a fresh load of the page. */
export async function rawReadTime(page) {
  await openBarePage(page);
  return page.evaluate(useDatabase);
}
