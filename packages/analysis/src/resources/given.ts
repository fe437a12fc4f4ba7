import type { Resource } from '@bylaw/core';
import { checkOptions, isResource, reachableFrom, type Expectation } from '@bylaw/core/internal';

export const RESOURCES: Expectation = [
  'a list of what defineResource returns',
  (value: unknown): boolean => Array.isArray(value) && value.every(isResource),
];

/** The resources of an option, and then those that their relations reach. */
export function withRelated(owner: string, resources: readonly Resource[] = []): Resource[] {
  checkOptions(owner, { resources }, { resources: RESOURCES });
  const related = resources.flatMap((resource) => [...reachableFrom(resource).keys()]);
  return [...new Set([...resources, ...related])];
}
