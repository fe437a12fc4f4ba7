import type { Credentials, Resource, Target } from '@bylaw/core';

/** `depends` is left open by the target, by the write, or by a custom or remote check. */
export type MatrixCell = 'allowed' | 'denied' | 'depends';

export interface MatrixOptions {
  /** Credentials by name. */
  readonly personas: Readonly<Record<string, Credentials>>;
  /**
   * Names of rules, and for statements an action and a path: `read /v2.0/networks`. With
   * `resources`, also a property: `read user.email`. Default: every rule, what the statements name,
   * and every guarded property.
   */
  readonly actions?: readonly string[] | undefined;
  /** With them, `target` and `next` are stored objects, which rules see through their resource. */
  readonly resources?: readonly Resource[] | undefined;
  /** Without one, a cell says what holds for every target. */
  readonly target?: Target | undefined;
  /** The target as a write would leave it. Without it, a cell says what holds for every write. */
  readonly next?: Target | undefined;
  /** Facts about the request, for every persona. Default: `{}`. */
  readonly context?: object | undefined;
  /** The time of every cell. Default: `context.now` if that is a `Date`, and else the clock. */
  readonly now?: Date | undefined;
}

export interface Matrix {
  readonly personas: readonly string[];
  /** Each has a cell for each persona, in their order. */
  readonly rows: readonly {
    readonly action: string;
    readonly cells: readonly MatrixCell[];
    /**
     * Set if a cell is `depends`. For each cell it names what is left open, such as `target.owner`,
     * `next.status` or the check `plan:gold`.
     */
    readonly dependsOn?: readonly (readonly string[])[];
  }[];
}
