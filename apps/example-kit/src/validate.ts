import { z } from 'zod';
import { ClientError } from './client-error.js';

/** Text that SQLite returns as it was given: the driver cuts a column short at a NUL. */
export const line = z
  .string()
  .regex(/^[^\p{Cc}\p{Cs}]*$/u, 'expected well-formed text without control characters');

export const identifier = line.min(1).max(255);

/** @throws ClientError naming the place of each fault, starting from `place` */
export function validate<T>(
  schema: z.ZodType<T>,
  value: unknown,
  place: string | (string | number)[],
): T {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const faults = result.error.issues
    .slice(0, 10)
    .map(({ path, message }) => `${z.core.toDotPath([place, path].flat())}: ${message}`);
  throw new ClientError(400, faults.join('; '));
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
