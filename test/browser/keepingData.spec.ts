import type { Page } from '@playwright/test';
import { downloadOf, expect, open, reload, saved } from './harness';
import { test } from './staticHost';
import {
  buildIndex,
  button,
  exported,
  goTo,
  LAST_LEVEL,
  level,
  previewImport,
  pricesCsv,
  setFirmName,
} from './steps';

const PASSPHRASE = 'four plain words here';

/** The same four stocks, ending at $300 together. */
const REVISED = { QALP: [20, 90], QBAY: [40, 30], QCRE: [60, 80], QDEL: [80, 100] };

const backupFile = (buffer: Buffer) => ({
  name: 'a.indexwright',
  mimeType: 'application/octet-stream',
  buffer,
});

/** Chooses a file that updates the data set of `buildIndex`. */
async function previewUpdate(page: Page, csv = pricesCsv(REVISED)) {
  const save = await previewImport(page, csv);
  await page.getByLabel('Import into').selectOption({ index: 1 });
  return save;
}

async function expectLevel(page: Page, route: string, text = LAST_LEVEL) {
  await goTo(page, route);
  await expect(level(page)).toHaveText(text);
}

function countParts(page: Page) {
  return page.evaluate(
    () =>
      new Promise<number>((resolve) => {
        const opening = indexedDB.open('indexwright');
        opening.onsuccess = () => {
          const counting = opening.result.transaction('parts').objectStore('parts').count();
          counting.onsuccess = () => resolve(counting.result);
          opening.result.close();
        };
      }),
  );
}

test('back up, clear the site’s data and restore: the levels are identical', async ({
  page,
  context,
  baseURL,
}) => {
  await open(page, '#/settings');
  await setFirmName(page, 'Sample firm');
  const route = await buildIndex(page);
  const levels = await exported(page);

  await expect(page.getByText('Your work is not backed up')).toBeVisible();
  await page.getByRole('link', { name: 'Back up' }).click();
  await page.getByLabel('Protect it with a passphrase').check();
  await page.getByLabel('Passphrase', { exact: true }).fill(PASSPHRASE);
  await button(page, 'Save backup').click();
  await expect(page.getByText('The two are not the same')).toBeVisible();
  await page.getByLabel('Type it again').fill(PASSPHRASE);
  const { bytes } = await downloadOf(page, () => button(page, 'Save backup').click());
  await button(page, 'Yes, it is there').click();
  await expect(page.getByText('Nothing new to back up')).toBeVisible();

  await page.goto('about:blank');
  const browser = await context.newCDPSession(page);
  await browser.send('Storage.clearDataForOrigin', { origin: new URL(baseURL!).origin, storageTypes: 'all' });
  await open(page);
  await expect(page.getByRole('link', { name: 'Price-weighted' })).toBeHidden();
  await page.getByRole('link', { name: 'Restore a backup' }).click();

  const dialog = page.getByRole('dialog');
  const restore = async (file: Buffer, passphrase: string) => {
    await dialog.locator('input[type=file]').setInputFiles(backupFile(file));
    await dialog.getByLabel('Passphrase').fill(passphrase);
    await button(dialog, 'Restore').click();
  };
  await dialog
    .locator('input[type=file]')
    .setInputFiles(backupFile(Buffer.from(String(bytes).replace(/"version":\d+/, '"version":99'))));
  await expect(dialog.getByRole('alert')).toContainText('newer Indexwright');
  await restore(bytes, 'something else');
  await expect(dialog.getByRole('alert')).toContainText('passphrase is wrong');
  await restore(bytes.subarray(0, -1), PASSPHRASE);
  await expect(dialog.getByRole('alert')).toContainText('damaged');
  await expect(page.getByLabel('Firm name')).toHaveValue('');

  await restore(bytes, PASSPHRASE);
  await expect(page.getByLabel('Firm name')).toHaveValue('Sample firm');
  await reload(page);
  await goTo(page, route);
  expect(await exported(page)).toEqual(levels);
});

test('a tab closed during an import leaves the old data, and no litter', async ({ page, context }) => {
  await open(page, '#/data');
  const route = await buildIndex(page);
  const parts = await countParts(page);

  // The worker stalls with the new prices written, in the middle of the transaction that switches to them.
  const save = await previewUpdate(page);
  await page.workers()[0].evaluate(() => {
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (...args) {
      const request = put.apply(this, args);
      if (this.name !== 'dataSets') return request;
      console.log('stalled');
      for (;;);
    };
  });
  await Promise.all([page.waitForEvent('console', (message) => message.text() === 'stalled'), save.click()]);
  await page.close();

  const next = await context.newPage();
  await open(next, route);
  await expect(level(next)).toHaveText(LAST_LEVEL);
  await expect(async () => {
    await reload(next);
    expect(await countParts(next)).toBe(parts);
  }).toPass();
});

