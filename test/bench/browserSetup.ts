import { chromium } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { nativeFiles } from '../../src/formats/write/nativeFiles';
import { findChromium } from '../browser/findBrowser';
import { strToU8, zipSync } from 'fflate';
import { isoDate } from '../../src/engine/calendar/day';

const PORT = 4178;
export const APP = `http://localhost:${PORT}/`;
export const CHART = 'path[data-series]';

const scratch = mkdtempSync(join(tmpdir(), 'indexwright-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

export async function serveApp() {
  const server = spawn(process.execPath, ['dist/cli/indexwright.js', '--port', String(PORT)], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  process.on('exit', () => server.kill());
  await once(server.stdout, 'data');
  return server;
}

/** Writes a data set in the native layout, and returns its files with the prices first. */
export async function writeDataSet(name, data) {
  mkdirSync(join(scratch, name));
  const paths = [];
  for (const file of nativeFiles(data)) {
    paths.push(join(scratch, name, file.name));
    await writeFile(paths.at(-1), file.parts());
  }
  return paths.sort((a, b) => b.endsWith('prices.csv') - a.endsWith('prices.csv'));
}

/** A file for each security, as a vendor's bulk download has them. */
export async function writeZip(name, { prices }) {
  const dates = Array.from(prices.get('MARKET').days, isoDate);
  const files = [...prices].map(([symbol, { closes, volumes }]) => {
    const rows = dates.map((date, k) => [date, ...Array(4).fill(closes[k]), volumes[k]].join());
    return [`${symbol}.csv`, strToU8(['Date,Open,High,Low,Close,Volume', ...rows].join('\n'))];
  });
  const path = join(scratch, `${name}.zip`);
  await writeFile(path, zipSync(Object.fromEntries(files), { level: 1 }));
  return path;
}

/** Runs `work` in a new browser whose profile is on disk, as a user's is. */
export async function inFreshBrowser(work) {
  const profile = mkdtempSync(join(scratch, 'profile-'));
  const context = await chromium.launchPersistentContext(profile, {
    executablePath: await findChromium(),
    viewport: { width: 1440, height: 900 },
  });
  context.setDefaultTimeout(300_000);
  try {
    return await work(context.pages()[0]);
  } finally {
    await context.close();
    rmSync(profile, { recursive: true, force: true });
  }
}

/** Milliseconds from the start of the page's load until so many elements are painted. */
export function paintedAt(page, selector, count = 1) {
  return page.evaluate(
    async ([wanted, least]) => {
      while (document.querySelectorAll(wanted).length < least) await new Promise(requestAnimationFrame);
      await new Promise((resolve) => setTimeout(resolve));
      return performance.now();
    },
    [selector, count],
  );
}

export async function timeToPaint(page, route, selector) {
  await page.goto('about:blank');
  await page.goto(APP + route, { waitUntil: 'commit' });
  return paintedAt(page, selector);
}

/** From choosing the files to the data set's own page. `onPage` is the Data screen, at rest. */
export async function importFiles(onPage, paths) {
  const start = performance.now();
  await onPage.getByLabel('Files to import').first().setInputFiles(paths);
  await onPage.waitForFunction(() => {
    const button = [...document.querySelectorAll('button')].find(
      ({ textContent }) => textContent.trim() === 'Import',
    );
    if (!button || button.disabled) return false;
    button.click();
    return true;
  });
  await onPage.waitForFunction(() => /^#\/data\/(?!import)./.test(location.hash));
  return performance.now() - start;
}

export async function openDataScreen(page) {
  await timeToPaint(page, '#/data', 'input[type=file]');
  await page.evaluate(() => navigator.serviceWorker.ready.then(() => undefined));
}

/** Adds an index to the newest data set, and returns its route. */
export async function addIndex(page, book) {
  await page.goto(`${APP}#/indices/new?from=file`);
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    page.getByRole('button', { name: 'Choose a rule book file' }).click(),
  ]);
  await chooser.setFiles({
    name: 'book.json',
    mimeType: 'application/json',
    buffer: Buffer.from(JSON.stringify(book)),
  });
  await page.locator(CHART).first().waitFor();
  return new URL(page.url()).hash.replace(/\/edit.*/, '');
}

/** The most memory that the page's process, workers included, has held. Linux only. */
export async function rendererPeak(page) {
  const session = await page.context().browser().newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  const peakOf = ({ id }) =>
    1024 * Number(readFileSync(`/proc/${id}/status`, 'utf8').match(/VmHWM:\s*(\d+)/)[1]);
  return Math.max(...processInfo.filter(({ type }) => type === 'renderer').map(peakOf));
}
