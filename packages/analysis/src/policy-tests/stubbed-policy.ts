import type { CustomCheck, Enforcer } from '@bylaw/core';
import { buildPolicy, PolicyEnforcer, type Policy } from '@bylaw/core/internal';
import type { StatedAnswer } from './suite.js';

/** A copy of a policy whose custom and remote checks say what a case states, and call nothing. */
export class StubbedPolicy {
  readonly policy: Policy;
  readonly enforcer: Enforcer<string>;
  #answers: ReadonlyMap<string, StatedAnswer> = new Map();
  #unanswered = new Set<string>();

  constructor({ origin: { sources, settings } }: Policy) {
    const checks = new Map<string, CustomCheck>();
    for (const [kind, check] of settings.checks) {
      // An async function is asked only if the other checks leave the rule open.
      const isAsync = Object.prototype.toString.call(check) === '[object AsyncFunction]';
      const answer = (match: string): boolean => this.#answer(`${kind}:${match}`);
      const later = async (match: string): Promise<boolean> => Promise.resolve(answer(match));
      checks.set(kind, isAsync ? later : answer);
    }
    const remote = async (url: string): Promise<boolean> => Promise.resolve(this.#answer(url));
    // An error that a case asks for is expected, so it is not logged.
    const logger = { warn: (): void => undefined, error: (): void => undefined };
    this.policy = buildPolicy(sources, { ...settings, checks, remote, logger });
    this.enforcer = new PolicyEnforcer(this.policy);
  }

  /** Puts some answers in force. The result collects the checks that are asked and have none. */
  state(answers: ReadonlyMap<string, StatedAnswer>): ReadonlySet<string> {
    this.#answers = answers;
    return (this.#unanswered = new Set());
  }

  #answer(check: string): boolean {
    const answer = this.#answers.get(check);
    if (typeof answer === 'boolean') return answer;
    if (answer === undefined) this.#unanswered.add(check);
    throw new Error(answer ? 'the case says so' : 'the case states no answer');
  }
}
