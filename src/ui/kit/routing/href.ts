/** An empty string is a key without a value; undefined leaves the key out. */
export type Query = Readonly<Record<string, string | undefined>>;

export function href(path: readonly string[], query: Query = {}): string {
  const pairs = Object.entries(query).flatMap(([key, value]) => {
    if (value === undefined) return [];
    return encodeURIComponent(key) + (value && `=${encodeURIComponent(value).replaceAll('%2C', ',')}`);
  });
  return `#/${path.map(encodeURIComponent).join('/')}${pairs.length > 0 ? '?' : ''}${pairs.join('&')}`;
}

/** Unlike decodeURIComponent, this does not throw on a link that was cut short. */
function decode(segment: string): string {
  return new URLSearchParams(`s=${segment.replace(/[+&]/g, encodeURIComponent)}`).get('s') ?? '';
}

export function parseHash(hash: string): { path: string[]; query: URLSearchParams } {
  const [path, ...query] = hash.replace(/^#/, '').split('?');
  return { path: path.split('/').filter(Boolean).map(decode), query: new URLSearchParams(query.join('?')) };
}
