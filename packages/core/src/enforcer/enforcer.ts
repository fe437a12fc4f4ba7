import { isThenable } from '../base/lookup.js';
import { BOOLEAN, checkOptions } from '../base/options.js';
import type { Diagnostic } from '../base/policy-error.js';
import type { Credentials, Target } from '../condition/condition.js';
import type { Circumstances } from '../condition/evaluation.js';
import { Caller } from './access.js';
import { Audit } from './audit/audit.js';
import type { Disagreement, ShadowOptions } from './audit/types.js';
import { circumstancesOf } from './circumstances.js';
import { compiledAnswer } from './decide.js';
import type { Policy } from './policy.js';
import type {
  Access,
  ContextOption,
  DecisionOptions,
  Enforcer,
  EnforcerEvents,
  NextOption,
} from './types.js';

/** Registered, so that an adapter finds the policy of an enforcer from another copy of core. */
const POLICY: unique symbol = Symbol.for('@bylaw/core/policy');
const AUDIT: unique symbol = Symbol.for('@bylaw/core/audit');

type Optional = Target | null | undefined;

const BOTH = ['context', 'next'] as const;

function writeOptions(given: Circumstances | undefined): NextOption | undefined {
  return given?.next && { next: given.next };
}

/** Holds the policy in force. Whoever follows its source calls `swap`, `fail` and `onClose`. */
export class PolicyEnforcer implements Enforcer<string> {
  #policy: Policy;
  #stop: (() => Promise<void> | void) | undefined;
  readonly #audit = new Audit();

  constructor(policy: Policy) {
    this.#policy = policy;
  }

  get [POLICY](): Policy {
    return this.#policy;
  }

  get [AUDIT](): Audit {
    return this.#audit;
  }

  get version(): string {
    return this.#policy.version;
  }

  get warnings(): readonly Diagnostic[] {
    return this.#policy.warnings;
  }

  can(
    action: string,
    credentials: Credentials,
    target?: Optional,
    options?: DecisionOptions,
  ): boolean {
    const given = options === undefined ? undefined : circumstancesOf(options, BOTH);
    const isQuick = credentials != null && !this.#audit.isActive;
    const answer = isQuick
      ? compiledAnswer(this.#policy, action, credentials, target, given)
      : undefined;
    return answer ?? this.#caller(credentials, given).can(action, target, writeOptions(given));
  }

  enforce(
    action: string,
    credentials: Credentials,
    target?: Optional,
    options?: DecisionOptions,
  ): void {
    const given = circumstancesOf(options, BOTH);
    this.#caller(credentials, given).enforce(action, target, writeOptions(given));
  }

  async canAsync(
    action: string,
    credentials: Credentials,
    target?: Optional,
    options?: DecisionOptions,
  ): Promise<boolean> {
    const given = circumstancesOf(options, BOTH);
    return this.#caller(credentials, given).canAsync(action, target, writeOptions(given));
  }

  async enforceAsync(
    action: string,
    credentials: Credentials,
    target?: Optional,
    options?: DecisionOptions,
  ): Promise<void> {
    const given = circumstancesOf(options, BOTH);
    return this.#caller(credentials, given).enforceAsync(action, target, writeOptions(given));
  }

  for(credentials: Credentials, options?: ContextOption): Access<string> {
    return this.#caller(
      credentials,
      options === undefined ? undefined : circumstancesOf(options, ['context']),
    );
  }

  #caller(credentials: Credentials, given: Circumstances | undefined): Caller {
    return new Caller(this.#policy, credentials, this.#audit, given?.context);
  }

  on<Event extends keyof EnforcerEvents>(
    event: Event,
    listener: (payload: EnforcerEvents[Event]) => unknown,
  ): this {
    if (typeof listener !== 'function') throw new TypeError('A listener must be a function.');
    this.#audit.events.listenersOf(event).add(listener);
    this.#audit.update();
    return this;
  }

  off<Event extends keyof EnforcerEvents>(
    event: Event,
    listener: (payload: EnforcerEvents[Event]) => unknown,
  ): this {
    this.#audit.events.listenersOf(event).delete(listener);
    this.#audit.update();
    return this;
  }

  shadow(
    candidate: Enforcer<never>,
    listener: (disagreement: Disagreement) => unknown,
    options: ShadowOptions = {},
  ): () => void {
    policyOf(candidate);
    checkOptions('shadow', options, { unknown: BOOLEAN });
    if (typeof listener !== 'function') throw new TypeError('A listener must be a function.');
    const shadow = { ...options, policy: () => policyOf(candidate), listener };
    this.#audit.shadows.add(shadow);
    this.#audit.update();
    return () => {
      this.#audit.shadows.delete(shadow);
      this.#audit.update();
    };
  }

  async close(): Promise<void> {
    const stop = this.#stop;
    this.#stop = undefined;
    await stop?.();
  }

  onClose(stop: () => Promise<void> | void): void {
    this.#stop = stop;
  }

  /** Puts another policy in force. Requests under way keep the one that they started with. */
  swap(policy: Policy): void {
    this.#policy = policy;
    this.#audit.events.emit(
      'reload',
      { version: policy.version, warnings: policy.warnings },
      policy.logger,
    );
  }

  /** Reports a policy that could not be put in force. */
  fail(error: Error): void {
    const { logger, version } = this.#policy;
    if (this.#audit.events.emit('reloadError', error, logger)) return;
    logger.error(`Bylaw keeps the last good policy (version ${version}). ${error.message}`);
  }
}

/** The policy that an enforcer has in force. */
export function policyOf(enforcer: unknown): Policy {
  const policy = (enforcer as Partial<PolicyEnforcer> | null | undefined)?.[POLICY];
  if (policy) return policy;
  const hint = isThenable(enforcer)
    ? 'This is a promise: await it.'
    : 'See createEnforcer and loadEnforcer.';
  throw new TypeError(`The option "enforcer" must be an enforcer. ${hint}`);
}

export function auditOf(enforcer: object): Audit {
  return (enforcer as PolicyEnforcer)[AUDIT];
}
