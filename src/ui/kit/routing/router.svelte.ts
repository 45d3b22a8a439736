import { href, parseHash, type Query } from './href';

export { href };

let current = $state.raw(parseHash(location.hash));

// Read through its text, so that a change of query alone wakes nothing that depends on the path.
const pathText = $derived(JSON.stringify(current.path));
const path: string[] = $derived(JSON.parse(pathText));

function read(): void {
  current = parseHash(location.hash);
}

addEventListener('hashchange', read);

/** Where the user is. Both parts are reactive. */
export const route = {
  get path(): string[] {
    return path;
  },
  get query(): URLSearchParams {
    return current.query;
  },
};

interface Options {
  /** Leaves no step in the history. */
  replace?: boolean;
}

export function navigate(to: string, { replace = false }: Options = {}): void {
  // Unlike the History API, these are not rationed by Safari and work from file://.
  if (replace) location.replace(to);
  else location.hash = to;
  read();
}

/** The present address with some of its query changed. Undefined takes a key out. */
export function hrefWith(changes: Query): string {
  return href(current.path, { ...Object.fromEntries(current.query), ...changes });
}

export function setQuery(changes: Query, options?: Options): void {
  // The address changes before `hashchange` fires. A late change of query must not bring back the page just left.
  if (href(parseHash(location.hash).path) !== href(current.path)) return;
  navigate(hrefWith(changes), options);
}
