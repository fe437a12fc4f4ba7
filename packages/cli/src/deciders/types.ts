import type { Explanation } from '@bylaw/core';
import type { Data } from '../input/data.js';

/** Decides for one caller and one target, by rules, protections, statements or resources. */
export interface Decider {
  /** What to decide if no action is named. */
  readonly actions: readonly string[];
  allows(action: string): boolean | Promise<boolean>;
  explain(action: string): Explanation;
  /** What a client is told if the action is denied. */
  messageFor?(action: string): string | undefined;
  /** The result of the write that the flags describe, if they describe one. */
  readonly write?: WriteDecision | undefined;
}

export interface Request {
  readonly credentials: Data;
  readonly target: object | undefined;
  readonly next: object | undefined;
  readonly isNew: boolean | undefined;
  readonly context: Data | undefined;
  /** Set if the write was refused, so that a rule is asked only whether some write could pass. */
  readonly isBeforeWrite?: boolean;
}

export interface WriteDecision {
  /** Such as `merge user`. */
  readonly action: string;
  readonly allowed: boolean;
  /** What a client is told if it is refused. */
  readonly message?: string;
  /** Those that it changes, or those that are refused. */
  readonly properties: readonly string[];
}
