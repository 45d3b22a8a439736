import { expect, test } from '@playwright/test';
import { writeFileSync } from 'node:fs';
import { onPath } from './findBrowser';
import { LAST_LEVEL, pricesCsv } from './steps';
import { launchWebKit } from './webDriver';

const absent = !(onPath(['WebKitWebDriver']) && onPath(['xvfb-run'])) && !process.env.CI;

const CHART = '//*[starts-with(@aria-label, "Chart:")]//*[name()="path"]';
const LEVEL = `//a[@title="Audit this level"][normalize-space()="${LAST_LEVEL}"]`;
const SAVED = '/html[not(@data-saving)]';
const PASSPHRASE = 'four plain words';

const button = (name: string) => `//button[not(@disabled)][starts-with(normalize-space(), "${name}")]`;
const inDialog = (xpath: string) => `(//dialog${xpath})[last()]`;
const text = (words: string) => `//*[text()[contains(., "${words}")]]`;

/** No driver can answer the browser's own question of where to save, so the file is caught on its way there. */
function catchDownloads() {
  const { createObjectURL } = URL;
  URL.createObjectURL = (blob) => ((window.caught = blob), createObjectURL(blob));
  HTMLAnchorElement.prototype.click = () => undefined;
}

test('in WebKit: the demo, an import, a reload, a locked backup and its restore', async ({ baseURL }) => {
  if (absent) console.warn('WebKitWebDriver or xvfb-run is not installed, so the WebKit test is skipped.');
  test.skip(absent, 'WebKitWebDriver or xvfb-run is not installed.');
  test.slow();

  const [prices, backup] = ['prices.csv', 'a.indexwright'].map((name) => test.info().outputPath(name));
  writeFileSync(prices, pricesCsv());
  const page = await launchWebKit(test.info().outputPath());
  try {
    await page.goto(baseURL!);
    await page.see(CHART);
    await page.goto(`${baseURL}#/portfolios/demo-account/rebalance`);
    await page.see('//table[contains(@aria-label, "trades")]//tbody/tr');

    await page.click('//nav//a[.="Data"]');
    await page.type('//input[@aria-label="Files to import"]', prices);
    await page.click('//button[not(@disabled)][normalize-space()="Import"]');
    await page.click(button('Price-weighted'));
    await page.see(LEVEL);
    await page.see(SAVED);
    await page.reload();
    await page.see(LEVEL);
    await page.see(CHART);
    const index = await page.evaluate(() => location.hash);

    await page.evaluate(catchDownloads);
    await page.click('//a[.="Back up"]');
    await page.click(inDialog('//input[@type="checkbox"]'));
    for (const nth of [1, 2]) await page.type(`(//input[@type="password"])[${nth}]`, PASSPHRASE);
    await page.click(button('Save backup'));
    await page.click(button('Yes, it is there'));
    await page.see(text('Nothing new to back up'));
    const bytes = await page.evaluate(async () => [...new Uint8Array(await window.caught.arrayBuffer())]);
    expect(String(Buffer.from(bytes))).toMatch(/^\{"format":"indexwright-backup".*"encryption"/);
    writeFileSync(backup, Buffer.from(bytes));

    // Another host name has storage of its own.
    const elsewhere = baseURL!.replace('localhost', '127.0.0.1');
    await page.goto(`${elsewhere}#/settings?restore`);
    await page.type(inDialog('//input[@type="file"]'), backup);
    await page.type('//input[@type="password"]', PASSPHRASE);
    await page.click(inDialog(button('Restore')));
    await page.see(text('has been restored'));
    await page.goto(elsewhere + index);
    await page.see(LEVEL);
  } catch (error) {
    writeFileSync(test.info().outputPath('failed.png'), await page.screenshot());
    throw error;
  } finally {
    await page.close();
  }
});
