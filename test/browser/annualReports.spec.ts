import { existsSync } from 'node:fs';
import { expect, expectAccessible, open, test } from './harness';
import { button, goTo } from './steps';

const FILINGS = '../shared/filings';

test('a folder of filings ranks its annual reports by keywords, and a ticked segment gives a share', async ({
  page,
}) => {
  test.skip(!existsSync(FILINGS), 'The reference filings are absent.');
  await open(page, '#/data');
  await page.getByLabel('Folder to import').setInputFiles(FILINGS);
  await page.getByRole('button', { name: /^Import( and|$)/ }).click({ timeout: 60_000 });
  await expect(page.getByText(/^Imported into/)).toBeVisible({ timeout: 30_000 });

  await goTo(page, '#/indices/new?from=theme');
  await page.getByLabel('Keywords and phrases').fill('cloud');
  const rows = page.getByRole('table', { name: 'Companies by mentions' }).locator('tbody tr');
  await expect(rows).toHaveText([
    /^1\s*Alphabet Inc\.\s+GOOG, GOOGL\s+Text is later than the prices\s*16\s*Feb 5, 2025/,
    /^2\s*Salesforce, Inc\.\s+CRM\s+No prices\s*12\s*Mar 5, 2025/,
    /^3\s*Amazon\.com, Inc\.\s+AMZN\s+No prices\s*1\s*Feb 7, 2025/,
  ]);
  await expect(page.getByText('An index on this data could hold none of them yet')).toBeVisible();
  await expect(button(page, 'Create the index')).toBeDisabled();

  await goTo(page, '#/data');
  await page.getByRole('link', { name: 'Filings', exact: true }).click();
  await page.getByRole('link', { name: 'Revenue by segment' }).click();
  await button(page, 'Amazon.com, Inc.').click();
  await page.getByLabel('Amazon Web Services').check();
  await expect(page.getByRole('heading', { name: 'Amazon.com, Inc.: 16.9% cloud' })).toBeVisible();
  await expect(page.getByLabel('AWS')).toBeDisabled();
  await expectAccessible(page);

  await page.getByRole('link', { name: 'Funds and members' }).click();
  await page.getByLabel('List', { exact: true }).selectOption('Founder-Led ETF');
  await page.getByLabel('Date', { exact: true }).selectOption({ label: 'Dec 31, 2025' });
  await expect(page.getByRole('row', { name: /^NVDA/ })).toContainText('10.36%');
});
