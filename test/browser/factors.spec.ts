import { strToU8, zipSync } from 'fflate';
import { isoDate, parseDay } from '../../src/engine/calendar/day';
import { NYSE } from '../../src/engine/calendar/nyse';
import { expect, expectAccessible, open, reload, test } from './harness';
import { previewImport } from './steps';

/** Invented factors in per cent, and a stock that has loadings of 1.2, 0.6, −0.3 and 0.25 on them. */
const LOADINGS = [1.2, 0.6, -0.3, 0.25];
const DAYS = Array.from(NYSE.tradingDays(parseDay('2024-01-02'), parseDay('2024-06-28')), isoDate);
const FACTORS = DAYS.map((_, t) => LOADINGS.map((_, k) => Number(Math.sin(t * t * (k + 1)).toFixed(2))));

function stockCsv() {
  let close = 100;
  const rows = DAYS.map((day, t) => {
    close *= 1 + FACTORS[t].reduce((sum, move, k) => sum + LOADINGS[k] * move, 0.02) / 100;
    return `${day},QALP,${close.toFixed(6)}`;
  });
  return ['date,symbol,close', ...rows].join('\n');
}

function zipOf(name, header, cellsOf) {
  const rows = DAYS.map((day, t) => [day.replaceAll('-', ''), ...cellsOf(FACTORS[t])].join(',  '));
  const text = [
    'This file was created by CMPT_TEST using the 202406 CRSP database.',
    '',
    header,
    ...rows,
  ].join('\r\n');
  return {
    name: `${name}_CSV.zip`,
    mimeType: 'application/zip',
    buffer: Buffer.from(zipSync({ [`${name}.CSV`]: strToU8(text) })),
  };
}

test('an index names the factor files, takes them one at a time, and shows its loadings', async ({
  page,
}) => {
  await open(page, '#/data');
  await (await previewImport(page, stockCsv())).click();
  await page.getByRole('button', { name: /^Equal-weight/ }).click();
  await expect(page.getByRole('link', { name: 'F-F_Momentum_Factor_daily_CSV.zip' })).toHaveAttribute(
    'href',
    /dartmouth\.edu/,
  );

  const files = page.getByLabel('Factor files');
  await files.setInputFiles({ name: 'prices.csv', mimeType: 'text/csv', buffer: Buffer.from(stockCsv()) });
  await expect(page.getByRole('alert')).toContainText('Only factor returns are taken here');
  await files.setInputFiles(zipOf('Momentum_Factor_daily', ',Mom   ', (all) => all.slice(3)));
  await expect(page.getByText(/momentum factor can be used only with the daily file/)).toBeVisible();
  await files.setInputFiles(
    zipOf('Factors_daily', ',Mkt-RF,SMB,HML,RF', (all) => [...all.slice(0, 3), 0.02]),
  );

  const table = page.getByRole('region', { name: /^Factor loadings/ });
  await expect(table.locator('tbody td:nth-child(4)')).toHaveText(['1.20', '0.60', '−0.30', '0.25', '0.00%']);
  await expect(
    page.getByText('in USD, before any fee, Jan 2, 2024 to Jun 28, 2024: 123 daily returns'),
  ).toBeVisible();
  await expectAccessible(page);
  await page.getByLabel('Factors', { exact: true }).selectOption({ label: 'US: market alone, daily' });
  await reload(page);
  await expect(table.getByRole('rowheader')).toHaveText(['Market', 'Factor alpha']);
});
