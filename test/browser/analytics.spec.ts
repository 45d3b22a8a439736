import { downloadOf, expect, expectAccessible, open, reload, test } from './harness';
import { buildIndex, goTo } from './steps';

const INDEX = '#/indices/demo-indxx-superdividend';

const stat = (page, label) =>
  page
    .locator('dl', { has: page.getByRole('button', { name: label, exact: true }) })
    .locator('dd')
    .first();
const numberIn = (text) => Number(text.replace('−', '-').replace(/[^\d.-]/g, ''));
const figureOf = async (locator) => numberIn(await locator.innerText());

async function savedRows(page, menu) {
  await page.getByRole('button', { name: menu }).click();
  const { bytes } = await downloadOf(page, () => page.getByRole('menuitem', { name: /CSV/ }).click());
  return bytes
    .toString()
    .trim()
    .split(/\r?\n/)
    .slice(1)
    .map((line) => line.split(','));
}

async function pick(page, field, text) {
  await page.getByRole('combobox', { name: field }).fill(text);
  await page.getByRole('option', { name: text }).first().click();
}

test('the figures follow the chart’s range, and the contributions add up to its return', async ({ page }) => {
  await open(page, `${INDEX}/performance?range=3Y`);
  const shown = await figureOf(stat(page, 'Cumulative return'));
  const levels = (await savedRows(page, 'Save chart: Index level')).map((row) => Number(row[1]));
  const actual = levels.at(-1)! / levels[0] - 1;
  expect(shown).toBeCloseTo(100 * actual, 1);
  expect(await figureOf(stat(page, 'Annual return (CAGR)'))).toBeCloseTo(
    100 * (Math.cbrt(1 + actual) - 1),
    1,
  );

  const parts = await savedRows(page, /Save.*Contribution by holding/);
  expect(parts.length).toBeGreaterThan(50);
  expect(parts.reduce((sum, row) => sum + Number(row.at(-1)), 0)).toBeCloseTo(actual, 8);

  await page.getByRole('radio', { name: '6M' }).check();
  await expect(stat(page, 'Annual return (CAGR)')).toHaveText('–');
  const trailing = page.getByRole('table', { name: 'Trailing returns' }).getByRole('row', { name: /^Index/ });
  await expect(trailing.getByRole('cell').nth(3)).toHaveText(
    await stat(page, 'Cumulative return').innerText(),
  );
});

test('the risk-free rate and the benchmark can be chosen, and each figure is defined', async ({ page }) => {
  await open(page, `${INDEX}/performance`);
  const [sharpe, volatility] = [
    await figureOf(stat(page, 'Sharpe ratio')),
    await figureOf(stat(page, 'Volatility')),
  ];
  const stated = await page.getByText(/risk-free rate of/).innerText();
  const rate = numberIn(/of ([\d.]+)%/.exec(stated)![1]);
  await page.getByLabel('Risk-free rate', { exact: true }).fill('0');
  await page.keyboard.press('Enter');
  await pick(page, 'Benchmark', 'ISE CTA');
  await reload(page);
  await expect(page.getByText('with a risk-free rate of 0.00% a year')).toBeVisible();
  expect(await figureOf(stat(page, 'Sharpe ratio'))).toBeCloseTo(sharpe + rate / volatility, 1);
  await expect(page.getByRole('heading', { name: /^Against ISE CTA/ })).toBeVisible();

  await page.getByRole('button', { name: 'Sortino ratio' }).click();
  await expect(page.getByText(/only returns below the risk-free rate/)).toBeVisible();
  await expectAccessible(page);

  await open(page, `${INDEX}/performance?benchmark=index:demo-indxx-superdividend`);
  await expect(stat(page, 'Beta')).toHaveText('1.00');
  await expect(stat(page, 'Tracking error')).toHaveText('0.00%');
  await expect(stat(page, 'Down capture')).toHaveText('100%');

  await open(page, `${INDEX}/performance?benchmark=NOSUCH`);
  await expect(page.getByText('The data set has no prices for NOSUCH.')).toBeVisible();
  await expect(stat(page, 'Volatility')).toHaveText(`${volatility.toFixed(2)}%`);
});

