/** Paths are dotted, as in `screens.2.measure`. The empty path is the whole. */
export function joinPath(...parts: readonly (string | number)[]): string {
  return parts.filter((part) => part !== '').join('.');
}

export function valueAt(whole: unknown, path: string): unknown {
  if (path === '') return whole;
  return path.split('.').reduce((part, key) => (part as Record<string, unknown> | undefined)?.[key], whole);
}

/** A copy with one part replaced. All that is off the path is shared. */
export function withValueAt<T>(whole: T, path: string, value: unknown): T {
  if (path === '') return value as T;
  const [key, ...rest] = path.split('.');
  const part = withValueAt(valueAt(whole, key), rest.join('.'), value);
  return Array.isArray(whole) ? (whole.with(Number(key), part) as T) : { ...whole, [key]: part };
}
