import { NewerDataError } from '../../src/store/migrations';

/** Safari's first request after a pause can fail, and the next succeed. */
const WAITS_MS = [100, 400, 1500];

/** What a browser throws that allows no storage at all, and so has none to lose. */
const NO_STORAGE = ['MissingAPIError', 'SecurityError'];

function isDenied(error: unknown): boolean {
  if (!(error instanceof Object)) return false;
  const name = 'name' in error ? String(error.name) : '';
  return NO_STORAGE.includes(name) || ('inner' in error && isDenied(error.inner));
}

/** Opens the database, with a few tries. False if the browser has none to offer. */
export async function retried(open: () => Promise<void>): Promise<boolean> {
  for (let tries = 0; ; tries++) {
    try {
      if (!globalThis.indexedDB) return false;
      await open();
      return true;
    } catch (cause) {
      if (cause instanceof NewerDataError) throw cause;
      if (isDenied(cause)) return false;
      if (tries === WAITS_MS.length) {
        const error = new Error(cause instanceof Error ? cause.message : String(cause), { cause });
        throw Object.assign(error, { name: 'UnopenedError' });
      }
      await new Promise((resolve) => setTimeout(resolve, WAITS_MS[tries]));
    }
  }
}
