import type { SeenPart } from './seen.js';

/** Where a path leads in an object. */
export interface PathMatches {
  /** For each thing that it names, the parts on the way and then the thing itself. */
  readonly trails: SeenPart[][];
  /** The objects in which it names a property, or would if they had it. */
  readonly entered: SeenPart[];
  /** The items that it reaches by running through a list, and not by their position. */
  readonly passed: Set<SeenPart>;
}

/** Meta properties under one key go by their own names. */
export function flattened(parts: readonly SeenPart[]): SeenPart[] {
  return parts.flatMap((part) => (part.shape === 'meta' ? part.parts : part));
}

/** A path runs through lists, as `comments.body` does, or picks an item, as `comments.0.body` does. */
export function follow(top: readonly SeenPart[], path: string): PathMatches {
  const matches: PathMatches = { trails: [], entered: [], passed: new Set() };

  function among(parts: readonly SeenPart[], rest: string, way: readonly SeenPart[]): void {
    // A name may have dots of its own, as those of meta properties often do.
    const named = parts.filter(({ name }) => name === rest);
    for (const part of named) matches.trails.push([...way, part]);
    for (const part of named.length > 0 ? [] : parts) {
      if (rest.startsWith(`${part.name}.`)) inside(part, rest.slice(part.name.length + 1), way);
    }
  }

  function inside(part: SeenPart, rest: string, above: readonly SeenPart[]): void {
    const way = [...above, part];
    if (part.shape === 'object') matches.entered.push(part);
    if (part.shape !== 'list' || /^\d+(?:\.|$)/.test(rest))
      return among(flattened(part.parts), rest, way);
    for (const item of part.parts) {
      matches.passed.add(item);
      inside(item, rest, way);
    }
  }

  among(flattened(top), path, []);
  return matches;
}

/** Every path that leads to something, without positions, to suggest in place of a misspelled one. */
export function pathsIn(parts: readonly SeenPart[]): string[] {
  const below = (part: SeenPart): string[] =>
    part.shape === 'list' ? part.parts.flatMap(below) : pathsIn(part.parts);
  return flattened(parts).flatMap((part) => [
    part.name,
    ...[...new Set(below(part))].map((path) => `${part.name}.${path}`),
  ]);
}
