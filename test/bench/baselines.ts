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

/** Writes arrays of a data set's shape in one transaction, then opens the database again and reads them. */
export async function rawDatabaseTimes(page, { prices }) {
  await openBarePage(page);
  const [{ days }] = prices.values();
  return page.evaluate(
    async ([count, length]) => {
      const done = (request, event = 'success') =>
        new Promise((resolve) => request.addEventListener(event, () => resolve(request.result)));
      const open = () =>
        done(
          Object.assign(indexedDB.open('raw'), {
            onupgradeneeded: ({ target }) => target.result.createObjectStore('series'),
          }),
        );
      const figures = () => Float64Array.from({ length }, () => Math.round(Math.random() * 1e5) / 100);
      const all = Array.from({ length: count }, () => ({
        days: Int32Array.from({ length }, (_, k) => k),
        closes: figures(),
        volumes: figures(),
      }));

      const start = performance.now();
      const database = await open();
      const writing = database.transaction('series', 'readwrite');
      all.forEach((series, key) => writing.objectStore('series').put(series, key));
      await done(writing, 'complete');
      database.close();
      const written = performance.now();
      await done((await open()).transaction('series').objectStore('series').getAll());
      return { write: written - start, read: performance.now() - written };
    },
    [prices.size, days.length],
  );
}
