import type { Page } from '@playwright/test';
import { unzipSync } from 'fflate';
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { downloadOf, expect, reload, watchForFaults } from './harness';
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
  setFirmName,
  solveTrades,
} from './steps';

const SINGLE_FILE = pathToFileURL('dist/indexwright.html').href;
const PASSPHRASE = 'four plain words';

async function savePack(page: Page, ticked: string[], passphrase = '') {
  await goTo(page, '#/settings');
  await button(page, 'Save a meeting pack…').click();
  for (const name of ticked) await page.getByRole('checkbox', { name, exact: true }).check();
  await expect(page.getByRole('region', { name: 'What the pack will hold' })).toContainText(ticked[0]);
  if (passphrase) {
    await page.getByLabel('Protect it with a passphrase').check();
    for (const label of ['Passphrase', 'Type it again'])
      await page.getByLabel(label, { exact: true }).fill(passphrase);
  }
  const { bytes } = await downloadOf(page, () => button(page, 'Save meeting pack').click());
  const path = test.info().outputPath('pack.html');
  writeFileSync(path, bytes);
  return pathToFileURL(path).href;
}

/** Opens a file in a browser that has never seen the app, and has no network. */
async function onAnotherMachine(browser, url: string, use: (page: Page) => Promise<void>, passphrase = '') {
  const context = await browser.newContext({ offline: true });
  const faults = watchForFaults(context);
  const page = await context.newPage();
  await page.goto(url);
  if (passphrase) {
    await page.getByLabel('Passphrase').fill('something else');
    await button(page, 'Open').click();
    await expect(page.getByText('The passphrase is wrong')).toBeVisible();
    await page.getByLabel('Passphrase').fill(passphrase);
    await button(page, 'Open').click();
  }
  await expect(page.getByText('This is a meeting pack')).toBeVisible();
  await use(page);
  const kept = await page.evaluate(async () => [
    await indexedDB.databases(),
    localStorage.length,
    sessionStorage.length,
  ]);
  expect([faults, kept]).toEqual([[], [[], 0, 0]]);
  await context.close();
}

test('the single file imports, calculates, exports and keeps its work, from file://', async ({
  page,
  browser,
}) => {
  await page.goto(SINGLE_FILE);
  await expect(page.getByText('storage is not private')).toBeVisible();
  await expect(chart(page)).toBeVisible();
  const route = await buildIndex(page);
  await reload(page);
  await expect(level(page)).toHaveText(LAST_LEVEL);
  expect(Object.keys(unzipSync(await exported(page, 'All four as XLSX')))).toContain('xl/workbook.xml');

  const pack = await savePack(page, ['Price-weighted', 'Sample account'], PASSPHRASE);
  const inMeeting = async (guest: Page) => {
    await goTo(guest, route);
    await expect(level(guest)).toHaveText(LAST_LEVEL);
    await guest.workers()[0].evaluate(() => void setTimeout(close));
    await expect(guest.getByText('has been restarted')).toBeVisible();
    await solveTrades(guest);
  };
  await onAnotherMachine(browser, pack, inMeeting, PASSPHRASE);

  const path = fileURLToPath(pack);
  writeFileSync(path, readFileSync(path, 'utf8').replace(/.{8}(<\/script><\/body>)/, '$1'));
  await page.goto(pack);
  await page.getByLabel('Passphrase').fill(PASSPHRASE);
  await button(page, 'Open').click();
  await expect(page.getByText('damaged')).toBeVisible();
});

test('a meeting pack saved offline works elsewhere, and holds only what was ticked', async ({
  page,
  browser,
  host,
}) => {
  await page.goto(host.url);
  await cachedForOffline(page);
  host.stop();
  await setFirmName(page, 'Sample </script> firm');
  const route = await buildIndex(page);
  const levels = await exported(page);

  await goTo(page, '#/indices/demo-indxx-cloud/performance?whatif');
  await page.getByRole('slider', { name: 'Cap per stock' }).press('ArrowLeft');
  await button(page, 'Save').click();
  await page.getByRole('dialog').getByLabel('Name').fill('Lower cap');
  await button(page.getByRole('dialog'), 'Save').click();

  await onAnotherMachine(browser, await savePack(page, ['Price-weighted', 'Lower cap']), async (guest) => {
    const rows = guest.getByRole('table').getByRole('link');
    await expect(rows.filter({ hasText: /Cloud|Price-weighted|Indxx/ })).toHaveText([
      'Price-weighted',
      'Indxx USA Cloud Computing',
    ]);
    await goTo(guest, route);
    expect(await exported(guest)).toEqual(levels);

    await goTo(guest, '#/indices/demo-indxx-cloud/performance?whatif');
    await guest.getByLabel('Scenario', { exact: true }).selectOption('Lower cap');
    const figures = guest.getByRole('group', { name: 'The scenario in figures' });
    await expect(figures).toContainText('from');
    const before = await figures.textContent();
    await guest.getByRole('slider', { name: 'Cap per stock' }).press('End');
    await expect(figures).not.toHaveText(before!);

    await goTo(guest, '#/indices/demo-indxx-cloud/rule-costs');
    await expect(guest.getByText(/\d+ runs in/)).toBeVisible({ timeout: 120_000 });

    await goTo(guest, '#/settings');
    await expect(guest.getByLabel('Firm name')).toHaveValue('Sample </script> firm');
    await setFirmName(guest, 'Not kept');
    await expect(guest.getByText('your changes last only until the page is closed')).toBeVisible();
    await goTo(guest, '#/portfolios');
    await expect(guest.getByRole('heading', { name: 'Portfolios', exact: true })).toBeVisible();
    await expect(guest.getByText('Sample account')).toBeHidden();
  });
});
