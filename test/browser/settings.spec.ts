import { expect, open, reload, test } from './harness';
import { button, exported, goTo, level, setFirmName } from './steps';

const INDEX = '#/indices/demo-indxx-superdividend';

test('the firm’s name, logo and notice are kept, and reach the factsheet', async ({ page }) => {
  await open(page, '#/settings');
  await setFirmName(page, 'Sample firm');
  const logo = page.locator('input[accept="image/*"]');
  await logo.setInputFiles({ name: 'logo.png', mimeType: 'image/png', buffer: Buffer.from('not a picture') });
  await expect(page.getByText('logo.png is not an image')).toBeVisible();
  await logo.setInputFiles('public/icon.svg');
  await expect(page.getByRole('img', { name: 'Your firm’s logo' })).toBeVisible();
  await page.getByLabel('Notice on hypothetical results').fill('Back-tested, in our own words.');
  await page.keyboard.press('Tab');

  await reload(page);
  await goTo(page, `${INDEX}/factsheet`);
  await expect(page.getByText('Sample firm').first()).toBeVisible();
  await expect(page.getByText('Back-tested, in our own words.').first()).toBeVisible();
  await expect(page.locator('img[src^="data:image/png"]').first()).toBeVisible();
});

test('a withholding rate of the firm’s own changes net total return alone, until it is cleared', async ({
  page,
}) => {
  const lastRow = async () => {
    await goTo(page, INDEX);
    const [, pr, gtr, ntr] = String(await exported(page))
      .trim()
      .split('\n')
      .at(-1)!
      .split(',')
      .map(Number);
    await goTo(page, '#/settings');
    return { pr, gtr, ntr };
  };
  await open(page, INDEX);
  const before = await lastRow();

  await page.getByRole('searchbox').fill('United States');
  const rate = page.getByRole('row', { name: /United States/ }).getByRole('textbox');
  await rate.fill('130');
  await rate.press('Enter');
  await expect(page.getByText('Enter a rate from 0 to 100')).toBeVisible();
  await rate.fill('0');
  await rate.press('Enter');
  const untaxed = await lastRow();
  expect(untaxed).toMatchObject({ pr: before.pr, gtr: before.gtr });
  expect(untaxed.ntr).toBeGreaterThan(before.ntr);

  await button(page, 'Clear your rates').click();
  expect(await lastRow()).toEqual(before);
});

test('a removed demo stays away until it is brought back', async ({ page }) => {
  await open(page, INDEX);
  const shown = await level(page).textContent();
  await goTo(page, '#/settings');
  await button(page, 'Remove the demo').click();
  await button(page.getByRole('dialog'), 'Delete').click();
  await reload(page);
  await button(page, 'Bring back the demo').click();
  await goTo(page, INDEX);
  await expect(level(page)).toHaveText(shown!);
});
