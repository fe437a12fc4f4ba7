import { BadRequestException } from '@nestjs/common';
import type { Request } from 'express';
import { z } from 'zod';

/** Text that SQLite returns as it was given: the driver cuts a column short at a NUL. */
export const line = z
  .string()
  .regex(/^[^\p{Cc}\p{Cs}]*$/u, 'expected well-formed text without control characters');

export const identifier = line.min(1).max(255);

/** @throws BadRequestException naming the place of each fault, starting from `place` */
export function validate<T>(schema: z.ZodType<T>, value: unknown, place: string): T {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const faults = result.error.issues
    .slice(0, 10)
    .map(({ path, message }) => `${z.core.toDotPath([place, ...path])}: ${message}`);
  throw new BadRequestException(faults.join('; '));
}

export function pathParameter(request: Request, name: string): string {
  return validate(identifier, request.params[name], name);
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
