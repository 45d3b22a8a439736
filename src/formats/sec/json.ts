export function isObject(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function fieldOf(value: unknown, ...path: string[]): unknown {
  return path.reduce((inner, name) => (isObject(inner) ? inner[name] : undefined), value);
}

export function listOf(value: unknown): readonly unknown[] {
  return Array.isArray(value) ? value : [];
}

/** Undefined if it is blank, or is not text. */
export function textOf(value: unknown): string | undefined {
  return (typeof value === 'string' && value.replace(/\s+/g, ' ').trim()) || undefined;
}

/** The SEC writes its number for a company as a number or as text, with or without leading zeros. */
export function cikOf(value: unknown): string | undefined {
  const text = typeof value === 'number' ? String(value) : textOf(value);
  return /^(?:CIK)?0*([1-9]\d{0,9})$/i.exec(text ?? '')?.[1];
}
