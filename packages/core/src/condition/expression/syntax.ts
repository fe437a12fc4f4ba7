import type { Operator } from '../operators.js';

export type Root = 'caller' | 'target' | 'next' | 'context';

/** A place in a request, such as `target.project.owner` or `m.role?`. */
export interface Path {
  readonly kind: 'path';
  /** As it was written, without a final `?`. */
  readonly text: string;
  /** Where its value comes from. For an item of a list, that is the root of the list. */
  readonly root: Root;
  /** Set if it starts at the item of the nearest `some` or `every` that binds this name. */
  readonly item?: string;
  readonly steps: readonly string[];
  /** Whether it ends in `?`, so that a missing value counts as `null`. */
  readonly isOptional: boolean;
}

/** A value that is known without the target. */
export interface Constant {
  readonly kind: 'constant';
  /**
   * A rule spells out only texts, numbers, booleans and `null`. In a filter, a value of the caller
   * stands here too, which may be a time, or `undefined` if it cannot be compared.
   */
  readonly value: string | number | bigint | boolean | null | Date | undefined;
  /**
   * Whether the rule spells it out. Such a number equals every numeral of its value, and such a
   * `null` asks whether the other side is null.
   */
  readonly isLiteral: boolean;
}

/** The clock, plus some milliseconds. */
export interface Now {
  readonly kind: 'now';
  readonly offset: number;
}

export type Operand = Path | Constant | Now;

/** What a test asks. A path that stands alone is a `compare` with `true`. */
export type Question =
  /** A pattern keeps its escapes, `\*` and `\\`. Neither side is a literal `null`. */
  | {
      readonly form: 'compare';
      readonly operator: Operator;
      readonly left: Operand;
      readonly right: Operand;
    }
  /** `path == null` */
  | { readonly form: 'null'; readonly path: Path }
  /** `next.p == target.p`, in either order */
  | { readonly form: 'unchanged'; readonly next: Path; readonly target: Path }
  /** `left in ['a', 'b']` */
  | { readonly form: 'among'; readonly left: Operand; readonly constants: readonly Constant[] }
  /** `left in list`, where the path may run through lists */
  | { readonly form: 'member'; readonly left: Operand; readonly list: Path };

/** A question, or with `negated` its opposite, as `!=` and `not in` ask. */
export type Test = Question & { readonly negated: boolean };

/** The operands of a test, in the order in which they are read. */
export function operandsOf(test: Test): readonly Operand[] {
  switch (test.form) {
    case 'compare':
      return [test.left, test.right];
    case 'null':
      return [test.path];
    case 'unchanged':
      return [test.next, test.target];
    case 'among':
      return [test.left];
    case 'member':
      return [test.left, test.list];
  }
}

export function isPath(operand: Operand): operand is Path {
  return operand.kind === 'path';
}
