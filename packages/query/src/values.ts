import type { FilterValue } from '@bylaw/core';
import type { Dialect, ResolvedColumn } from './columns.js';

export type Scalar = Exclude<FilterValue, null>;
export type Engine = Dialect | 'mongo';

const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/;
const LONE_SURROGATE = /\p{Surrogate}/u;

/** A driver would send a lone surrogate as U+FFFD, which is another text. */
export function isStorable(text: string, engine: Engine): boolean {
  return !LONE_SURROGATE.test(text) && !(engine === 'postgres' && text.includes('\0'));
}

/** The value as a column of this type holds it, or `undefined` if it cannot. */
export function fit(
  value: Scalar,
  type: ResolvedColumn['type'],
  engine: Engine,
): Scalar | undefined {
  if (typeof value === 'string' && !isStorable(value, engine)) return undefined;
  switch (type) {
    case 'text':
    case 'enum':
      return typeof value === 'string' ? value : undefined;
    case 'uuid':
      // PostgreSQL reads many spellings and prints one. Elsewhere a uuid may be any text.
      return typeof value === 'string' && (engine !== 'postgres' || UUID.test(value))
        ? value
        : undefined;
    case 'objectId':
      return typeof value === 'string' && /^[0-9a-f]{24}$/.test(value) ? value : undefined;
    case 'boolean':
      return typeof value === 'boolean' ? value : undefined;
    case 'integer':
    case 'bigint':
      return asInteger(value, engine);
    case 'number':
      return asDouble(value, engine);
    case 'json':
      return isNumeric(value) ? asDouble(value, engine) : value;
    case 'mixed':
      if (typeof value === 'bigint') return asInteger(value, engine) ?? asDouble(value, engine);
      return typeof value === 'number' ? asDouble(value, engine) : value;
  }
}

export function isNumeric(value: Scalar): value is number | bigint {
  return typeof value === 'number' || typeof value === 'bigint';
}

function asInteger(value: Scalar, engine: Engine): number | bigint | undefined {
  if (!isNumeric(value) || (typeof value === 'number' && !Number.isInteger(value)))
    return undefined;
  if (Number.isSafeInteger(Number(value))) return Number(value);
  const end = engine === 'mysql' ? 2n ** 64n : 2n ** 63n;
  return value >= -(2n ** 63n) && value < end ? BigInt(value) : undefined;
}

function asDouble(value: Scalar, engine: Engine): number | undefined {
  if (!isNumeric(value)) return undefined;
  const number = Number(value);
  // Rules compare what is printed, so a long integer is the double that prints like it.
  if (typeof value === 'bigint' && String(number) !== String(value)) return undefined;
  return Number.isNaN(number) || (engine === 'mysql' && !Number.isFinite(number))
    ? undefined
    : number;
}
