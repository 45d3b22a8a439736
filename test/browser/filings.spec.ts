import { existsSync } from 'node:fs';
import {
  closesCsv,
  COVER,
  covers,
  factsJson,
  fileOf,
  packed,
  tickersJson,
  zip64,
} from '../fixtures/data/inventedFilings';
import { expect, expectAccessible, open, test } from './harness';
import { button, chart, goTo } from './steps';

const FILINGS = '../shared/filings';

const file = (name, content) => ({
  name,
  mimeType: 'application/octet-stream',
  buffer: Buffer.from(content),
});
const routeOf = (page) => new URL(page.url()).hash.split('?')[0];

async function weightOf(page, symbol) {
  const row = page.getByRole('row', { name: new RegExp(`^(\\d+ )?${symbol}\\b`) }).first();
  return Number(/([\d.]+)%/.exec(await row.innerText())[1]);
}

test('a folder of public files gives a market-cap index with true weights, with nothing typed', async ({
  page,
}) => {
  test.skip(!existsSync(FILINGS), `${FILINGS} is absent`);
  test.slow();
  await open(page, '#/data');
  await page.getByLabel('Folder to import').setInputFiles(FILINGS);
  await page.getByRole('button', { name: /^Import and make/ }).click();
  await expect(page.getByRole('heading', { name: 'Market-cap', level: 1 })).toBeVisible();
  await expect(chart(page)).toBeVisible();

  // The market caps of 30 September 2020, in billions, times the free floats that were known then.
  await goTo(page, `${routeOf(page)}/holdings?day=2020-09-30`);
  const microsoft = await weightOf(page, 'MSFT');
  const capOf = async (symbol) => ((await weightOf(page, symbol)) / microsoft) * 1591.7;
  expect((await capOf('AAPL')) / (1980.6 * 0.977)).toBeCloseTo(1, 1);
  expect((await capOf('NVDA')) / (333.9 * 0.958)).toBeCloseTo(1, 1);
  expect(((await capOf('GOOG')) + (await capOf('GOOGL'))) / (999 * 0.882)).toBeCloseTo(1, 1);

  await page.getByRole('row', { name: /AAPL/ }).getByText('AAPL').first().click();
  await expect(page.getByRole('row', { name: /^Shares outstanding/ })).toContainText(/17,102,536,000\s*10-Q/);

  await goTo(page, `${routeOf(page).replace(/\/holdings.*/, '')}/factsheet`);
  await expect(
    page.locator('p.lead:visible', { hasText: 'GOOG and GOOGL could not be chosen' }),
  ).toBeVisible();
});

test('readiness names the free files, and takes a bulk zip for the companies that have prices', async ({
  page,
}) => {
  await open(page, '#/data');
  await expect(page.getByRole('link', { name: /stooq/ })).toHaveAttribute('href', /^https:\/\/stooq/);
  await page.getByLabel('Files to import').setInputFiles(file('prices.csv', closesCsv({ QA: 10, QB: 20 })));
  await button(page, 'Import').click();
  await page.getByRole('button', { name: /^Market-cap/ }).click();
  await expect(page.getByRole('link', { name: /^companyfacts.zip/ })).toHaveAttribute(
    'href',
    /^https:\/\/www.sec.gov/,
  );
  await expect(page.getByRole('link', { name: 'company_tickers_exchange.json' })).toBeVisible();
  await expectAccessible(page);

  const facts = (cik, millions) => packed(factsJson(cik, { [COVER]: covers(Array(7).fill(millions)) }));
  const [own, junk] = [[facts(1, 600), facts(2, 100)], packed('not JSON')];
  const zip = Buffer.concat([
    ...zip64(Array.from({ length: 6000 }, (_, at) => [fileOf(at + 1), own[at] ?? junk])),
  ]);
  const tickers = tickersJson([
    [1, 'QA'],
    [2, 'QB'],
    [3, 'QC'],
  ]);
  await page
    .getByLabel('Files to import')
    .first()
    .setInputFiles([file('companyfacts.zip', zip), file('tickers.json', tickers)]);
  await expect(page.getByText(/2 will have share counts/)).toBeVisible();
  await button(page, 'Import').click();
  await expect(chart(page)).toBeVisible();
  await goTo(page, `${routeOf(page)}/holdings`);
  expect([await weightOf(page, 'QA'), await weightOf(page, 'QB')]).toEqual([75, 25]);
});
