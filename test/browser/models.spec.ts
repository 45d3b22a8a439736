import { isoDate, parseDay } from '../../src/engine/calendar/day';
import { NYSE } from '../../src/engine/calendar/nyse';
import { expect, expectAccessible, open, reload, test } from './harness';
import { button, goTo, level, previewImport } from './steps';

const DAYS = [...NYSE.tradingDays(parseDay('2023-01-03'), parseDay('2024-01-03'))];
const stocks = (k) => (100 + (50 * k) / (DAYS.length - 1)) * (k % 2 && k < DAYS.length - 1 ? 1.01 : 1);

/** Invented closes: VTI and SPY gain 50% in the year, BND stands still, and so does ARKF, from July. */
const CSV = [
  'date,symbol,close',
  ...DAYS.flatMap((day, k) =>
    Object.entries({
      VTI: stocks(k),
      SPY: stocks(k),
      BND: 80,
      ...(day >= parseDay('2023-07-03') && { ARKF: 20 }),
    }).map(([symbol, close]) => `${isoDate(day)},${symbol},${close.toFixed(6)}`),
  ),
].join('\n');

const link = (page, name) => page.getByRole('link', { name, exact: true });

async function typeModel(page, text) {
  await open(page);
  await (await previewImport(page, CSV)).click();
  await page.getByLabel('Type or paste the holdings').fill(text);
  await page.getByLabel('Rebalanced').selectOption({ label: 'Never' });
}

async function pick(scope, field, option) {
  await scope.getByRole('combobox', { name: field }).click();
  await scope.getByRole('option', { name: option }).first().click();
}

test('a model is the first offer after an import, and its faults are shown at their rows', async ({
  page,
}) => {
  await typeModel(page, '60% vti, BND 20%, XYZ 5%');
  await expect(page.getByLabel('Holding 3', { exact: true })).toHaveAccessibleDescription(
    /XYZ is not in the data/,
  );
  await button(page, 'Remove XYZ').click();
  await button(page, 'Create the model').click();
  await expect(page.getByText('The weights must add up to 100%.')).toBeVisible();
  await expectAccessible(page);
  await button(page, 'Hold it in cash').click();
  await page.getByLabel('Advisory fee').fill('1');
  await button(page, 'Create the model').click();

  await expect(page.getByRole('heading', { name: '60/20/20 model' })).toBeVisible();
  await expect(level(page)).toHaveText('130.00');
  const trailing = page.getByRole('table', { name: 'Trailing returns' });
  await expect(trailing.getByRole('row', { name: /after fee/ })).toContainText('+28.70%');
  await expect(page.getByText('of the +28.70% return after the fee').first()).toBeVisible();

  await link(page, 'Holdings').click();
  await page
    .getByRole('row', { name: /^BND/ })
    .getByLabel(/Sub-class/)
    .fill('Core');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('region', { name: 'Allocation' })).toContainText(
    /Bonds\s*20.0%\s*Core\s*20.0%/,
  );
  await expectAccessible(page);
});

test('a young fund limits the history until it has a stand-in, which the factsheet discloses', async ({
  page,
}) => {
  await typeModel(page, 'ARKF 40%, BND 60%');
  await button(page, 'Create the model').click();
  await expect(
    page.getByText(/starts on Jul 3, 2023, because there are no earlier prices for ARKF/),
  ).toBeVisible();
  await link(page, 'Use a stand-in').click();
  await page.getByLabel('Stand-in for ARKF').fill('SPY');
  await button(page, 'Save the model').click();
  await expect(level(page)).toHaveText((60 + 0.4 * stocks(DAYS.indexOf(parseDay('2023-07-03')))).toFixed(2));
  await link(page, 'Factsheet').click();
  await expect(page.getByText('Before Jul 3, 2023, SPY stands in for ARKF').first()).toBeVisible();
  await expect(page.locator('main')).not.toContainText(/Unclassified|survivors|\b(PR|GTR|NTR|pp)\b|p\.a\./);
});

test('what-if asks for a benchmark and keeps it, and the factsheet prints the scenario', async ({ page }) => {
  await typeModel(page, 'VTI 60%, BND 40%');
  await button(page, 'Create the model').click();
  await button(page, 'What if').click();
  await page.getByRole('slider', { name: 'Stocks' }).fill('70');
  await expect(page.getByRole('slider', { name: 'BND' })).toHaveValue('30');
  await pick(page, 'Shock', 'Whole market');
  await expect(page.getByText(/Choose a benchmark/)).toBeVisible();
  await page.getByRole('combobox', { name: 'Benchmark' }).click();
  await expect(page.getByRole('option', { name: /Indxx|Balanced 60/ })).toHaveCount(0);
  await page.keyboard.press('Escape');
  await expect(page.getByRole('region', { name: 'The scenario’s allocation' })).toContainText('70.0%');
  await button(page, 'Use SPY').click();
  await reload(page);
  await expect(page.getByRole('group', { name: 'The scenario in figures' })).toContainText(
    /−14.00%.*−12.00%/s,
  );

  await link(page, 'Factsheet').click();
  await expect(page.getByRole('heading', { name: '60/40 model: scenario' })).toBeVisible();
  const trailing = page.getByRole('table', { name: 'Trailing returns' });
  await expect(trailing.getByRole('row', { name: /^Scenario/ })).toContainText('+35.00%');
  await expect(trailing.getByRole('row', { name: /^SPDR S&P 500/ })).toContainText('+50.00%');

  await page.goBack();
  await button(page, 'Propose the scenario').click();
  await expect(page).toHaveURL(/portfolios\/new\?index=/);
  await goTo(page, `#/indices/${/index=(.+)/.exec(page.url())![1]}`);
  await expect(page.getByRole('heading', { name: '70/30 model' })).toBeVisible();
  await expect(level(page)).toHaveText('135.00');
});

test('a model holds another, is measured against a blend, and never meets the demo', async ({ page }) => {
  await typeModel(page, 'VTI 60%, BND 40%');
  await button(page, 'Create the model').click();
  await expect(level(page)).toHaveText('130.00');
  const inner = new URL(page.url()).hash;
  await goTo(page, '#/indices/new?from=model');
  await page.getByLabel('Type or paste the holdings').fill('60/40 model 50%, Cash 50%');
  await page.getByLabel('Rebalanced').selectOption({ label: 'Never' });
  await pick(page, 'Benchmark', 'A blend');
  await page.getByRole('dialog').getByLabel('Type or paste the holdings').fill('SPY 30%, BND 70%');
  await button(page, 'Use this blend').click();
  await button(page, 'Create the model').click();
  await expect(level(page)).toHaveText('115.00');
  await expect(page.getByRole('heading', { name: 'Against 30% SPY + 70% BND' })).toBeVisible();

  await goTo(page, `${inner}/edit`);
  await page.getByLabel('Type or paste the holdings').fill('30/20/50 model 100%');
  await expect(page.getByText(/A model cannot hold itself/)).toBeVisible();
  await goTo(page, `${inner}/performance?benchmark=index:demo-ise-cloud`);
  await expect(page.getByText(/Invented and real data are never set side by side/)).toBeVisible();
});
