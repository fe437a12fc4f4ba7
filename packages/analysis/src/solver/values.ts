import { textOf } from '@bylaw/core/internal';

/** The value other than a string that rules read as this text, if JSON has one. */
export function typedValue(text: string): boolean | number | null | undefined {
  if (text === 'True' || text === 'False') return text === 'True';
  if (text === 'None') return null;
  const number = Number(text);
  return Number.isFinite(number) && textOf(number) === text ? number : undefined;
}

/** Also counts what JSON lacks: a bigint, and the infinities. */
export function canBeTyped(text: string): boolean {
  return typedValue(text) !== undefined || isInteger(text) || /^-?inf$/.test(text);
}

export function isInteger(text: string): boolean {
  return /^(?:0|-?[1-9]\d*)$/.test(text);
}

/** What `%(name)d` makes of the number or boolean with this text. */
export function integerOf(text: string): string | undefined {
  if (isInteger(text)) return text;
  const value = typedValue(text);
  return value == null ? undefined : String(BigInt(Math.trunc(Number(value))));
}
