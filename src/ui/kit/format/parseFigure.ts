const POWERS: Record<string, number> = { '': 0, k: 3, m: 6, b: 9, t: 12 };

/**
 * Reads a typed figure such as "1,250.5", "$500M" or "4.5%", times 10 to the power `shift`.
 * Anything else is undefined, "1,5" included, since that comma could mean either thing.
 */
export function parseFigure(text: string, shift = 0): number | undefined {
  const parts = /^([-−+]?)\$?((?:[1-9]\d{0,2}(?:,\d{3})+|\d+)(?:\.\d*)?|\.\d+)\s*([kmbt]?)%?$/i.exec(
    text.trim(),
  );
  if (!parts) return undefined;
  const [, sign, digits, suffix] = parts;
  // Shifting in the exponent keeps 4.1% at exactly 0.041.
  const size = Number(`${digits.replaceAll(',', '')}e${POWERS[suffix.toLowerCase()] + shift}`);
  if (!Number.isFinite(size)) return undefined;
  return sign === '' || sign === '+' ? size : 0 - size;
}
