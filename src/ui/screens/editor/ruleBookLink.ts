import { InputError } from '../../../engine/InputError';
import { parseRuleBookJson } from '../../../engine/rules/parseRuleBook';
import type { RuleBook } from '../../../engine/rules/ruleBook';

/** Room for thousands of fixed weights, and a bound on what a link can unpack to. */
const LONGEST_LINK = 100_000;

/** Deflate in its zlib wrapper, whose checksum catches a link that was cut or mistyped; then base64url. */
export async function encodeRuleBook(book: RuleBook): Promise<string> {
  const packed = new Blob([JSON.stringify(book)]).stream().pipeThrough(new CompressionStream('deflate'));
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
    json = await new Response(
      new Blob([bytes]).stream().pipeThrough(new DecompressionStream('deflate')),
    ).text();
  } catch (cause) {
    throw new InputError('This link is damaged or incomplete. Ask for it again, and open the whole of it.', {
      cause,
    });
  }
  return parseRuleBookJson(json);
}
