import { unzipSync } from 'fflate';
import { expect, open, reload } from './harness';
import { test } from './staticHost';
import {
  buildIndex,
  button,
  cachedForOffline,
  chart,
  exported,
  goTo,
  LAST_LEVEL,
  level,
  solveTrades,
} from './steps';

test('after one visit to a sub-path, everything works with the server stopped', async ({ page, host }) => {
  await page.goto(host.url);
  await cachedForOffline(page);
  host.stop();

  await goTo(page, '#/indices');
  await reload(page);
  await expect(chart(page)).toBeVisible();
  await buildIndex(page);
  await reload(page);
  await expect(level(page)).toHaveText(LAST_LEVEL);
  expect(String(await exported(page))).toContain('2024-06-28,125');
  expect(Object.keys(unzipSync(await exported(page, 'All four as XLSX')))).toContain('xl/workbook.xml');
  await solveTrades(page);
});

test('the app can be installed', async ({ page, context, host }) => {
  await page.goto(host.url);
  await cachedForOffline(page);
  const browser = await context.newCDPSession(page);
  const { errors, data } = await browser.send('Page.getAppManifest');
  expect([errors, JSON.parse(data!).display]).toEqual([[], 'standalone']);
  const { installabilityErrors } = await browser.send('Page.getInstallabilityErrors');
  expect(installabilityErrors.filter(({ errorId }) => errorId !== 'in-incognito')).toEqual([]);
});

test('an update is offered, never forced, and breaks no open page', async ({ page, context, host }) => {
  await page.goto(host.url);
  await cachedForOffline(page);
  const other = await context.newPage();
  await other.goto(`${host.url}#/settings`);
  await expect(other.getByLabel('Firm name')).toBeVisible();

  // Every script gets a new name and every revision a new value, as in a real release.
  const renamed = (text: string) => text.replace(/(-[\w-]{8})\.js\b/g, '$1.v2.js');
  host.publish((text) => renamed(text).replace(/(revision"?:["`])\w{4}/g, '$1beef'), renamed);
  const isNew = (tab) => tab.evaluate(() => document.querySelector('script')!.src.endsWith('.v2.js'));

  await page.evaluate(() => dispatchEvent(new Event('online')));
  await expect(page.getByText('A new version of Indexwright is ready')).toBeVisible();
  await goTo(page, '#/data');
  await expect(page.getByRole('link', { name: 'Demo market' })).toBeVisible();
  expect(await isNew(page)).toBe(false);

  await Promise.all([page.waitForEvent('load'), button(page, 'Update now').click()]);
  await expect(page.getByRole('link', { name: 'Demo market' })).toBeVisible();
  expect(await isNew(page)).toBe(true);
  await expect(button(page, 'Update now')).toBeHidden();

  // A tab that opens is not yet among the service worker's clients, so the old one seems to be alone.
  await page.close();
  const third = await context.newPage();
  await third.goto(host.url);
  await cachedForOffline(third);

  // The other tab stays on the old version, whose files the host no longer has.
  await goTo(other, '#/portfolios');
  await expect(other.getByRole('link', { name: 'Sample account' })).toBeVisible();
  await expect(button(other, 'Update now')).toBeVisible();
  expect(await isNew(other)).toBe(false);
});

/** A second server of the test's own stands for another origin. */
async function reaches(scope, url: string) {
  const attempt = (to: string) =>
    fetch(to, { mode: 'no-cors' }).then(
      () => true,
      () => false,
    );
  return scope.evaluate(attempt, url);
}

test('the policy stops the page and its worker from reaching another origin', async ({
  page,
  host,
  baseURL,
  faults,
}) => {
  const refusedEverywhere = async (own: string, foreign: string) => {
    for (const scope of [page, page.workers()[0]]) {
      expect([await reaches(scope, own), await reaches(scope, foreign)]).toEqual([true, false]);
    }
  };
  await open(page, '#/settings');
  await refusedEverywhere(baseURL!, host.url);

  // A static host sends no policy with the worker's script, so the service worker adds it.
  await page.goto(host.url);
  await cachedForOffline(page);
  await reload(page);
  await refusedEverywhere(host.url, baseURL!);

  expect(faults.splice(0).filter((fault) => !/Content.Security.Policy/i.test(fault))).toEqual([]);
});

test('the main story asks no other origin for anything', async ({ page, context, host }) => {
  const requested: string[] = [];
  context.on('request', (request) => requested.push(request.url()));
  await page.goto(host.url);
  await buildIndex(page);
  await exported(page, 'All four as XLSX');
  await cachedForOffline(page);
  expect(requested).toContain(`${host.url}indexwright.html`);
  expect(requested.filter((url) => !url.startsWith(host.url) && !/^(blob|data):/.test(url))).toEqual([]);
});
