import type { Page } from '@playwright/test';
import { deflateSync } from 'node:zlib';
import { downloadOf, expect, expectAccessible, open, reload, saved } from './harness';
import { test } from './staticHost';
import { buildIndex, button, goTo, LAST_LEVEL, level, setFirmName } from './steps';

const ACCOUNT = '#/portfolios/demo-account';
const EDITOR = '#/indices/demo-indxx-cloud/edit';

const dialog = (page: Page, name?: string | RegExp) => page.getByRole('dialog', { name });
const file = (name: string, content: string | Buffer) => ({
  name,
  mimeType: 'application/octet-stream',
  buffer: Buffer.from(content),
});

async function choose(page: Page, menu: string, item: string) {
  await button(page, menu).click();
  await page.getByRole('menuitem', { name: item }).click();
}

async function type(field, text: string) {
  await field.fill(text);
  await field.press('Tab');
}

async function inNewTab(page: Page, route: string) {
  const tab = await page.context().newPage();
  await open(tab, route);
  return tab;
}

async function backUp(page: Page) {
  await goTo(page, '#/settings?backup');
  return (await downloadOf(page, () => button(page, 'Save backup').click())).bytes;
}

test('what was deleted comes back after a crash and a reload, with all that it needs', async ({ page }) => {
  await open(page, '#/data');
  const route = await buildIndex(page);
  await choose(page, 'More actions', 'Duplicate');
  await expect(page.getByRole('heading', { name: 'Price-weighted (copy)' })).toBeVisible();
  await goTo(page, route);
  await expect(page.getByRole('heading', { name: 'Price-weighted', exact: true })).toBeVisible();
  await choose(page, 'More actions', 'Delete');

  await goTo(page, '#/data');
  await page.getByRole('button', { name: /^Actions for (?!Demo)/ }).click();
  await page.getByRole('menuitem', { name: 'Delete' }).click();
  await expect(dialog(page).getByRole('listitem')).toHaveText(['The index “Price-weighted (copy)”']);
  await expectAccessible(page);
  await button(dialog(page), 'Delete').click();
  await saved(page);
  await page.workers()[0].evaluate(() => void setTimeout(close));
  await expect(page.getByText('has been restarted')).toBeVisible();

  await goTo(page, '#/settings');
  await reload(page);
  await page.getByRole('button', { name: /^Bring back ?: Deleted the index “Price-weighted”/ }).click();
  await expect(page.getByText(/That needed the data set .*, which came back too/)).toBeVisible();
  await goTo(page, route);
  await expect(level(page)).toHaveText(LAST_LEVEL);

  await goTo(page, '#/data');
  await page.getByRole('row').filter({ hasNotText: 'Demo' }).getByRole('link').first().click();
  await button(page, 'Undo the last import').click();
  await expect(dialog(page).getByRole('listitem')).toHaveText(['The index “Price-weighted”']);
});

test('undoing an import of rules leaves a later name, and a name waits for no other field', async ({
  page,
}) => {
  await open(page, EDITOR);
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    choose(page, 'More actions', 'Import from a file'),
  ]);
  await chooser.setFiles('src/engine/rules/presets/equal-weight.json');
  const message = page.getByRole('region', { name: 'Messages' });
  await expect(message).toContainText('Replaced the rules');
  await type(page.getByLabel('Name', { exact: true }), 'Renamed');
  await button(message, 'Undo').click();
  await goTo(page, `${EDITOR}?section=weighting`);
  await expect(page.getByLabel('Cap on each member')).toHaveValue('5');
  await expect(page.getByRole('heading', { name: 'Renamed' })).toBeVisible();

  await type(page.getByLabel('Floor'), '9');
  await goTo(page, EDITOR);
  await type(page.getByLabel('Name', { exact: true }), 'Renamed again');
  await page.close();
  const next = await inNewTab(page, '#/indices');
  await expect(next.getByRole('table').getByRole('link', { name: 'Renamed again' })).toBeVisible();
  await button(next, 'Continue').click();
  await goTo(next, `${EDITOR}?section=weighting`);
  await expect(next.getByLabel('Floor')).toHaveValue('9');
});

