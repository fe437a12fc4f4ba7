import type { Condition, Credentials, Target } from './condition.js';
import type { Outcome } from './outcome.js';

/** What a custom or remote check said, or will say once `wait` is called and has resolved. */
export interface Answer {
  outcome: Outcome;
  failure?: unknown;
  logged?: boolean;
  /** Never rejects. */
  wait?: () => Promise<void>;
}

/** One decision in the making. */
export class Evaluation {
  /** Whether `service_roles` count as roles, as they do for property protections. */
  serviceRoles = false;
  /** Whether custom and remote checks may be asked. If not, those without an answer are unknown. */
  mayAsk = true;
  /** Whether that kept a check from being asked. */
  wasMuted = false;
  memo: Map<Condition, Outcome> | undefined = undefined;
  /** Keeps each custom or remote check to one call a decision. */
  answers: Map<Condition, Answer> | undefined = undefined;

  constructor(
    readonly action: string,
    readonly credentials: Credentials,
    /** Without one, every check on the target is unknown. */
    readonly target: Target | undefined,
  ) {}
}