test('a full disk refuses the import, keeps the old data, and the app goes on', async ({
  page,
  context,
  host,
}) => {
  const origin = new URL(host.url).origin;
  const browser = await context.newCDPSession(page);
  // The browser reads the quota once and then counts down, so it is set before the first write.
  await browser.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 600_000 });
  await page.addInitScript(() => delete (Navigator.prototype as { serviceWorker?: unknown }).serviceWorker);
  await page.goto(host.url);
  const route = await buildIndex(page);

  const many = Object.fromEntries(Array.from({ length: 40 }, (_, k) => [`Q${k}`, [10 + k, 500 + 7 * k]]));
  await (await previewUpdate(page, pricesCsv(many, '2004-01-02'))).click();
  await expect(page.getByRole('alert')).toContainText('no storage space left');
  await expectLevel(page, route);
  await reload(page);
  await expect(level(page)).toHaveText(LAST_LEVEL);

  await (await previewUpdate(page)).click();
  await expect(page).not.toHaveURL(/import/);
  await expectLevel(page, route, '150.00');
});

test('a crashed worker is replaced, with nothing lost', async ({ page, faults }) => {
  await open(page, '#/data');
  const route = await buildIndex(page);
  const crashes = [
    () => void setTimeout(close),
    () =>
      void setTimeout(() => {
        throw new Error('Provoked');
      }),
  ];
  for (const crash of crashes) {
    await Promise.all([page.waitForEvent('worker'), page.workers()[0].evaluate(crash)]);
    await expect(page.getByText('has been restarted')).toBeVisible();
    await goTo(page, '#/settings');
    await setFirmName(page, String(crashes.indexOf(crash)));
    await saved(page);
    await expectLevel(page, route);
  }
  expect(faults.splice(0).filter((fault) => !fault.includes('Provoked'))).toEqual([]);
  await goTo(page, '#/settings');
  await reload(page);
  await expect(page.getByLabel('Firm name')).toHaveValue('1');
});

test('two tabs stay in step, and neither undoes the other’s edit', async ({ page, context }) => {
  await open(page, '#/data');
  const other = await context.newPage();
  await open(other, '#/settings');
  const route = await buildIndex(page);
  await expectLevel(other, route);
  // Leaving while the import is being saved neither loses it nor brings the user back.
  const save = await previewUpdate(page);
  await expect(save).toBeEnabled();
  await save.evaluate((element) => {
    element.click();
    location.hash = '#/settings';
  });
  await expect(level(other)).toHaveText('150.00');

  await goTo(other, '#/settings');
  await page.getByRole('radio', { name: 'Dark' }).check({ force: true });
  await expect(other.locator('html')).toHaveAttribute('data-theme', 'dark');
  await setFirmName(other, 'From the other tab');
  await expect(page.getByLabel('Firm name')).toHaveValue('From the other tab');

  // The first tab is kept from hearing of the next edit, as if both were made in the same instant.
  await other.workers()[0].evaluate(() => void (BroadcastChannel.prototype.postMessage = () => undefined));
  await setFirmName(other, 'First');
  await saved(other);
  await setFirmName(page, 'Second');
  await expect(page.getByText('That change was kept')).toBeVisible();
  await expect(page.getByLabel('Firm name')).toHaveValue('First');
});

test('without IndexedDB the app works in memory, and says so', async ({ page, host }) => {
  host.publish((text) =>
    text.startsWith('<') ? text : `Object.defineProperty(self, 'indexedDB', { value: undefined });${text}`,
  );
  await page.goto(host.url);
  await expect(page.getByText('Nothing is being saved')).toBeVisible();
  const route = await buildIndex(page);
  await page.getByRole('link', { name: 'Back up' }).click();
  const { bytes } = await downloadOf(page, () => button(page, 'Save backup').click());
  expect(String(bytes)).toMatch(/^\{"format":"indexwright-backup"/);

  // The market data dies with the worker, but the rule book does not, and the same file revives the index.
  await page.workers()[0].evaluate(() => void setTimeout(close));
  await expect(page.getByText('must be imported again')).toBeVisible();
  await (await previewUpdate(page, pricesCsv())).click();
  await expect(page).not.toHaveURL(/import/);
  await expectLevel(page, route);
});

test('a database from a newer version is refused, and left as it is', async ({ page }) => {
  const databases = () => page.evaluate(() => indexedDB.databases());
  await page.goto('icon.svg');
  await page.evaluate(
    () => new Promise((resolve) => (indexedDB.open('indexwright', 990).onsuccess = resolve)),
  );
  await open(page);
  await expect(page.getByRole('alert')).toContainText('newer Indexwright');
  expect(await databases()).toEqual([{ name: 'indexwright', version: 990 }]);
});
