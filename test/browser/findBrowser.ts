import { chromium } from '@playwright/test';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const APPLICATIONS = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  '/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];

export function onPath(names: string[]) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** CHROMIUM_PATH, else a browser on this machine, else on Linux the one that `npm ci` brings. */
export async function findChromium(): Promise<string> {
  const installed =
    process.env.CHROMIUM_PATH ||
    onPath(['chromium', 'google-chrome', 'google-chrome-stable', 'chromium-browser', 'microsoft-edge']) ||
    [...APPLICATIONS, chromium.executablePath()].find(existsSync);
  if (installed) return installed;
  if (process.platform !== 'linux') throw new Error('Install Chrome, or set CHROMIUM_PATH to a browser.');
  // Only its path: the arguments that it suggests turn web security off.
  return (await import('@sparticuz/chromium')).default.executablePath();
}
