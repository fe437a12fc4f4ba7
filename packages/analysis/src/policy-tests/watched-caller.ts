import { AsyncCheckError, type Credentials, type PropertyOperation } from '@bylaw/core';
import type { Resource } from '@bylaw/core';
import { Caller, Replay, type Evaluation, type Policy, type RightsOn } from '@bylaw/core/internal';

/** What the rule of an action said of one object. */
export interface RuleAnswer {
  readonly action: string;
  readonly allowed: boolean;
  /** Absent if no rule names the action. */
  readonly evaluation: Evaluation | undefined;
}

/** A meta property that a read or a write has come to. */
export interface MetaUse {
  readonly operation: PropertyOperation;
  readonly name: string;
  readonly resource: Resource;
  readonly object: object;
}

/** Reads and writes as any caller does, and notes what that asks of the policy. */
export class WatchedCaller extends Caller {
  /** Of the actions of properties, relations and triggers. */
  readonly evaluations = new Set<Evaluation>();
  readonly metaUses: MetaUse[] = [];
  readonly #answers = new Map<object, Map<string, RuleAnswer>>();

  constructor(
    policy: Policy,
    credentials: Credentials,
    context: object,
    /** Stands in where a decision would have to wait for a remote or custom check. */
    readonly assumed?: boolean,
  ) {
    super(policy, credentials, undefined, context);
  }

  answerOn(object: object, action: string): RuleAnswer | undefined {
    return this.#answers.get(object)?.get(action);
  }

  override ownRightsOn(replay?: Replay): RightsOn {
    const watch = new WatchingReplay(replay);
    const rightsOn = super.ownRightsOn(watch);
    return (resource, object, underWay) => {
      const rights = rightsOn(resource, object, underWay);
      return {
        may: (operation, name, kind) => {
          if (kind === 'meta') this.metaUses.push({ operation, name, resource, object });
          return this.#orAssumed(() => rights.may(operation, name, kind));
        },
        mayAs: (...question) => this.#orAssumed(() => rights.mayAs(...question)),
        allows: (action, use) => {
          watch.latest = undefined;
          const allowed = this.#orAssumed(() => rights.allows(action, use));
          this.#note(object, action, allowed, watch);
          return allowed;
        },
      };
    };
  }

  #note(object: object, action: string, allowed: boolean, { latest }: WatchingReplay): void {
    const answers = this.#answers.get(object) ?? new Map<string, RuleAnswer>();
    // Rights remember their answers, and then evaluate nothing.
    const evaluation = latest ?? answers.get(action)?.evaluation;
    if (evaluation) this.evaluations.add(evaluation);
    this.#answers.set(object, answers.set(action, { action, allowed, evaluation }));
  }

  #orAssumed(decide: () => boolean): boolean {
    try {
      return decide();
    } catch (error) {
      if (this.assumed === undefined || !(error instanceof AsyncCheckError)) throw error;
      return this.assumed;
    }
  }
}

/** Every evaluation passes through a replay, which may also keep generated code from answering. */
class WatchingReplay extends Replay {
  latest: Evaluation | undefined;

  constructor(readonly inner: Replay | undefined) {
    super();
  }

  override resume(fresh: Evaluation): Evaluation {
    return (this.latest = this.inner?.resume(fresh) ?? fresh);
  }

  override shortcut(): undefined {
    return undefined;
  }
}
