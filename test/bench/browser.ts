import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { buildMarket } from '../../src/engine/data/market/buildMarket';
import { calculateIndex } from '../../src/engine/index/calculation/calculateIndex';
import { papaparseTime, rawReadTime, rawWriteTime } from './baselines';
import { SIZES, arrayBytes, benchData, cappedBook } from './benchData';
import {
  APP,
  CHART,
  addIndex,
  importFiles,
  inFreshBrowser,
  openDataScreen,
  paintedAt,
  rendererPeak,
  serveApp,
  timeToPaint,
  writeDataSet,
  writeZip,
} from './browserSetup';
import { median, medians, megabytes, ms, report, timed } from './measure';
import { benchSlider, benchSweep } from './whatIf';

async function benchFirstVisit() {
  const scripts = new Set();
  const complete = [];
  const firstVisit = async (page) => {
    const note = (request) => request.url().endsWith('.js') && scripts.add(request.url().slice(APP.length));
    await page.waitForTimeout(1000);
    page.on('request', note);
    const time = await timeToPaint(page, '', CHART);
    page.off('request', note);
    complete.push(await paintedAt(page, CHART, 5));
    return time;
  };
  const [time] = await medians(5, 0, () => inFreshBrowser(firstVisit));
  const bytes = [...scripts].reduce(
    (sum, script) => sum + gzipSync(readFileSync(`dist/app/${script}`)).length,
    0,
  );
  report(
    'JavaScript for the first screen, gzipped',
    bytes / 1000,
    'kB',
    { atMost: 175 },
    `${scripts.size} files, the worker's included`,
  );
  report(
    "First visit, to the demo's chart",
    time,
    'ms',
    { atMost: 1500 },
    `all five lines by ${ms(median(complete))}`,
  );
}

async function benchImport(data, [prices]) {
  const imported = async (page) => {
    await openDataScreen(page);
    return importFiles(page, prices);
  };
  const [parse, write, ours] = await medians(
    3,
    0,
    () => inFreshBrowser((page) => papaparseTime(page, prices)),
    () => inFreshBrowser((page) => rawWriteTime(page, data)),
    () => inFreshBrowser(imported),
  );
  report(
    'Import of a long CSV, usual',
    ours / (parse + write),
    '×',
    { atMost: 0.7 },
    `${ms(ours)} against ${ms(parse)} to parse and ${ms(write)} to write`,
  );
}

const ZIPPED = { stocks: 5000, years: 2 };

async function benchZip() {
  const path = await writeZip('zipped', benchData(ZIPPED));
  const command = () =>
    timed(() =>
      execFileSync(process.execPath, ['dist/cli/indexwright.js', 'convert', path, '--out', `${path}.out`], {
        stdio: 'ignore',
      }),
    );
  const browser = () =>
    inFreshBrowser(async (page) => {
      await openDataScreen(page);
      return importFiles(page, [path]);
    });
  const [line, ours] = await medians(3, 0, command, browser);
  report(
    '5,000 zipped files, against the command line',
    ours / line,
    '×',
    { atMost: 2 },
    `${ms(ours)} against ${ms(line)}`,
  );
}

async function emptyAppTime(page) {
  await openDataScreen(page);
  await page.getByRole('button', { name: /^Actions for/ }).click();
  await page.getByRole('menuitem', { name: 'Delete' }).click();
  await page.locator('html:not([data-saving])').waitFor();
  return (await medians(7, 1, () => timeToPaint(page, '#/indices', 'h1')))[0];
}

/** What one move of the cap takes the engine alone. */
async function calculationTime(data) {
  const [market, book] = [buildMarket(data), cappedBook()];
  return (await medians(51, 50, () => timed(() => calculateIndex(market, book))))[0];
}

async function benchUsualIndex(data, paths) {
  // Before any browser is open, whose work would lengthen it and so flatter the slider.
  const calculation = await calculationTime(data);
  const empty = await inFreshBrowser(emptyAppTime);
  const [read] = await inFreshBrowser(async (page) => {
    await rawWriteTime(page, data);
    return medians(7, 1, () => rawReadTime(page));
  });
  await inFreshBrowser(async (page) => {
    await openDataScreen(page);
    await importFiles(page, paths);
    const route = await addIndex(page, cappedBook());
    const [reopen] = await medians(7, 1, () => timeToPaint(page, route, CHART));
    report(
      'Reopen, to the first chart, usual',
      reopen / (empty + read),
      '×',
      { atMost: 1.6 },
      `${ms(reopen)} against ${ms(empty)} empty and ${ms(read)} to read`,
    );
    await benchSlider(page, route, calculation);
    await benchSweep(page, route);
  });
}

async function benchLarge() {
  if (process.platform !== 'linux')
    return console.log("The large data set's memory is measured on Linux only.");
  const data = benchData(SIZES.large);
  const paths = await writeDataSet('large', data);
  await inFreshBrowser(async (page) => {
    await openDataScreen(page);
    const idle = await rendererPeak(page);
    const time = await importFiles(page, paths);
    await addIndex(page, cappedBook());
    const [peak, arrays] = [await rendererPeak(page), arrayBytes(data)];
    const detail = `${megabytes(peak)} (${megabytes(idle)} before) against ${megabytes(arrays)} of arrays; imported in ${ms(time)}`;
    report('Large, imported and calculated: peak memory', peak / arrays, '×', { atMost: 2.3 }, detail);
  });
}

async function withUsualData(work) {
  const data = benchData(SIZES.usual);
  await work(data, await writeDataSet(work.name, data));
}

const served = (work) => async () => {
  const server = await serveApp();
  await work();
  server.kill();
  await once(server, 'exit');
};

export const BROWSER_PARTS = {
  visit: served(benchFirstVisit),
  import: served(() => withUsualData(benchImport)),
  zip: served(benchZip),
  index: served(() => withUsualData(benchUsualIndex)),
  large: served(benchLarge),
};
