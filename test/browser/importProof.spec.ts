import type { Page } from '@playwright/test';
import { gzipSync } from 'node:zlib';
import { utils, write } from '@e965/xlsx';
import { expect, expectAccessible, open, test } from './harness';

const file = (name: string, content: string | Buffer) => ({
  name,
  mimeType: 'application/octet-stream',
  buffer: Buffer.from(content),
});

async function pick(page: Page, ...files) {
  await open(page, '#/data');
  await page.getByLabel('Files to import').first().setInputFiles(files);
}

test("an old workbook's positions are held against its total, and joined gzip files are read whole", async ({
  page,
}) => {
  const book = utils.book_new();
  const rows = [
    ['Symbol', 'Quantity', 'Price', 'Value'],
    ['ACME', 10, 100, 1000],
    ['Cash', null, null, 90.25],
    ['Total', null, null, 1090.25],
  ];
  utils.book_append_sheet(book, utils.aoa_to_sheet(rows), 'Positions');
  const members = [
    'date,symbol,close\n2024-01-16,ACME,1\n',
    '2024-01-17,ACME,2\n',
    '2024-01-18,ACME,3\n',
  ].map((text) => gzipSync(text));
  await pick(
    page,
    file('client.xls', write(book, { bookType: 'biff8', type: 'buffer' })),
    file('prices.csv.gz', Buffer.concat(members)),
  );
  await expect(
    page.getByText('1 position and cash, $1,090.25, agrees with the statement’s total.'),
  ).toBeVisible();
  await expect(page.getByText('3 closes of 1 security')).toBeVisible();
  await expectAccessible(page);
});

test("a fund's dated holdings become one index that follows it", async ({ page }) => {
  const closes = (first: number) =>
    `Date,Close\n2024-01-16,${first}\n2024-01-17,${first + 1}\n2024-01-18,${first + 2}\n`;
  await pick(
    page,
    ...['16', '17'].map((day) =>
      file(`CLDX_holdings_2024-01-${day}.csv`, 'Ticker,Weight (%)\nACME,60\nBOLT,40\n'),
    ),
    ...['ACME', 'BOLT', 'fund-price'].map((name, at) => file(`${name}.csv`, closes(100 + at))),
  );
  await expect(page.getByLabel('Make an index that follows CLDX (2 dates)')).toBeChecked();
  await page.getByRole('button', { name: 'Import and make the index' }).click();
  await expect(page.getByRole('heading', { name: 'CLDX holdings' })).toBeVisible();
  await expect(page.locator('path[data-series]').first()).toBeVisible();
});
