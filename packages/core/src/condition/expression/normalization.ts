import { compareNumerals, lenientNumeralOf } from './numerals.js';

/** PostgreSQL takes a UUID with braces, and with its hyphens anywhere or nowhere. */
const UUID = /^\{?(?:[\da-f]-?){32}\}?$/;

/** A text without what a database may ignore: case, accents, invisible characters, outer spaces. */
export function normalized(text: string): string {
  const bare = /[^ -~]/.test(text)
    ? text
        .normalize('NFKD')
        .toUpperCase()
        .replace(/[\p{M}\p{Cf}]|[^\P{Cc}\s]/gu, '')
    : text;
  const lower = bare.trim().toLowerCase();
  return UUID.test(lower) ? lower.replace(/[{}-]/g, '') : lower;
}

/** Whether a database could store two different texts or numbers as the same value. */
export function couldBeStoredAlike(
  a: string | number | bigint,
  b: string | number | bigint,
): boolean {
  const [left, right] = [normalized(String(a)), normalized(String(b))];
  if (left === right) return true;
  const [one, other] = [lenientNumeralOf(left), lenientNumeralOf(right)];
  return one !== undefined && other !== undefined && compareNumerals(one, other) === 0;
}
