import type { Enforcer, RegisteredAction } from '@bylaw/core';
import { PolicyEnforcer, policyOf } from '@bylaw/core/internal';
import { FleetError } from './errors.js';
import type { Ledger } from './ledger.js';
import type { Tracker } from './tracker.js';

export interface Health {
  /** The version of the publication in force. */
  readonly version: number;
  /** Whether the policy in force may not be the live one. */
  readonly stale: boolean;
  /** Milliseconds since Redis last confirmed that it is. `Infinity` if only the cache file has it. */
  readonly staleness: number;
  /** What the last look at Redis ran into. */
  readonly error: Error | undefined;
}

export interface Follower<Action extends string = RegisteredAction> extends Enforcer<Action> {
  /** Answers from memory. */
  health(): Health;
}

export class FollowingEnforcer extends PolicyEnforcer implements Follower<string> {
  readonly #tracker: Tracker;
  #version: number;
  #reported: string | undefined;

  constructor(tracker: Tracker, first: NonNullable<Ledger['current']>) {
    super(first.policy);
    this.#tracker = tracker;
    this.#version = first.bundle.version;
    this.#catchUp();
    tracker.follow(() => this.#catchUp());
    this.onClose(() => tracker.close());
  }

  health(): Health {
    const { error, confirmedAt, patience, isClosed } = this.#tracker;
    const staleness = Math.round(performance.now() - confirmedAt);
    const stale = error !== undefined || isClosed || staleness > patience;
    return { version: this.#version, stale, staleness, error };
  }

  #catchUp(): void {
    const { error, tracking } = this.#tracker;
    const { current } = tracking.ledger;
    if (current) {
      this.#version = current.bundle.version;
      if (current.policy !== policyOf(this)) this.swap(current.policy);
    }
    // One outage has many wordings: a reset, a refusal, a timeout.
    const problem =
      error instanceof FleetError && error.code === 'unreachable' ? error.code : error?.message;
    const isNew = problem !== this.#reported;
    this.#reported = problem;
    if (error && isNew) this.fail(error);
  }
}
