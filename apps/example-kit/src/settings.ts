import { z } from 'zod';

export interface ServiceSettings {
  readonly host: string;
  readonly port: number;
  readonly dataDir: string;
  readonly secret: string | undefined;
  readonly samples: boolean;
}

export const secret = z.string().min(32, 'expected at least 32 characters').optional();

export function integer(min: number, max: number): z.ZodType<number, string> {
  const error = `expected a whole number from ${min} to ${max}`;
  return z
    .string()
    .refine((text) => /^\d+$/.test(text) && Number(text) >= min && Number(text) <= max, error)
    .transform(Number);
}

/** A key from the environment marks a real deployment, whose log must hold no admin token. */
export function wantsSamples(asked: boolean | undefined, key: string | undefined): boolean {
  return asked ?? key === undefined;
}

/** @throws Error naming every variable that is wrong. An empty one counts as not set. */
export function readEnvironment<T>(schema: z.ZodType<T>, variables: NodeJS.ProcessEnv): T {
  const given = Object.entries(variables).filter(([, value]) => value !== '');
  const result = schema.safeParse(Object.fromEntries(given));
  if (result.success) return result.data;
  const lines = result.error.issues.map(({ path, message }) => `${String(path[0])}: ${message}`);
  throw new Error([...new Set(lines)].join('\n'));
}
