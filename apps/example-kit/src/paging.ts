import { z } from 'zod';

/** The `limit` of a list's query. */
export function pageLimit(byDefault = 25): z.ZodType<number> {
  return z.coerce.number().int().min(1).max(1000).default(byDefault);
}
