/** A fill whose strength follows a value from -1 to 1, and stays pale enough for text on top. */
export function shade(strength: number, signed: boolean): { color: string; opacity: number } {
  // Orange against blue, not red against green, so that the sign survives colour blindness.
  return {
    color: signed && strength < 0 ? 'var(--series-6)' : 'var(--series-1)',
    opacity: 0.05 + 0.5 * Math.min(1, Math.abs(strength)),
  };
}