test('the treemap’s slider goes back to the launch, where the weights are equal', async ({ page }) => {
  await open(page, `${INDEX}/holdings`);
  await expect(stat(page, 'Largest weight')).toHaveText(/%/);
  await page.getByRole('slider', { name: 'Move through time' }).press('Home');
  await expect(page).toHaveURL(/day=\d{4}/);
  await expect(stat(page, 'Largest weight')).toHaveText('2.00%');
  await expect(stat(page, 'Effective holdings')).toHaveText('50.0');
  for (const [, ...weights] of await savedRows(page, 'Save chart: Sector weights over time')) {
    expect(weights.reduce((sum, weight) => sum + Number(weight), 0)).toBeCloseTo(1, 8);
  }
  await expectAccessible(page);
});

test('Compare keeps its selection in the address, and takes any kind', async ({ page }) => {
  const rows = page.getByRole('table', { name: 'Return and risk' }).locator('tbody tr');
  await open(page, '#/compare');
  await expect(page.getByText('Nothing to compare yet')).toBeVisible();
  for (const [at, name] of ['Indxx USA Cloud', 'Sample account', 'Demo US Market'].entries()) {
    await pick(page, /^Add an index/, name);
    await expect(rows).toHaveCount(at + 1);
  }
  await reload(page);
  await expect(rows).toHaveCount(3);
  const growth = await savedRows(page, /^Save chart: Growth/);
  expect(growth[0].slice(1).map(Number)).toEqual(Array(3).fill(expect.closeTo(10_000, 6)));
  for (const at of [0, 1, 2]) {
    const cumulative = await figureOf(rows.nth(at).getByRole('cell').nth(1));
    expect(cumulative).toBeCloseTo(Number(growth.at(-1)![at + 1]) / 100 - 100, 1);
  }
  await expect(page.getByRole('table', { name: 'Holdings in common' }).locator('tbody tr')).toHaveCount(1);
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Remove Sample account' }).click();
  await expect(rows).toHaveCount(2);
});

test('a scenario with only a fee trails its index by that fee, with the same holdings', async ({ page }) => {
  await open(page, `${INDEX}/performance?whatif&changes=${encodeURIComponent('{"annualFee":0.01}')}`);
  await page.getByRole('button', { name: 'Save', exact: true }).click();
  await page.getByRole('dialog').getByLabel('Name').fill('With a fee');
  await page.getByRole('dialog').getByRole('button', { name: /^Save/ }).click();
  await open(page, '#/compare?indices=demo-indxx-superdividend');
  await pick(page, /^Add an index/, 'With a fee');
  await expect(page.getByRole('row', { name: /and With a fee/ })).toContainText('100.0%');
  const [index, scenario] = (await savedRows(page, /Save.*Return and risk/)).map((row) => 1 + Number(row[2]));
  expect(scenario / index).toBeCloseTo(0.99, 3);
});

test('Compare stops at eight, and names what it cannot show', async ({ page }) => {
  await open(
    page,
    '#/compare?indices=demo-indxx-cloud,gone&benchmarks=' + [...'ABCDEFG'].map((s) => `demo:?${s}`),
  );
  await expect(page.getByText('Only the first eight are compared.')).toBeVisible();
  await expect(page.getByRole('combobox')).toBeDisabled();
  await expect(page.getByText('There is no such index.')).toBeVisible();
  await expect(page.getByText(/has no prices for/)).toHaveCount(6);
  await expect(page.getByRole('table', { name: 'Return and risk' }).locator('tbody tr')).toHaveCount(1);
});

test('half a year of bare prices gives the figures worked by hand, and no others', async ({ page }) => {
  await open(page);
  const index = (await buildIndex(page)).replace(/\/performance.*/, '');
  await expect(stat(page, 'Cumulative return')).toHaveText('+25.00%');
  for (const label of ['Annual return (CAGR)', 'Sharpe ratio'])
    await expect(stat(page, label)).toHaveText('–');
  // One share of each cost $200 in all; QALP gained $20 and QBAY lost $10.
  const parts = page.getByRole('table', { name: 'Contribution by holding' });
  await expect(parts.getByRole('row', { name: /QALP/ })).toContainText('+10.00');
  await expect(parts.getByRole('row', { name: /QBAY/ })).toContainText('−5.00');
  await expect(page.locator('main')).not.toContainText(/NaN|undefined/);

  await goTo(page, `${index}/holdings`);
  await expect(stat(page, 'Largest weight')).toHaveText('40.00%');
  await expect(stat(page, 'Dividend yield')).toHaveText('–');

  await goTo(page, `${index}/factsheet`);
  await expect(page.getByText('The data lists no dividends')).toBeVisible();
  await expect(page.locator('main')).not.toContainText(/NaN|undefined|demo/i);
});
