import { percentText } from '../../text/numbers';

export function priceText(price: number): string {
  return price >= 1 || price === Number(price.toFixed(2)) ? price.toFixed(2) : price.toPrecision(3);
}

/** A ratio of prices as a change: "+12%". */
export function moveText(ratio: number): string {
  return `${ratio < 1 ? '-' : '+'}${percentText(Math.abs(ratio - 1), 2)}`;
}

export function splitText(ratio: number): string {
  if (ratio === 1.5) return '3-for-2';
  const short = (shares: number): number => Number(shares.toPrecision(4));
  return ratio >= 1 ? `${short(ratio)}-for-1` : `1-for-${short(1 / ratio)}`;
}
