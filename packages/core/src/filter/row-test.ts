import type { Path, Test } from '../condition/expression/syntax.js';
import type { Filter } from './filter.js';

/**
 * What an `external` filter holds in `test`, for Bylaw's own back ends. It is true or false of a
 * row, never unknown. Every path in it starts at the row, with any alias resolved, or at an item.
 * What the caller, the context and the clock gave stands in it as constants.
 */
export type RowTest =
  /** The test is true, and so neither false nor unknown. */
  | { readonly type: 'test'; readonly test: RowPaths<Test> }
  /** The path holds a list or null, and `where` passes for some, or every, item under `name`. */
  | {
      readonly type: 'some' | 'every';
      readonly name: string;
      readonly list: RowPath;
      readonly where: Filter;
    }
  /** The path holds an object, which passes `where` as its row. */
  | { readonly type: 'on'; readonly path: RowPath; readonly where: Filter };

export interface RowPath extends Path {
  /** Whether the resource says that its first step is a meta property. */
  readonly meta: boolean;
}

type RowPaths<Node> = {
  readonly [Key in keyof Node]:
    Exclude<Node[Key], Path> | (Path extends Node[Key] ? RowPath : never);
};

/** The test of an `external` filter. One without is a check that only `can` can answer. */
export function rowTestOf(filter: Filter & { kind: 'external' }): RowTest | undefined {
  return filter.test as RowTest | undefined;
}