test('of two tabs that change one target or one scenario, the second is asked', async ({ page }) => {
  await open(page, ACCOUNT);
  const other = await inNewTab(page, ACCOUNT);
  for (const [tab, share] of [
    [page, '90'],
    [other, '80'],
  ] as const) {
    await choose(tab, 'More actions', 'Change target');
    await type(dialog(tab).getByLabel('Share', { exact: true }), share);
  }
  await button(page, 'Save target').click();
  await expect(page.getByText('Target saved')).toBeVisible();
  await button(other, 'Save target').click();
  await button(other, 'Keep the other change').click();
  await button(dialog(other), 'Cancel').click();
  await choose(other, 'More actions', 'Change target');
  await expect(dialog(other).getByLabel('Share', { exact: true })).toHaveValue('90');
  await button(dialog(other), 'Cancel').click();

  const cap = (tab: Page) => tab.getByRole('slider', { name: 'Cap per stock' });
  await goTo(page, '#/indices/demo-indxx-cloud/performance?whatif');
  await cap(page).press('ArrowLeft');
  await button(page, 'Save').click();
  await dialog(page).getByLabel('Name').fill('Lower cap');
  await button(dialog(page), 'Save').click();
  await expect(button(page, 'Saved')).toBeVisible();
  await goTo(other, new URL(page.url()).hash);
  await cap(other).press('End');
  await expect(other).toHaveURL(/changes=/);
  await cap(page).press('ArrowLeft');
  await button(page, 'Save').click();
  await expect(button(page, 'Saved')).toBeVisible();
  await reload(other);
  await button(other, 'Save').click();
  await button(other, 'Replace it with mine').click();
  await expect(button(other, 'Saved')).toBeVisible();
});

test('typed work outlasts its tab', async ({ page }) => {
  await open(page, '#/settings');
  await page.getByLabel('Notice on hypothetical results').fill('Typed and never left.');
  await page.close();
  const second = await inNewTab(page, '#/settings');
  await expect(second.getByLabel('Notice on hypothetical results')).toHaveValue('Typed and never left.');

  await goTo(second, ACCOUNT);
  await choose(second, 'More actions', 'Edit holdings');
  await dialog(second).getByLabel('Cash', { exact: true }).fill('4321');
  await second.close();
  const third = await inNewTab(page, '#/settings');
  await expect(third.getByText('The holdings of “Sample account”')).toBeVisible();
  await button(third, 'Continue').click();
  await expect(dialog(third).getByLabel('Cash', { exact: true })).toHaveValue('4,321');
  await button(third, 'Cancel').click();
  await reload(third);
  await expect(third.getByText('Not saved yet')).toBeHidden();
});

test('a download counts as a backup only once it is seen, and a restore names what it takes', async ({
  page,
}) => {
  await open(page, '#/settings');
  await setFirmName(page, 'Sample firm');
  const backup = await backUp(page);
  await button(dialog(page), 'Close').click();
  await expect(page.getByText('Never', { exact: true })).toBeVisible();

  await goTo(page, ACCOUNT);
  await choose(page, 'More actions', 'Duplicate');
  await expect(page.getByRole('heading', { name: 'Sample account (copy)' })).toBeVisible();
  await goTo(page, '#/settings?restore');
  await dialog(page).locator('input[type=file]').setInputFiles(file('a.indexwright', backup));
  await expect(page.getByLabel('Keep what is here')).toBeChecked();
  await page.getByLabel('Keep what is here').uncheck();
  await button(page, 'Restore').click();
  const question = dialog(page, /over your present work/);
  await expect(question.getByRole('listitem')).toHaveText(['The portfolio “Sample account (copy)”']);
  await button(question, 'Cancel').click();
  await goTo(page, '#/portfolios');
  await expect(page.getByRole('link', { name: 'Sample account (copy)' })).toBeVisible();
});

test('a database that fails to open is tried again, and never passed off as empty', async ({
  page,
  host,
}) => {
  await page.addInitScript(() => delete (Navigator.prototype as { serviceWorker?: unknown }).serviceWorker);
  await page.goto(`${host.url}#/settings`);
  await setFirmName(page, 'Sample firm');
  const failing = (times: number) => {
    const fault = `self.left ??= (() => { const { open } = indexedDB; let left = ${times};
      indexedDB.open = (...args) => { if (left-- > 0) throw new DOMException('Lost', 'UnknownError');
        return open.apply(indexedDB, args); }; return 1; })();`;
    host.publish((text) => (text.startsWith('<') ? text : fault + text));
    return reload(page);
  };
  await failing(2);
  await expect(page.getByLabel('Firm name')).toHaveValue('Sample firm');
  await failing(Infinity);
  await expect(page.getByRole('heading')).toHaveText('Your saved work could not be opened');
  await button(page, 'work without saving').click();
  await expect(page.getByText('Nothing is being saved')).toBeVisible();
  await failing(0);
  await expect(page.getByLabel('Firm name')).toHaveValue('Sample firm');
});

