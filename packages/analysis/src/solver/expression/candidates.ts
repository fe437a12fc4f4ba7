import { instantOf, textOf } from '@bylaw/core/internal';
import type { Bound } from './order.js';

// Texts to try for a value, the most ordinary first. The theory decides which of them will do.

export interface Bounds {
  readonly lower: Bound | undefined;
  readonly upper: Bound | undefined;
}

/** The time of a witness, unless a rule needs another. */
const USUAL_TIME = Date.UTC(2030, 0, 1, 12);
/** A day, an hour, a minute, a second and a millisecond. */
const DURATIONS = [86_400_000, 3_600_000, 60_000, 1000, 1];
const FRACTIONS = [1 / 2, 1 / 4, 3 / 4, 1 / 8, 7 / 8];

/** `room` is how many other texts the value may have to differ from. */
export function* numerals({ lower, upper }: Bounds, room: number): Generator<string> {
  const [low, high] = [Number(lower?.text ?? -Infinity), Number(upper?.text ?? Infinity)];
  const values = [lower, upper].flatMap((bound) => (bound?.isExact ? Number(bound.text) : []));
  for (let step = 1; step <= room + 1; step += 1) {
    if (lower) values.push(Math.floor(low) + step, low * (1 + step * Math.sign(low)));
    // From 2 if nothing limits it, since 0 and 1 are also booleans.
    values.push(upper ? Math.ceil(high) - step : step + 1);
  }
  values.push(
    high - Math.abs(high),
    ...FRACTIONS.map((part) => Number((low + (high - low) * part).toPrecision(15))),
  );
  const texts = values
    .filter((value) => Number.isFinite(value) && value >= low && value <= high)
    .map((value) => textOf(value) ?? '');
  // The last ones are for limits with more digits than a JavaScript number has.
  const limits = [lower, upper].flatMap((bound) => bound?.text ?? []);
  const finest = '1'.padStart(Math.max(8, ...limits.map((text) => text.length)), '0');
  const all = new Set([...texts, ...limits, ...limits.map((text) => withDigits(text, finest))]);
  yield* all;
  for (let zeros = 1; zeros <= Math.min(room + 1, 4); zeros += 1) {
    for (const text of all)
      yield* [withDigits(text, '0'.repeat(zeros)), text.replace(/\d/, `${'0'.repeat(zeros)}$&`)];
  }
}

function withDigits(numeral: string, digits: string): string {
  return numeral.replace(/^(-?\d+)\.?(\d*)/, `$1.$2${digits}`);
}

/** For the clock, whose time is in whole milliseconds, and best the usual one. */
export function clockTimes(bounds: Bounds): string[] {
  return [USUAL_TIME, ...millisecondsWithin(bounds, 1)].flatMap(isoOf);
}

export function* instants(bounds: Bounds, room: number): Generator<string> {
  const texts = millisecondsWithin(bounds, room).flatMap(isoOf);
  const limits = [bounds.lower, bounds.upper].flatMap((bound) => bound?.text ?? []);
  const all = new Set([...texts, ...limits, ...limits.map((text) => text.replace('Z', '0005Z'))]);
  for (const text of all) yield text.replace('.000Z', 'Z');
  for (const text of all)
    yield* [text, text.replace('T00:00:00.000Z', ''), text.replace('Z', '+00:00')];
  for (const text of all) yield* [text.replace('Z', '0Z'), text.replace('Z', '00Z')];
}

function millisecondsWithin({ lower, upper }: Bounds, room: number): number[] {
  const low = (lower && instantOf(lower.text)?.milliseconds) ?? -Infinity;
  const high = (upper && instantOf(upper.text)?.milliseconds) ?? Infinity;
  const times = [lower?.isExact ? low : NaN, upper?.isExact ? high : NaN];
  for (const duration of DURATIONS) {
    for (let step = 1; step <= Math.min(room + 1, 3); step += 1)
      times.push(low + step * duration, high - step * duration);
  }
  for (let step = 0; step <= room; step += 1) times.push(USUAL_TIME - step * 86_400_000);
  return times.filter((time) => Number.isFinite(time) && time >= low && time <= high);
}

function isoOf(time: number): string[] {
  const date = new Date(time);
  return Number.isNaN(date.getTime()) ? [] : [date.toISOString()];
}

/** Texts that differ from one only in what a database may ignore. */
export function* variants(text: string, room: number): Generator<string> {
  yield* [
    text,
    text.toLowerCase(),
    text.charAt(0).toUpperCase() + text.slice(1),
    text.toUpperCase(),
  ];
  for (let count = 1; count <= room + 1; count += 1) yield text + ' '.repeat(count);
  // Full-width letters, and invisible spaces, get past patterns.
  const wide = text.replace(/[!-~]/g, (char) => String.fromCharCode(char.charCodeAt(0) + 0xfee0));
  yield* [
    ` ${text}`,
    ` ${text} `,
    ` ${text.toUpperCase()} `,
    Array.from(text).join('\u200b'),
    wide,
  ];
}
