import { compareAscending, withoutFinalZeros } from './numerals.js';

/** A point in time. PostgreSQL's texts are more exact than a `Date`. */
export interface Instant {
  readonly milliseconds: number;
  /** The digits after those of the milliseconds, without final zeros. */
  readonly finer: string;
}

const ISO_TIME =
  /^(\d{4}-\d\d-(\d\d))(?:T((?:[01]\d|2[0-3]):[0-5]\d)(?::([0-5]\d)(?:\.(\d+))?)?(Z|[+-]\d\d:\d\d))?$/;

/** A `Date`, or ISO text: a date, which is midnight UTC, or a date and a time with its zone. */
export function instantOf(value: string | Date): Instant | undefined {
  if (typeof value !== 'string') return { milliseconds: value.getTime(), finer: '' };
  const match = ISO_TIME.exec(value);
  if (!match) return undefined;
  const [, date = '', day, time = '00:00', seconds = '00', fraction = '', zone = 'Z'] = match;
  // `Date` takes the 30th of February for a day in March.
  if (new Date(date).getUTCDate() !== Number(day)) return undefined;
  const thousandths = fraction.slice(0, 3).padEnd(3, '0');
  const milliseconds = Date.parse(`${date}T${time}:${seconds}.${thousandths}${zone}`);
  if (Number.isNaN(milliseconds)) return undefined;
  return { milliseconds, finer: withoutFinalZeros(fraction.slice(3)) };
}

/** Below zero if `a` is the earlier, and zero if they are the same. */
export function compareInstants(a: Instant, b: Instant): number {
  return a.milliseconds - b.milliseconds || compareAscending(a.finer, b.finer);
}
