import { InputError } from '../../../engine/InputError';
import { parseRuleBookJson } from '../../../engine/rules/parseRuleBook';
import type { RuleBook } from '../../../engine/rules/ruleBook';

/** In characters. */
const LONGEST_LINK = 100_000;
/** In bytes: room for 10,000 fixed weights. Deflate can pack a thousand into one. */
const LARGEST_BOOK = 500_000;

const TOO_LARGE = `is too large for a link, which holds at most ${LARGEST_BOOK / 1000} kB of rules`;

/** Stops as soon as there is too much. */
async function inflate(bytes: Uint8Array<ArrayBuffer>): Promise<string> {
  // A little at a time, since the stream unpacks each piece whole.
  let at = 0;
  const pieces = new ReadableStream<BufferSource>({
    pull: (stream) => (at < bytes.length ? stream.enqueue(bytes.slice(at, (at += 512))) : stream.close()),
  });
  const reader = pieces.pipeThrough(new DecompressionStream('deflate')).getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  for (let size = 0; ;) {
    const { value } = await reader.read();
    if (!value) return new Blob(chunks).text();
    chunks.push(value);
    if ((size += value.length) <= LARGEST_BOOK) continue;
    await reader.cancel();
    throw new InputError(`This rule book ${TOO_LARGE}. Ask for it as a file.`);
  }
}

/** Deflate in its zlib wrapper, whose checksum catches a link that was cut or mistyped; then base64url. */
export async function encodeRuleBook(book: RuleBook): Promise<string> {
  const json = new Blob([JSON.stringify(book)]);
  if (json.size > LARGEST_BOOK)
    throw new InputError(`This rule book ${TOO_LARGE}. Save it as a file instead.`);
  const packed = json.stream().pipeThrough(new CompressionStream('deflate'));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const encoded = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  if (encoded.length > LONGEST_LINK)
    throw new InputError('This rule book is too long for a link. Save it as a file instead.');
  return encoded.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

export async function decodeRuleBook(encoded: string): Promise<RuleBook> {
  if (encoded.length > LONGEST_LINK) throw new InputError('This link is too long to be a rule book.');
  let json: string;
  try {
    const bytes = Uint8Array.from(atob(encoded.replaceAll('-', '+').replaceAll('_', '/')), (byte) =>
      byte.charCodeAt(0),
    );
    json = await inflate(bytes);
  } catch (cause) {
    if (cause instanceof InputError) throw cause;
    throw new InputError('This link is damaged or incomplete. Ask for it again, and open the whole of it.', {
      cause,
    });
  }
  return parseRuleBookJson(json);
}
