// A policy does not say which resource an action is about, and the tools do not see the routes.
import type { Resource } from './types.js';
import { actionUsesOf, declaredNames } from './uses.js';

export interface ActionResources {
  /** Empty if nothing tells. */
  readonly resources: readonly Resource[];
  /** Whether definitions name the action, so that it is asked about each of them. Else about one. */
  readonly isExact: boolean;
}

/**
 * The resources whose definitions name an action. Failing those, the ones that its name mentions,
 * as `edit_post` and `posts:list` mention `post`, or else the ones that the paths of its routes do.
 */
export function resourcesOfAction(
  action: string,
  all: readonly Resource[],
  routePaths: readonly string[] = [],
): ActionResources {
  const naming = all.flatMap((owner) => [
    ...actionUsesOf(owner).flatMap((use) => (use.action === action ? use.target : [])),
    ...(owner.triggers.some(({ enforce }) => enforce === action) ? [owner] : []),
  ]);
  if (naming.length > 0) return { resources: [...new Set(naming)], isExact: true };
  const mentionedIn = (texts: readonly string[]): Resource[] =>
    all.filter(({ name }) => texts.some((text) => mentions(text, name)));
  const byName = mentionedIn([action]);
  return { resources: byName.length > 0 ? byName : mentionedIn(routePaths), isExact: false };
}

/** The one resource that an object can be, if the action or else the object's keys leave only one. */
export function resourceOfObject(
  { resources }: ActionResources,
  all: readonly Resource[],
  object: object,
): Resource | undefined {
  if (resources.length === 1) return resources[0];
  const keys = Object.keys(object);
  const fitting = (resources.length > 0 ? resources : all).filter((resource) => {
    const declared = declaredNames(resource);
    return !resource.closed || keys.every((key) => declared.includes(key));
  });
  return fitting.length === 1 ? fitting[0] : undefined;
}

/** The words of a name in lower case, whether it is written `edit_post`, `post:edit` or `editPost`. */
export function wordsOf(name: string): string[] {
  const spaced = name.replace(/(?<=[\p{Ll}\d])(?=\p{Lu})/gu, ' ');
  return spaced.toLowerCase().match(/[\p{L}\d]+/gu) ?? [];
}

function mentions(text: string, name: string): boolean {
  const [words, wanted] = [wordsOf(text), wordsOf(name)];
  const startsAt = (start: number): boolean =>
    wanted.every((one, index) => {
      const word = words[start + index] ?? '';
      return word === one || isPlural(word, one) || isPlural(one, word);
    });
  return wanted.length > 0 && words.some((_, start) => startsAt(start));
}

function isPlural(word: string, of: string): boolean {
  return of !== '' && [`${of}s`, `${of}es`, of.replace(/y$/, 'ies')].includes(word);
}
