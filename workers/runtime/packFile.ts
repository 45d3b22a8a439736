import { bytesOf, fromBase64, toBase64 } from '../../src/store/backup/bytes';
import { orDamaged } from '../../src/store/backup/header';
import { readBackup, type Backup } from '../../src/store/backup/readBackup';
import { PACK_TYPE } from '../../src/store/packType';

/** One string could not hold a large data set. */
const BYTES_PER_ELEMENT = 3 * 2 ** 20;

/** The single-file app with a backup inside it, as inert script elements. */
export async function writePack(appHtml: string, backup: Blob, opensAt = ''): Promise<Blob> {
  const end = appHtml.lastIndexOf('</body>');
  const elements: Blob[] = [];
  for (let at = 0; at < backup.size; at += BYTES_PER_ELEMENT) {
    const text = toBase64(await bytesOf(backup.slice(at, at + BYTES_PER_ELEMENT)));
    elements.push(
      new Blob([
        `<script type="${PACK_TYPE}" data-opens-at="${encodeURIComponent(opensAt)}">`,
        text,
        '</script>',
      ]),
    );
  }
  return new Blob([appHtml.slice(0, end), ...elements, appHtml.slice(end)], { type: 'text/html' });
}

export function readPack(elements: readonly string[], passphrase?: string): Promise<Backup> {
  return orDamaged(() => readBackup(new Blob(elements.map(fromBase64)), passphrase));
}
