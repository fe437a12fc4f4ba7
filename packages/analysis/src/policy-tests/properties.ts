import type { Resource } from '@bylaw/core';

/** The names of an object's properties. Meta properties under one key count by their own names. */
export function propertiesOf(
  value: Readonly<Record<string, unknown>>,
  resource: Resource | undefined,
): string[] {
  return Object.entries(value).flatMap(([name, inner]) =>
    name === resource?.meta && typeof inner === 'object' ? Object.keys(inner ?? {}) : name,
  );
}
