export type Bytes = Uint8Array<ArrayBuffer>;

/** Few enough to be the arguments of one call. */
const SLICE = 8192;

export function toBase64(bytes: Bytes): string {
  let binary = '';
  for (let at = 0; at < bytes.length; at += SLICE) {
    binary += Reflect.apply(String.fromCharCode, null, bytes.subarray(at, at + SLICE));
  }
  return btoa(binary);
}

export function fromBase64(text: string): Bytes {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < binary.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}

export async function bytesOf(source: Blob | Response): Promise<Bytes> {
  return new Uint8Array(await source.arrayBuffer());
}

export function gzip(pieces: BlobPart[]): Promise<Bytes> {
  return bytesOf(new Response(new Blob(pieces).stream().pipeThrough(new CompressionStream('gzip'))));
}

/** Fails if the checksum does. */
export function gunzip(bytes: Bytes): Promise<Bytes> {
  return bytesOf(new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'))));
}

/** The text before the first line feed as JSON, and where the rest starts. */
export function firstLine(bytes: Bytes): { json: unknown; rest: number } {
  const end = bytes.indexOf(0x0a);
  if (end < 0) throw new SyntaxError('A line has no end.');
  return { json: JSON.parse(new TextDecoder().decode(bytes.subarray(0, end))), rest: end + 1 };
}
