import type { Ranges } from './ranges.js';

/** `end` is Python's plain `$`, which also matches before a final newline; `textEnd` is `\Z`. */
export type Anchor = 'textStart' | 'textEnd' | 'lineStart' | 'lineEnd' | 'end';

/** Matches one character. */
export interface SetNode {
  kind: 'set';
  ranges: Ranges;
  /** Its offset, if a scoped a or u flag lets it match more than the global flags would. */
  unsafeFirstAt?: number;
}

/** A parsed pattern. Flags are already applied, and laziness cannot change whether it matches. */
export type PatternNode =
  | SetNode
  | { kind: 'anchor'; anchor: Anchor }
  | { kind: 'boundary'; negated: boolean; ascii: boolean }
  | { kind: 'sequence'; items: PatternNode[] }
  | { kind: 'choice'; items: PatternNode[] }
  | { kind: 'repeat'; body: PatternNode; min: number; max: number }
  | { kind: 'group'; body: PatternNode; index: number }
  | { kind: 'look'; body: PatternNode; behind: boolean; negated: boolean }
  | { kind: 'reference'; index: number; width: Width; offset: number };

/** The fewest and the most characters that a node can match. */
export type Width = readonly [min: number, max: number];

export function descendants(node: PatternNode, found: PatternNode[] = []): PatternNode[] {
  found.push(node);
  if ('body' in node) descendants(node.body, found);
  if ('items' in node) for (const item of node.items) descendants(item, found);
  return found;
}

export function widthOf(node: PatternNode): Width {
  switch (node.kind) {
    case 'set':
      return [1, 1];
    case 'reference':
      return node.width;
    case 'group':
      return widthOf(node.body);
    case 'sequence':
      return node.items.map(widthOf).reduce((a, b) => [a[0] + b[0], a[1] + b[1]], [0, 0]);
    case 'choice':
      return node.items.map(widthOf).reduce((a, b) => [Math.min(a[0], b[0]), Math.max(a[1], b[1])]);
    case 'repeat': {
      const [min, max] = widthOf(node.body);
      // Zero times Infinity is NaN.
      return [min * node.min || 0, max * node.max || 0];
    }
    case 'anchor':
    case 'boundary':
    case 'look':
      return [0, 0];
  }
}
