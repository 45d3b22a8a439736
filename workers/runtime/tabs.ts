import { newId } from '../../src/store/newId';

const prefixOf = (role: 'main' | 'extra'): string => `indexwright-${role}-`;

/**
 * Takes a lock that the browser releases when this worker ends, however it ends, and gives its name. The page
 * waits on it to learn of a crash, and other tabs count such locks. Undefined where there are no Web Locks.
 */
export function holdLifeLock(role: 'main' | 'extra'): Promise<string | undefined> {
  const name = prefixOf(role) + newId();
  return new Promise((resolve) => {
    if (!navigator.locks) return resolve(undefined);
    navigator.locks.request(name, () => new Promise(() => resolve(name))).catch(() => resolve(undefined));
  });
}

export async function otherTabsOpen(ownLock: string | undefined): Promise<boolean> {
  if (!ownLock) return false;
  const { held = [] } = await navigator.locks.query();
  return held.some(({ name }) => name?.startsWith(prefixOf('main')) && name !== ownLock);
}
