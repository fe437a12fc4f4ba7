import type { Condition, Credentials, RuleCondition, Target } from './condition.js';
import type { Outcome } from './outcome.js';
import type { Unreadable } from './unreadable.js';

/** What a custom or remote check said, or will say once `wait` is called and has resolved. */
export interface ExternalAnswer {
  outcome: Outcome;
  failure?: unknown;
  logged?: boolean;
  /** Never rejects. */
  wait?: () => Promise<void>;
}

/** The values that left one check unknown, and the rules in which it was reached. */
export interface UnreadableCheck {
  readonly values: readonly Unreadable[];
  readonly rules: Set<RuleCondition | undefined>;
}

/** The inputs and the working state of one decision. */
export class Evaluation {
  /** Whether `service_roles` count as roles, as they do for property protections. */
  serviceRoles = false;
  /** Whether custom and remote checks may be asked. If not, those without an answer are unknown. */
  mayAsk = true;
  /** Whether a check was skipped because `mayAsk` is false. */
  hasUnaskedCheck = false;
  /** The outcomes of large rules, each of which is evaluated once. */
  memo: Map<Condition, Outcome> | undefined = undefined;
  /** Keeps each custom or remote check to one call a decision. */
  answers: Map<Condition, ExternalAnswer> | undefined = undefined;
  /** The innermost rule that is being evaluated. */
  rule: RuleCondition | undefined = undefined;
  /** The checks that met a value they could not read, for the log and for explanations. */
  unreadable: Map<Condition, UnreadableCheck> | undefined = undefined;

  constructor(
    readonly action: string,
    readonly credentials: Credentials,
    /** Without one, every check on the target is unknown. */
    readonly target: Target | undefined,
  ) {}

  /** Notes the values that a check could not read, and tells whether there are any. */
  noteUnreadable(check: Condition, values: readonly Unreadable[]): boolean {
    if (values.length === 0) return false;
    const noted = this.unreadable?.get(check) ?? { values, rules: new Set() };
    noted.rules.add(this.rule);
    (this.unreadable ??= new Map()).set(check, noted);
    return true;
  }
}
