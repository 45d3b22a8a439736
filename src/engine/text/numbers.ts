/** How a figure is written and typed. */
export type Unit = 'usd' | 'fraction' | 'number';

function digitsText(value: number, digits: number): string {
  const rounded = Math.abs(value) >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits));
  return String(rounded).replace(/^-?\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ','));
}

export function percentText(fraction: number, digits = 4): string {
  return `${digitsText(fraction * 100, digits)}%`;
}

/** To a tenth of a point, as a client's tables have it. */
export function weightText(weight: number): string {
  return weight > 0 && weight < 0.0005 ? 'under 0.1%' : percentText(Math.round(weight * 1000) / 1000);
}

const MAGNITUDES = [
  [1e12, 'T'],
  [1e9, 'B'],
  [1e6, 'M'],
] as const;

/** "$380M", "4.5%" or "0.85", to so many significant digits. */
export function valueText(value: number, unit: Unit, digits = 3): string {
  if (unit === 'fraction') return percentText(value, digits);
  const [scale, suffix] = MAGNITUDES.find(([size]) => Math.abs(value) >= size) ?? [1, ''];
  return `${unit === 'usd' ? '$' : ''}${digitsText(value / scale, digits)}${suffix}`;
}

/** With as many digits as it takes to tell the value from its threshold. */
export function valueBeside(value: number, threshold: number, unit: Unit): string {
  let digits = 3;
  while (
    digits < 12 &&
    value !== threshold &&
    valueText(value, unit, digits) === valueText(threshold, unit, digits)
  )
    digits++;
  return valueText(value, unit, digits);
}

/** A number from a rule book, which is never rounded. */
export function settingText(value: number, unit: Unit): string {
  return valueText(value, unit, 10);
}

export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${digitsText(count, 12)} ${count === 1 ? noun : plural}`;
}
