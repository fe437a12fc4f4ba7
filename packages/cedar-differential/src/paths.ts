import type { Shape } from './shapes.js';
import type { Both } from './values.js';

/** A path or a literal. */
export interface Term extends Both {
  /** Cedar's tests that the value is there, and that what it lies in is. */
  readonly guards: readonly string[];
}

export interface Path extends Term {
  readonly shape: Shape;
  /** Whether it may be missing, and so needs a final `?`. */
  readonly mayBeMissing: boolean;
}

export function rootOf(bylaw: string, cedar: string, shape: Shape): Path {
  return { bylaw, cedar, shape, guards: [], mayBeMissing: false };
}

/** A path, and all that go on from it through records. */
export function pathsFrom(path: Path): Path[] {
  if (path.shape.type !== 'record') return [path];
  const below = Object.entries(path.shape.fields).flatMap(([name, shape]) =>
    pathsFrom({
      bylaw: `${path.bylaw}.${name}`,
      cedar: `${path.cedar}.${name}`,
      shape,
      guards: shape.absent ? [...path.guards, `${path.cedar} has ${name}`] : path.guards,
      mayBeMissing: path.mayBeMissing || shape.absent === 'missing',
    }),
  );
  return [path, ...below];
}

/** The path as a rule has it. */
export function written(path: Path): Path {
  return path.mayBeMissing ? { ...path, bylaw: `${path.bylaw}?` } : path;
}

/** A test in Cedar that is false unless all the terms are there. */
export function ifPresent(terms: readonly Term[], test = 'true'): string {
  return `(${[...terms.flatMap(({ guards }) => guards), test].join(' && ')})`;
}
