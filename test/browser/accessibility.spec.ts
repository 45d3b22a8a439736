import type { Page } from '@playwright/test';
import { axeViolations, downloadOf, expect, open, test } from './harness';
import { button, chart, goTo, LAST_LEVEL, level, previewImport, pricesCsv } from './steps';

const INDEX = '#/indices/demo-indxx-cloud';
const ACCOUNT = '#/portfolios/demo-account';

const SCREENS = {
  indices: ['#/indices', `${INDEX}/performance`, `${INDEX}/ledger?audit=2026-11-30`, '#/nowhere'],
  'what if': [`${INDEX}/performance?whatif`, `${INDEX}/sweep`, `${INDEX}/rule-costs`],
  designing: ['#/indices/new', `${INDEX}/edit`, '#/rulebook/damaged'],
  comparing: ['#/compare', '#/compare?indices=demo-indxx-cloud,demo-ise-cloud&portfolios=demo-account'],
  documents: [`${INDEX}/factsheet`, `${ACCOUNT}/proposal`],
  portfolios: ['#/portfolios', '#/portfolios/new', `${ACCOUNT}/rebalance`],
  data: ['#/data', '#/data/demo'],
  settings: ['#/settings', '#/settings?backup', '#/settings?restore'],
};

/** The other tabs of these screens are visited too. */
const TABBED = [`${INDEX}/performance`, '#/indices/new', `${ACCOUNT}/rebalance`, '#/data/demo'];

async function settled(page: Page) {
  let last = '';
  const unchanged = async () => {
    const [before, now] = [last, (last = await page.locator('main').innerHTML())];
    return (
      before === now && (await page.locator('progress, [role=progressbar], [aria-busy=true]').count()) === 0
    );
  };
  await expect(page.getByRole('heading').first()).toBeAttached();
  await expect.poll(unchanged, { intervals: [600], timeout: 120_000 }).toBe(true);
}

async function checkBothThemes(page: Page) {
  await settled(page);
  for (const colorScheme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    expect.soft(await axeViolations(page), `${new URL(page.url()).hash} in ${colorScheme}`).toEqual([]);
  }
}

for (const [name, routes] of Object.entries(SCREENS)) {
  test(`axe finds nothing in either theme: ${name}`, async ({ page }) => {
    test.slow();
    await open(page, routes[0]);
    const toVisit = new Set(routes);
    for (const route of toVisit) {
      await goTo(page, route);
      await checkBothThemes(page);
      if (!TABBED.includes(route)) continue;
      const tabs = await page
        .locator('main nav a:not([aria-current])')
        .evaluateAll((links) => links.map((link) => link.getAttribute('href')!));
      for (const tab of tabs) toVisit.add(tab);
    }
  });
}

test('axe finds nothing in either theme: every slide, an import and the meeting pack dialog', async ({
  page,
}) => {
  test.slow();
  await open(page, `${INDEX}/present?portfolio=demo-account`);
  for (let shown; shown !== page.url(); await page.keyboard.press('PageDown')) {
    await checkBothThemes(page);
    shown = page.url();
  }
  await previewImport(page);
  await checkBothThemes(page);
  await goTo(page, '#/settings');
  await button(page, 'Save a meeting pack…').click();
  await checkBothThemes(page);
});

/** Presses Tab until the control has the focus, as a user with no mouse would, and then a key. */
async function reach(page: Page, control, key = 'Enter') {
  await expect(control).toBeEnabled();
  for (
    let presses = 0;
    !(await control.evaluate((element) => element === document.activeElement));
    presses++
  ) {
    expect(presses, `Tab never reaches ${control}`).toBeLessThan(150);
    await page.keyboard.press('Tab');
  }
  await page.keyboard.press(key);
}

const link = (page: Page, name: string) => page.getByRole('link', { name, exact: true }).first();

test('by keyboard alone: import, chart, ask what if, trade and back up', async ({ page }) => {
  await open(page);
  await reach(page, link(page, 'Data'));
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    reach(page, button(page, 'Choose files')),
  ]);
  await chooser.setFiles({ name: 'prices.csv', mimeType: 'text/csv', buffer: Buffer.from(pricesCsv()) });
  await reach(page, button(page, 'Import'));
  await reach(page, page.getByRole('button', { name: /^Price-weighted/ }));
  await expect(level(page)).toHaveText(LAST_LEVEL);
  await expect(chart(page)).toBeVisible();

  await reach(page, link(page, 'Indices'));
  await reach(page, link(page, 'Indxx USA Cloud Computing'));
  await reach(page, button(page, 'What if'));
  await reach(page, page.getByRole('slider', { name: 'Cap per stock' }), 'ArrowLeft');
  await expect(page.getByRole('group', { name: 'The scenario in figures' })).toContainText('from');

  await reach(page, link(page, 'Portfolios'));
  await reach(page, link(page, 'Sample account'));
  await reach(page, button(page, 'Apply'));
  await expect(button(page, 'Undo')).toBeVisible();

  await reach(page, link(page, 'Settings'));
  await reach(page, button(page, 'Back up…'));
  const { name } = await downloadOf(page, () => reach(page, button(page, 'Save backup')));
  expect(name).toMatch(/\.indexwright$/);
});
