/** The number `sign × 0.digits × 10^exponent`. The digits neither start nor end with a zero. */
export interface Numeral {
  readonly sign: number;
  readonly digits: string;
  readonly exponent: number;
}

/** An exponent needs its sign, as JavaScript and Decimal print it, so that the id `1e3` is none. */
const DECIMAL = /^(-?)(\d+)(?:\.(\d+))?(?:[eE]([+-]\d{1,15}))?$/;
/** What a database or an ORM may also take for a number, in lower case. */
const LENIENT = /^(?:(-)|\+)?(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,15}))?$/;
const OTHER_BASE = /^0(?:x[\da-f]{1,32}|o[0-7]{1,43}|b[01]{1,128})$/;

/** A number as it prints, or the decimal numeral that a text is. */
export function numeralOf(value: string | number | bigint): Numeral | undefined {
  return fromMatch(DECIMAL.exec(String(value)));
}

/** The number that a database could make of a text in lower case. */
export function lenientNumeralOf(text: string): Numeral | undefined {
  return OTHER_BASE.test(text) ? numeralOf(BigInt(text)) : fromMatch(LENIENT.exec(text));
}

function fromMatch(match: RegExpExecArray | null): Numeral | undefined {
  if (!match) return undefined;
  const [, minus, whole = '', fraction = '', power = '0'] = match;
  const all = whole + fraction;
  const start = all.search(/[1-9]/);
  if (start < 0) return { sign: 0, digits: '', exponent: 0 };
  const exponent = whole.length - start + Number(power);
  return { sign: minus ? -1 : 1, digits: withoutFinalZeros(all.slice(start)), exponent };
}

export function withoutFinalZeros(digits: string): string {
  // `/0+$/` takes quadratic time on a long run of zeros.
  let end = digits.length;
  while (digits[end - 1] === '0') end -= 1;
  return digits.slice(0, end);
}

/** Below zero if `a` is the smaller, and zero if they are equal. */
export function compareNumerals(a: Numeral, b: Numeral): number {
  if (a.sign !== b.sign || a.sign === 0) return a.sign - b.sign;
  return a.sign * (a.exponent - b.exponent || compareAscending(a.digits, b.digits));
}

export function compareAscending<T extends string | number | bigint>(a: T, b: T): number {
  return a < b ? -1 : Number(a > b);
}