test('a tab whose site data is cleared has the last copy, and saves it', async ({
  page,
  context,
  baseURL,
}) => {
  await open(page, '#/data');
  const route = await buildIndex(page);
  await goTo(page, '#/settings');
  await page.getByLabel('Firm name').fill('Typed afterwards');
  const browser = await context.newCDPSession(page);
  await browser.send('Storage.clearDataForOrigin', { origin: new URL(baseURL!).origin, storageTypes: 'all' });
  await expect(page.getByRole('alert')).toContainText('this tab has the last copy');
  await page.getByLabel('Firm name').press('Enter');
  await button(page, 'Save it here again').click();
  await expect(page.getByText('saved in this browser again')).toBeVisible();
  await expect(button(page, 'Update now')).toBeHidden();
  await reload(page);
  await expect(page.getByLabel('Firm name')).toHaveValue('Typed afterwards');
  await goTo(page, route);
  await expect(level(page)).toHaveText(LAST_LEVEL);
});

test('a backup keeps itself current, and a failed write leaves the last one whole', async ({
  playwright,
  launchOptions,
  baseURL,
}) => {
  // A private window cannot store a file's handle. The site's own file system stands in for the user's disk.
  const profile = test.info().outputPath('profile');
  const context = await playwright.chromium.launchPersistentContext(profile, { ...launchOptions, baseURL });
  const page = await context.newPage();
  await page.addInitScript(() => {
    const showSaveFilePicker = async () =>
      (await navigator.storage.getDirectory()).getFileHandle('kept.indexwright', { create: true });
    Object.assign(window, { showSaveFilePicker });
  });
  const onDisk = async () =>
    Buffer.from(
      await page.evaluate(async () => {
        const handle = await (await navigator.storage.getDirectory()).getFileHandle('kept.indexwright');
        return [...new Uint8Array(await (await handle.getFile()).arrayBuffer())];
      }),
    );
  const status = page.getByRole('group', { name: 'Automatic backup' });

  await open(page, '#/settings');
  await button(page, 'Back up automatically…').click();
  await page.getByLabel('Protect it with a passphrase').check();
  for (const label of ['Passphrase', 'Type it again'])
    await page.getByLabel(label, { exact: true }).fill('four plain words');
  await button(page, 'Choose a file…').click();
  await expect(status).toContainText(/Current\s+Last written/);
  const first = await onDisk();

  await reload(page);
  await page.workers()[0].evaluate(() => {
    const { write } = FileSystemWritableFileStream.prototype;
    FileSystemWritableFileStream.prototype.write = async function (data) {
      FileSystemWritableFileStream.prototype.write = write;
      await write.call(this, (data as Blob).slice(0, 50));
      throw new DOMException('The disk is full.', 'QuotaExceededError');
    };
  });
  await setFirmName(page, 'In the file');
  await expect(page.getByText('Your latest changes are not in kept.indexwright')).toBeVisible();
  expect(await onDisk()).toEqual(first);
  await button(page, 'Try again').click();
  await expect(status).toContainText('Current');
  await expect(page.getByText('Nothing new to back up')).toBeVisible();

  await button(status, 'Stop').click();
  await expect(status).toBeHidden();
  await setFirmName(page, 'Not in the file');
  await button(page, 'Restore…').click();
  await dialog(page)
    .locator('input[type=file]')
    .setInputFiles(file('a.indexwright', await onDisk()));
  await page.getByLabel('Passphrase').fill('four plain words');
  await button(page, 'Restore').click();
  await button(page, 'Restore anyway').click();
  await expect(page.getByLabel('Firm name')).toHaveValue('In the file');
  await context.close();
});

test('a link that unpacks to too much is refused', async ({ page }) => {
  const bomb = deflateSync(`{"version":1,"screens":[${'0,'.repeat(25e6)}0]}`).toString('base64url');
  await open(page, `#/rulebook/${bomb}`);
  await expect(page.getByRole('alert')).toContainText('at most 500 kB of rules');
});

test('a chart with a control character in its text is saved', async ({ page }) => {
  await open(page, EDITOR);
  await type(page.getByLabel('Name', { exact: true }), 'Odd\u0001name');
  await goTo(page, '#/indices/demo-indxx-cloud');
  const save = async (item: string) => {
    await page
      .getByRole('button', { name: /^Save chart/ })
      .first()
      .click();
    return (await downloadOf(page, () => page.getByRole('menuitem', { name: item }).click())).bytes;
  };
  expect(String(await save('SVG'))).toContain('Odd name');
  expect(String((await save('PNG')).subarray(1, 4))).toBe('PNG');
});
