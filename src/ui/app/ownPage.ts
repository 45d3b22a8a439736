import { PACK_TYPE } from '../../store/packType';
import { navigate } from '../kit/routing/router.svelte';

export const IS_SINGLE_FILE = import.meta.env.MODE === 'single';

/** The single-file build, which lies beside the served app and is cached with it. */
const SINGLE_FILE_URL = 'indexwright.html';

const packElements = [...document.querySelectorAll(`script[type="${PACK_TYPE}"]`)];
for (const element of packElements) element.remove();

/** The contents of the meeting pack that this page is, if it is one. */
export const pack = packElements.length > 0 ? packElements.map(({ textContent }) => textContent) : undefined;

/** A backup's first line says whether it is encrypted. */
export const IS_LOCKED_PACK = /^[^\n]*"encryption"/.test(headOf(pack?.[0] ?? ''));

function headOf(base64: string): string {
  const [head] = /^(?:[A-Za-z\d+/]{4}){0,100}/.exec(base64) ?? [''];
  return atob(head);
}

/** The route at which a pack opens. */
export const packHome = decodeURIComponent(packElements[0]?.getAttribute('data-opens-at') ?? '');
if (packHome && !location.hash) navigate(packHome, { replace: true });

// A page on disk cannot fetch itself, so it keeps its source from before anything is drawn.
const ownSource = IS_SINGLE_FILE ? `<!doctype html>\n${document.documentElement.outerHTML}` : undefined;

/** The whole app as one HTML file, with no data in it. */
export async function singleFileSource(): Promise<string> {
  if (ownSource) return ownSource;
  const response = await fetch(SINGLE_FILE_URL);
  const source = await response.text();
  // Some hosts answer every address with index.html.
  if (!response.ok || !source.includes('data-single-file')) {
    throw new Error(`This copy of the app was published without its ${SINGLE_FILE_URL}.`);
  }
  return source;
}
