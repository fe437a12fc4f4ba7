import { flattened, follow } from './paths.js';
import type { SeenPart } from './seen.js';
import type { Case } from './suite.js';

/** A part of the target that a read treats otherwise than the case expects. */
export interface Surprise {
  readonly path: string;
  readonly part: SeenPart;
  readonly expected: 'visible' | 'hidden' | 'dropped' | 'sent';
}

/** Compares a read with `visible`, `hidden` and `dropped`. It looks into nothing that is wrong itself. */
export function surprisesIn(top: readonly SeenPart[], one: Case): Surprise[] {
  const endsOf = (names: Case['hidden']): Set<SeenPart | undefined> =>
    new Set(names?.names.flatMap((path) => follow(top, path).trails.map((trail) => trail.at(-1))));
  const [hidden, dropped] = [endsOf(one.hidden), endsOf(one.dropped)];
  const visible = new Set<SeenPart>();
  /** The objects of which `visible` lists all that is sent. */
  const listed = new Set<SeenPart>();
  for (const path of one.visible?.names ?? []) {
    const { trails, entered, passed } = follow(top, path);
    const isLost = (part: SeenPart): boolean => passed.has(part) && part.fate === 'dropped';
    const kept = trails.filter((trail) => !trail.some(isLost));
    for (const part of (kept.length > 0 ? kept : trails).flat()) visible.add(part);
    for (const part of entered) listed.add(part);
  }

  function expectedOf(part: SeenPart, isListed: boolean): Surprise['expected'] | undefined {
    const { fate } = part;
    if (fate !== 'dropped' && dropped.has(part)) return 'dropped';
    if (fate === 'shown')
      return hidden.has(part) || (isListed && !visible.has(part)) ? 'hidden' : undefined;
    if (visible.has(part)) return 'visible';
    return fate === 'dropped' && one.dropped && !dropped.has(part) ? 'sent' : undefined;
  }

  function among(parts: readonly SeenPart[], prefix: string, isListed: boolean): Surprise[] {
    return flattened(parts).flatMap((part) => {
      const [path, expected] = [prefix + part.name, expectedOf(part, isListed)];
      return expected ? { path, part, expected } : among(part.parts, `${path}.`, listed.has(part));
    });
  }

  return among(top, '', one.visible !== undefined);
}
