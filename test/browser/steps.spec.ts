import { downloadOf, expect, expectAccessible, open, saved, test } from './harness';

const show = (page, name) => page.getByRole('link', { name, exact: true }).first().click();
const row = (page, name) => page.getByRole('group', { name, exact: true });
const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
const choose = (within, name, label) => within.getByLabel(name, { exact: true }).selectOption({ label });

async function type(within, label, text) {
  await within.getByLabel(label, { exact: true }).fill(text);
  await within.getByLabel(label, { exact: true }).press('Tab');
}

async function startFrom(page, name) {
  await open(page, '#/indices/new');
  await page.getByRole('button', { name }).click();
  await expect(page).toHaveURL(/\/edit/);
  return new URL(page.url()).hash.replace(/\/edit.*/, '');
}

async function levelsOf(page, index) {
  await saved(page);
  await open(page, index);
  await press(page, 'Export');
  return (
    await downloadOf(page, () => page.getByRole('menuitem', { name: /Levels.*CSV/i }).click())
  ).bytes.toString();
}

test('sector-capped is built in the editor alone, and has the preset’s levels', async ({ page }) => {
  test.slow();
  const expected = await levelsOf(page, await startFrom(page, /^Sector capped/));
  const own = await startFrom(page, /^Equal-weight/);
  await choose(page, 'When the list changes', 'Take leavers out; additions wait');

  await show(page, 'Screens');
  await press(page, 'Add a screen');
  await page.getByRole('menuitem', { name: /^Sector, country/ }).click();
  for (const name of ['ADR', 'REIT']) {
    await row(page, 'screen 1').getByRole('combobox', { name: 'Values' }).fill(name);
    await page.getByRole('option', { name }).click();
  }
  await press(page, 'Add a screen');
  await page.getByRole('menuitem', { name: /^Size, liquidity/ }).click();
  await choose(row(page, 'screen 2'), 'Measure', 'Float cap');
  await choose(row(page, 'screen 2'), 'Test', 'Above');
  await type(row(page, 'screen 2'), 'Threshold', '0');

  await show(page, 'Weighting');
  await choose(page, 'Weight members', 'By a measure');
  const [cap, cut] = [row(page, 'capping step 1'), row(page, 'capping step 2')];
  await press(page, 'Add a capping step');
  await choose(cap, 'By', 'Issuer');
  await type(cap, 'Cap at', '23');
  await type(cap, 'Only if one is above', '24');
  await press(page, 'Add a capping step');
  await choose(cut, 'Kind', 'Cut the smallest of the large');
  await choose(cut, 'By', 'Issuer');
  await type(cut, 'Large above', '4.8');
  await expectAccessible(page);

  await show(page, 'Reviews');
  for (const day of ['Effective', 'Pricing', 'Weight', 'Selection']) {
    const rule = page.getByRole('group', { name: `${day} day` });
    await rule.getByRole('combobox').first().selectOption({ label: 'A weekday of the month' });
    await choose(rule, 'Which', day === 'Effective' ? 'Third' : 'Second');
  }
  expect(await levelsOf(page, own)).toBe(expected);
  await show(page, 'Rules');
  await expect(page.getByRole('main')).toContainText('the issuers above 4.8% together pass 50%');
});

test('a formula is completed, shows its fault in place, and ranks the index', async ({ page }) => {
  await startFrom(page, /^Low volatility/);
  await show(page, 'Ranking');
  await choose(page, 'Rank by', 'A formula…');
  const formula = page.getByRole('combobox', { name: 'Formula' });
  await formula.fill('z(mom');
  await formula.press('Enter');
  await expect(formula).toHaveValue('z(momentum(');
  await formula.fill('z(momentum(12, skip 1)) - z(volatilty(12))');
  await formula.press('Enter');
  await expect(page.locator('code mark')).toHaveText('volatilty');
  await formula.fill('z(momentum(12, skip 1)) - z(volatility(12))');
  await formula.press('Enter');
  await expect(
    page.getByText(/^Z-score of 12-month total return .* − z-score of 12-month volatility/),
  ).toBeVisible();
  await expectAccessible(page);
});
