import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { launch, type Page } from 'puppeteer-core';
import { onPath } from './findBrowser';
import { expect, test } from '@playwright/test';
import { LAST_LEVEL, pricesCsv } from './steps';

// Playwright drives only its own build of Firefox, so this goes through Puppeteer and WebDriver BiDi.
const executablePath = process.env.FIREFOX_PATH || onPath(['firefox-esr']);
const PATIENCE_MS = 60_000;

const find = (page: Page, path: string) => page.locator(`::-p-xpath(${path})`);
const showsLevel = (page: Page) =>
  find(page, `//a[@title="Audit this level"][normalize-space()="${LAST_LEVEL}"]`).wait();

async function mainStory(page: Page, address: string, prices: string) {
  await page.goto(address);
  await page.waitForSelector('svg[aria-label^="Chart:"] path');

  await find(page, '//nav//a[.="Data"]').click();
  const input = await page.waitForSelector('input[aria-label="Files to import"]');
  await input!.uploadFile(prices);
  await find(page, '//button[normalize-space()="Import"]').click();
  await find(page, '//button[starts-with(normalize-space(), "Price-weighted")]').click();
  await showsLevel(page);

  await page.waitForSelector('html:not([data-saving])');
  await page.reload();
  await showsLevel(page);
  await page.waitForSelector('svg[aria-label^="Chart:"] path');
}

test('in Firefox, served and from file://, prices become an index that outlasts a reload', async ({
  baseURL,
}) => {
  if (!executablePath && !process.env.CI) console.warn('Firefox is not installed, so its test is skipped.');
  test.skip(!executablePath && !process.env.CI, 'Firefox is not installed.');
  test.slow();

  const prices = test.info().outputPath('prices.csv');
  writeFileSync(prices, pricesCsv());
  const firefox = await launch({
    browser: 'firefox',
    executablePath,
    timeout: PATIENCE_MS,
    defaultViewport: { width: 1440, height: 900 },
  });
  try {
    for (const address of [baseURL!, pathToFileURL('dist/indexwright.html').href]) {
      const page = await firefox.newPage();
      const faults: string[] = [];
      page.setDefaultTimeout(PATIENCE_MS);
      page.on('pageerror', (error) => faults.push(String(error)));
      await test.step(address, () => mainStory(page, address, prices));
      expect(faults).toEqual([]);
      await page.close();
    }
  } finally {
    await firefox.close();
  }
});
