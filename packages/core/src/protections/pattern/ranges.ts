/** A set of code points, as inclusive ranges. */
export type Ranges = readonly (readonly [low: number, high: number])[];

export const LAST_CODE_POINT = 0x10ffff;
export const EVERYTHING: Ranges = [[0, LAST_CODE_POINT]];
export const NEWLINE: Ranges = [[10, 10]];

export function codeOf(char: string): number {
  return char.codePointAt(0) ?? 0;
}

/** Sorts the ranges and joins those that touch. */
export function merge(ranges: Ranges): Ranges {
  const merged: [number, number][] = [];
  for (const [low, high] of [...ranges].sort((a, b) => a[0] - b[0])) {
    const last = merged.at(-1);
    if (last && low <= last[1] + 1) last[1] = Math.max(last[1], high);
    else merged.push([low, high]);
  }
  return merged;
}

export function invert(ranges: Ranges): Ranges {
  const gaps: [number, number][] = [];
  let next = 0;
  for (const [low, high] of merge(ranges)) {
    if (low > next) gaps.push([next, low - 1]);
    next = high + 1;
  }
  if (next <= LAST_CODE_POINT) gaps.push([next, LAST_CODE_POINT]);
  return gaps;
}

export function rangesContain(ranges: Ranges, code: number): boolean {
  return ranges.some(([low, high]) => low <= code && code <= high);
}

export function rangesCover(outer: Ranges, inner: Ranges): boolean {
  return invert([...outer, ...invert(inner)]).length === 0;
}

/** Writes a class, given how the engine opens a hexadecimal escape. */
export function writeClass(ranges: Ranges, escape: '\\x' | '\\u'): string {
  if (ranges.length === 0) return '[^\\s\\S]';
  const write = (code: number): string => `${escape}{${code.toString(16)}}`;
  return `[${ranges.map(([a, b]) => (a === b ? write(a) : `${write(a)}-${write(b)}`)).join('')}]`;
}
