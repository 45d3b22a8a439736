import { downloadOf, expect, expectAccessible, open, reload, saved, test } from './harness';

const result = (page) => page.getByRole('complementary', { name: 'Result' });
const weights = async (page) => (await result(page).locator('td.numeric').allInnerTexts()).map(parseFloat);

async function type(page, label, text) {
  await page.getByLabel(label, { exact: true }).fill(text);
  await page.keyboard.press('Tab');
}

const show = (page, name) => page.getByRole('link', { name, exact: true }).first().click();

async function act(page, name) {
  await page.getByRole('button', { name: 'More actions' }).click();
  await page.getByRole('menuitem', { name }).click();
}

async function chooseFile(page, click, name, text) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), click()]);
  await chooser.setFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
}

const exported = async (page) =>
  JSON.parse((await downloadOf(page, () => act(page, 'Export as a file'))).bytes.toString());

test('a thematic index is built from keywords, obeys a new cap and survives a reload', async ({ page }) => {
  await open(page, '#/indices/new?from=theme');
  await page.getByLabel('Keywords and phrases').fill('robotics, automation');
  await expect(page.locator('mark').first()).toHaveText(/robot|automation/i);
  await page.getByRole('button', { name: 'Create the index' }).click();
  await expect(page.getByRole('heading', { name: 'Robotics theme' })).toBeVisible();
  await show(page, 'Screens');
  await expect(page.getByRole('group', { name: 'screen 1' })).toContainText(/\d+ of \d+ pass/);
  await expect.poll(async () => (await weights(page))[0]).toBeGreaterThan(8);

  // With a review on the data's last day, no drift stands between the cap and the weights.
  await show(page, 'Reviews');
  await page.getByLabel('Nov').check();
  await show(page, 'Weighting');
  await type(page, 'Cap on each member', '7');
  await expect.poll(async () => (await weights(page))[0]).toBe(7);
  await expectAccessible(page);

  await reload(page);
  await expect(page.getByLabel('Cap on each member')).toHaveValue('7');
  await expect.poll(async () => (await weights(page))[0]).toBe(7);
});

for (const id of ['indxx-cloud', 'indxx-ecommerce', 'ise-cloud', 'solactive-cloud', 'indxx-superdividend']) {
  test(`${id} opens in the editor and saves again with identical levels`, async ({ page }) => {
    const levels = async () => {
      await open(page, `#/indices/demo-${id}`);
      await page.getByRole('button', { name: 'Export' }).click();
      return (
        await downloadOf(page, () => page.getByRole('menuitem', { name: /Levels.*CSV/i }).click())
      ).bytes.toString();
    };
    const before = await levels();
    await open(page, `#/indices/demo-${id}/edit`);
    const book = await exported(page);
    for (const section of [
      'Screens',
      'Ranking',
      'Weighting',
      'Reviews',
      'Corporate actions',
      'Level',
      'Universe',
    ])
      await show(page, section);
    await type(page, 'Name', 'Saved again');
    await reload(page);
    expect(await exported(page)).toEqual({ ...book, name: 'Saved again' });
    expect(await levels()).toBe(before);
  });
}

test('an error stands at its field and is not saved; undo and redo step through the edits', async ({
  page,
}) => {
  await open(page, '#/indices/demo-indxx-cloud/edit?section=weighting');
  await type(page, 'Cap on each member', '6');
  await type(page, 'Floor', '9');
  await expect(page.getByLabel('Floor')).toHaveAccessibleDescription('Must not be above a cap.');
  expect((await exported(page)).weighting).toEqual({ scheme: expect.anything(), cap: 0.06 });

  await page.getByRole('button', { name: 'Undo' }).click();
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(page.getByLabel('Cap on each member')).toHaveValue('5');
  await page.getByRole('button', { name: 'Redo' }).click();
  await expect(page.getByLabel('Cap on each member')).toHaveValue('6');
  await expect(page.getByLabel('Floor')).toHaveValue('');
});

test('rules that select nothing name the screen that emptied the index', async ({ page }) => {
  await open(page, '#/indices/demo-indxx-cloud/edit?section=screens');
  await page.getByRole('button', { name: 'Add a screen' }).click();
  await page.getByRole('menuitem', { name: /any number/ }).click();
  const screen = page.getByRole('group', { name: 'screen 10' });
  await screen.getByLabel('Measure').selectOption({ label: 'Dividend yield' });
  await screen.getByLabel('Threshold').fill('90');
  await page.keyboard.press('Tab');
  await expect(result(page)).toContainText('the rule “Dividend yield at least 90%” removed the last');
  await screen.getByRole('checkbox').uncheck();
  await expect(result(page)).toContainText('As the rules stand');
});

test('a link carries the rule book, and a damaged one changes nothing', async ({ page }) => {
  await open(page, '#/indices/demo-ise-cloud/edit');
  const book = await exported(page);
  await act(page, 'Share as a link');
  const hash = new URL(await page.getByLabel('Link', { exact: true }).inputValue()).hash;

  await open(page, hash.slice(0, -9));
  await expect(page.getByText('This link is damaged or incomplete')).toBeVisible();
  await expect(page.getByRole('button', { name: 'Add to my indices' })).toHaveCount(0);
  await open(page, hash);
  await page.getByRole('button', { name: 'Add to my indices' }).click();
  await expect(page.getByText('Editing the rules')).toBeVisible();
  expect(await exported(page)).toEqual({ ...book, name: `${book.name} 2` });
});

test('a malformed rule book file is refused, and a sound one replaces the rules', async ({ page }) => {
  await open(page, '#/indices/demo-indxx-cloud/edit');
  const book = await exported(page);
  const load = (changes) =>
    chooseFile(
      page,
      () => act(page, 'Import from a file'),
      'mine.json',
      JSON.stringify({ ...book, ...changes }),
    );
  await load({ headline: 'best' });
  await expect(page.getByText(/mine\.json: The rule book is not valid: headline/)).toBeVisible();
  expect(await exported(page)).toEqual(book);
  await load({ name: '<b>Mine</b>' });
  await expect(page.getByRole('heading', { name: '<b>Mine</b>' })).toBeVisible();
});

test('a holdings file becomes an index with its weights, and says which tickers lack prices', async ({
  page,
}) => {
  await open(page, '#/indices/demo-indxx-cloud/edit');
  await expect(result(page).locator('strong')).toHaveCount(5);
  const [first, second] = await result(page).locator('strong').allInnerTexts();
  await open(page, '#/indices/new?from=tickers');
  const holdings = `Ticker,Weight (%)\n${first},60\n${second},30\nNOSUCH,10\n`;
  await chooseFile(
    page,
    () => page.getByRole('button', { name: 'Choose a holdings file' }).click(),
    'Sample fund.csv',
    holdings,
  );
  await expect(page.getByText('Left out until their prices are imported: NOSUCH.')).toBeVisible();
  await page.getByRole('button', { name: 'Create the index' }).click();
  await show(page, 'Reviews');
  await page.getByLabel('Nov').check();
  await expect.poll(() => weights(page)).toEqual([66.67, 33.33]);
  await saved(page);
});
