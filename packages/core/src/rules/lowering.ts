import type { Limits } from '../base/limits.js';
import type { Condition, CustomCheck, RemoteCheck, RuleCondition } from '../condition/condition.js';
import type { Problem } from '../source/reporter.js';
import type { Span } from '../source/source.js';

/** A problem at a span of a rule's text. `level` names the reporter's method for it. */
export interface RuleFinding extends Problem, Span {
  readonly level: 'error' | 'mistake' | 'warn';
}

/** A rule's node while its policy loads: references point to it before it has a condition. */
export type OpenRule = { -readonly [Key in keyof RuleCondition]: RuleCondition[Key] };

/** What the lowering of one policy shares. The mode is settled here, and never asked for again. */
export interface Lowering {
  readonly compat: boolean;
  readonly limits: Limits;
  readonly checks: ReadonlyMap<string, CustomCheck>;
  /** Absent if remote checks are forbidden. */
  readonly remote: RemoteCheck | undefined;
  /** The node of every name that is defined or referred to. */
  readonly rules: Map<string, OpenRule>;
  /** One node for each distinct check, so that a decision asks a server once. */
  readonly lowered: Map<string, Condition>;
}
