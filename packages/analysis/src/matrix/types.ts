import type { Credentials, Target } from '@bylaw/core';

/** `depends` is left open by the target, or by a custom or remote check. */
export type MatrixCell = 'allowed' | 'denied' | 'depends';

export interface MatrixOptions {
  /** Credentials by name. */
  readonly personas: Readonly<Record<string, Credentials>>;
  /**
   * Names of rules, and for statements an action and a path: `read /v2.0/networks`. Default: every
   * rule, and what the statements name.
   */
  readonly actions?: readonly string[] | undefined;
  /** Without one, a cell says what holds for every target. */
  readonly target?: Target | undefined;
}

export interface Matrix {
  readonly personas: readonly string[];
  /** Each has a cell for each persona, in their order. */
  readonly rows: readonly { readonly action: string; readonly cells: readonly MatrixCell[] }[];
}
