import AxeBuilder from '@axe-core/playwright';
import { test as base, expect, type BrowserContext, type Page } from '@playwright/test';
import { readFile } from 'node:fs/promises';

export { expect };

const LOCAL = /^(https?:\/\/(localhost|127\.0\.0\.1)[:/]|(blob|data|file):)/;

/** Collects what no test may cause: an uncaught error, a breach of the policy, a request to another host. */
export function watchForFaults(context: BrowserContext): string[] {
  const faults: string[] = [];
  context.on('weberror', (error) => faults.push(`Uncaught: ${error.error().stack}`));
  context.on('request', (request) => LOCAL.test(request.url()) || faults.push(`Request: ${request.url()}`));
  context.on('console', (message) => {
    if (/Content.Security.Policy/i.test(message.text())) faults.push(message.text());
  });
  return faults;
}

/** Playwright's `test`, failing on any fault. A test that provokes one takes it out of `faults`. */
export const test = base.extend<{ faults: string[] }>({
  faults: [
    async ({ context }, use) => {
      const faults = watchForFaults(context);
      await use(faults);
      expect(faults).toEqual([]);
    },
    { auto: true },
  ],
});

/** Opens a route such as `#/data`, and waits for its heading. */
export async function open(page: Page, route = '') {
  await page.goto(`./${route}`);
  await expect(page.getByRole('heading').first()).toBeVisible();
}

/** Waits until every edit has been written. */
export async function saved(page: Page) {
  await expect(page.locator('html')).not.toHaveAttribute('data-saving');
}

export async function reload(page: Page) {
  await saved(page);
  await page.reload();
  await expect(page.getByRole('heading').first()).toBeVisible();
}

/** The file that an action saves. */
export async function downloadOf(page: Page, action: () => Promise<unknown>) {
  const [download] = await Promise.all([page.waitForEvent('download'), action()]);
  return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
}

export async function axeViolations(page: Page) {
  const { violations } = await new AxeBuilder({ page }).analyze();
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 200)}`));
}

export async function expectAccessible(page: Page) {
  expect(await axeViolations(page)).toEqual([]);
}
