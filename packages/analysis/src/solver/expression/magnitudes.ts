import {
  compareInstants,
  compareNumerals,
  instantOf,
  numeralOf,
  type Instant,
  type Numeral,
} from '@bylaw/core/internal';

/** What has an order: decimal numerals, and times in ISO form. No text is both. */
export type Scale = 'numeral' | 'instant';
export const SCALES: readonly Scale[] = ['numeral', 'instant'];

export function magnitudeOf(scale: Scale, text: string): Numeral | Instant | undefined {
  return scale === 'numeral' ? numeralOf(text) : instantOf(text);
}

/** Compares two texts that are both on one scale. */
export function compareOn(scale: Scale, a: string, b: string): number {
  if (scale === 'numeral') {
    const [left, right] = [numeralOf(a), numeralOf(b)];
    return left && right ? compareNumerals(left, right) : 0;
  }
  const [left, right] = [instantOf(a), instantOf(b)];
  return left && right ? compareInstants(left, right) : 0;
}
