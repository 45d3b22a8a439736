import type { Page } from '@playwright/test';
import { isoDate, parseDay } from '../../src/engine/calendar/day';
import { NYSE } from '../../src/engine/calendar/nyse';
import { downloadOf, expect } from './harness';

/** Four stocks that cost $200 together on the first day and $250 on the last. */
const PRICES = { QALP: [20, 40], QBAY: [40, 30], QCRE: [60, 80], QDEL: [80, 100] };
export const LAST_LEVEL = '125.00';

export function pricesCsv(prices: Record<string, number[]> = PRICES, from = '2024-01-02') {
  const days = [...NYSE.tradingDays(parseDay(from), parseDay('2024-06-28'))];
  const rows = Object.entries(prices).flatMap(([symbol, [first, last]]) =>
    days.map(
      (day, k) =>
        `${isoDate(day)},${symbol},${(first + ((last - first) * k) / (days.length - 1)).toFixed(4)},1000000`,
    ),
  );
  return ['date,symbol,close,volume', ...rows].join('\n');
}

export const button = (scope, name: string) => scope.getByRole('button', { name, exact: true });
export const chart = (page: Page) => page.getByRole('img', { name: /^Chart: / }).first();
export const level = (page: Page) => page.getByTitle('Audit this level');

export async function goTo(page: Page, route: string) {
  await page.evaluate((hash) => (location.hash = hash), route);
}

/** Chooses a file to import, and gives the button that saves it. */
export async function previewImport(page: Page, csv = pricesCsv()) {
  await goTo(page, '#/data');
  const file = { name: 'prices.csv', mimeType: 'text/csv', buffer: Buffer.from(csv) };
  await page.getByLabel('Files to import').setInputFiles(file);
  await expect(button(page, 'Import')).toBeEnabled();
  return button(page, 'Import');
}

/** Imports the four stocks and charts their price-weighted index. Gives the index's route. */
export async function buildIndex(page: Page) {
  await (await previewImport(page)).click();
  await page.getByRole('button', { name: /^Price-weighted/ }).click();
  await expect(level(page)).toHaveText(LAST_LEVEL);
  await expect(chart(page)).toBeVisible();
  return new URL(page.url()).hash;
}

export async function exported(page: Page, item = 'Levels as CSV') {
  await expect(level(page)).toBeVisible();
  await button(page, 'Export').click();
  return (await downloadOf(page, () => page.getByRole('menuitem', { name: item }).click())).bytes;
}

export async function setFirmName(page: Page, name: string) {
  await page.getByLabel('Firm name').fill(name);
  await page.getByLabel('Firm name').press('Enter');
}

export async function cachedForOffline(page: Page) {
  await goTo(page, '#/settings');
  await expect(page.getByText('Works offline')).toBeVisible();
  await page.waitForFunction(() => navigator.serviceWorker.controller);
}

/** Asks for trades that only the solver can find. */
export async function solveTrades(page: Page) {
  await goTo(page, '#/portfolios/demo-account/tax');
  await page.getByLabel('Yearly gains budget').fill('1000');
  await page.keyboard.press('Enter');
  await goTo(page, '#/portfolios/demo-account/rebalance');
  await expect(page.getByRole('table', { name: /^Sample account trades/ })).toBeVisible();
  await expect(page.getByText(/\$1,000(\.00)? .*budget|budget.* \$1,000/).first()).toBeVisible();
}
