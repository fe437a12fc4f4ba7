import { after, type MaybePromise } from '../base/wait.js';
import { withAsyncChecks, type Replay } from '../condition/async-checks.js';
import type { Credentials, Target } from '../condition/condition.js';
import { Evaluation, type Circumstances } from '../condition/evaluation.js';
import { readsNext } from '../condition/expression/before-write.js';
import type { Unreadable } from '../condition/unreadable.js';
import type { Filter } from '../filter/filter.js';
import { OPERATIONS, type PropertyOperation } from '../protections/protections.js';
import { read, readMaybeAsync, type ReadOptions } from '../redact/read.js';
import { checkName } from '../resources/body.js';
import { unchangedTarget } from '../resources/next.js';
import type { RightsOn } from '../resources/read.js';
import type { Rights, RuleRights, WriteUnderWay } from '../resources/rights.js';
import { checkStored } from '../resources/target.js';
import type { Change, Resource, Write } from '../resources/types.js';
import { write } from '../resources/write.js';
import { readPrincipal, type Principal } from '../statements/principal.js';
import { questionOf, type Question } from '../statements/statements.js';
import type { Audit } from './audit/audit.js';
import { Observer, verdictOf } from './audit/observer.js';
import { circumstancesOf } from './circumstances.js';
import {
  allowsAction,
  startEvaluation,
  checkObject,
  couldAllow,
  denialError,
  filterForAction,
  compiledAnswer,
} from './decide.js';
import { explainAction, explainGrant } from './explanation.js';
import { StatementGrant, type GrantCaller } from './grant.js';
import { openProperties } from './open-properties.js';
import { conditionFor, type Policy } from './policy.js';
import { RightsCache, PolicyRights } from './rights.js';
import type { Access, Explanation, NextOption } from './types.js';
import { decideAroundWrite, type FinishDecision } from './write-decision.js';

type Optional = Target | null | undefined;

/** What a decision knows of a write. */
type WriteFacts = Omit<Circumstances, 'context'>;

const factsOf = (options: NextOption | undefined): WriteFacts | undefined =>
  options === undefined ? undefined : circumstancesOf(options, ['next']);

/** One caller under one policy. Its public face is `Access`; the pipeline also uses the rest. */
export class Caller implements Access<string>, GrantCaller {
  readonly #policy: Policy;
  readonly #credentials: Credentials;
  readonly #audit: Audit | undefined;
  readonly #circumstances: { readonly context: object } | undefined;
  #rightsCache: RightsCache | undefined;
  #principal: Principal | Unreadable | undefined;
  #observer: Observer | undefined;

  constructor(policy: Policy, credentials: Credentials, audit?: Audit, context?: object) {
    checkObject(credentials, 'credentials');
    this.#policy = policy;
    this.#credentials = credentials;
    this.#audit = audit;
    this.#circumstances = context && { context };
  }

  get policy(): Policy {
    return this.#policy;
  }

  get context(): object | undefined {
    return this.#circumstances?.context;
  }

  /** The caller as statements see them, unless the credentials have the wrong shape. */
  get principal(): Principal | undefined {
    const principal = this.#readPrincipal();
    return 'problem' in principal ? undefined : principal;
  }

  /** Absent while nobody watches. */
  get observer(): Observer | undefined {
    if (!this.#audit?.isActive) return undefined;
    return (this.#observer ??= new Observer(this.#audit, this.#policy, this.#credentials));
  }

  /** The same caller under a candidate policy. */
  under(candidate: Policy): Caller {
    return new Caller(candidate, this.#credentials, undefined, this.context);
  }

  can(action: string, target?: Optional, options?: NextOption): boolean {
    const facts = factsOf(options);
    return (
      this.#compiledAnswer(action, target, facts) ??
      this.#decide(this.#begin(action, target, facts), target)
    );
  }

  enforce(action: string, target?: Optional, options?: NextOption): void {
    const facts = factsOf(options);
    if (!this.#compiledAnswer(action, target, facts))
      this.#demand(this.#begin(action, target, facts), target);
  }

  async canAsync(action: string, target?: Optional, options?: NextOption): Promise<boolean> {
    return this.canMaybeAsync(action, target, 'action', factsOf(options));
  }

  async enforceAsync(action: string, target?: Optional, options?: NextOption): Promise<void> {
    return this.enforceMaybeAsync(action, target, factsOf(options));
  }

  async allowedActions<Asked extends string>(
    actions: readonly Asked[],
    target?: Optional,
  ): Promise<Asked[]> {
    const unchanged = { next: target ?? undefined };
    const allowed = await Promise.all(
      actions.map(async (one) => this.canMaybeAsync(one, target, 'view', unchanged)),
    );
    return actions.filter((_, index) => allowed[index]);
  }

  canMaybeAsync(
    action: string,
    target: Optional,
    kind: 'action' | 'view' = 'view',
    facts?: WriteFacts,
  ): boolean | Promise<boolean> {
    return (
      this.#compiledAnswer(action, target, facts) ??
      withAsyncChecks((replay) =>
        this.#decide(this.#begin(action, target, facts, replay), target, kind),
      )
    );
  }

  enforceMaybeAsync(action: string, target: Optional, facts?: WriteFacts): void | Promise<void> {
    if (this.#compiledAnswer(action, target, facts)) return undefined;
    return withAsyncChecks((replay) =>
      this.#demand(this.#begin(action, target, facts, replay), target),
    );
  }

  /**
   * Refuses an action that no write to the target could be allowed. If the rule or a shadow policy
   * may need `next`, it gives the function to call once the write is known.
   */
  enforceBeforeWrite(action: string, target: Target): MaybePromise<FinishDecision | undefined> {
    const { policy, observer } = this;
    if (!readsNext(conditionFor(policy, action)) && !observer?.hasShadowThatReadsNext(action))
      return after(this.enforceMaybeAsync(action, target), () => undefined);
    const begin = (): Evaluation => this.#begin(action, target, undefined);
    return decideAroundWrite({ policy, observer, action, target, begin });
  }

  /** Whether no target, no write, and no answer from a custom or remote check could allow an action. */
  isDeniedForEveryTarget(action: string): boolean {
    const compiled = this.#policy.compiledWithoutTarget.for(action);
    const answer = compiled.decide(this.#credentials, undefined, this.#circumstances);
    if (answer) return false;
    const evaluation = this.#withoutTarget(action);
    if (answer === undefined && couldAllow(this.#policy, evaluation)) return false;
    this.observer?.decided('action', evaluation, false, undefined, 'beforeLoad');
    return true;
  }

  explain(action: string, target?: Optional, options?: NextOption): Explanation {
    return explainAction(this.#policy, this.#begin(action, target, factsOf(options)));
  }

  filter(action: string, resource?: Resource): Filter {
    return filterForAction(this.#policy, this.#withoutTarget(action), resource);
  }

  async filterAsync(action: string, resource?: Resource): Promise<Filter> {
    const evaluation = this.#withoutTarget(action);
    const filter = filterForAction(this.#policy, evaluation, resource);
    if (filter.kind === 'all' || filter.kind === 'none') return filter;
    // Only checks that do not need the row have been put off. The others were not begun.
    await Promise.all(Array.from(evaluation.answers?.values() ?? [], async ({ wait }) => wait?.()));
    evaluation.memo = undefined;
    return filterForAction(this.#policy, evaluation, resource);
  }

  canProperty(operation: PropertyOperation, name: string, target?: Optional): boolean {
    if (!OPERATIONS.includes(operation) || typeof name !== 'string') {
      throw new TypeError(`canProperty takes one of ${OPERATIONS.join(', ')}, and then a name.`);
    }
    checkName(name, this.#policy.limits);
    return this.#rights(() => target).may(operation, name, 'meta');
  }

  read(resource: Resource, stored: object): Record<string, unknown> {
    return read(resource, stored, this.#readOptions());
  }

  async readAsync(resource: Resource, stored: object): Promise<Record<string, unknown>> {
    return readMaybeAsync(resource, stored, this.#readOptions());
  }

  readable(resource: Resource, stored?: object | null): string[] {
    return openProperties(resource, 'read', this.#rulesOn(resource, stored), stored == null);
  }

  writable(resource: Resource, stored?: object | null): string[] {
    return openProperties(resource, 'write', this.#rulesOn(resource, stored), false);
  }

  write<Model>(resource: Resource<Model>, request: Write): Change<Model> {
    return this.#write(resource, request, request.mode) as Change<Model>;
  }

  async writeAsync<Model>(resource: Resource<Model>, request: Write): Promise<Change<Model>> {
    return (await this.writeMaybeAsync(resource, request, request.mode)) as Change<Model>;
  }

  /** `action` is what the `decision` event calls the write. */
  writeMaybeAsync(resource: Resource, request: Write, action: string): Change | Promise<Change> {
    return withAsyncChecks((replay) => this.#write(resource, request, action, replay));
  }

  grant(action: string, path: string): StatementGrant | undefined {
    const question = questionOf(action, path);
    const grant = this.grantFor(question);
    if (!grant) this.emitNoGrant(question);
    return grant;
  }

  grantFor(question: Question): StatementGrant | undefined {
    const principal = this.#readPrincipal();
    const { statements, unreadableLog } = this.#policy;
    if ('problem' in principal) {
      unreadableLog.principal(principal);
      return undefined;
    }
    const statement = statements.deciding(principal, question, unreadableLog);
    return statement?.effect === 'allow'
      ? new StatementGrant(this, principal, question, statement)
      : undefined;
  }

  emitNoGrant(question: Question): void {
    const { observer, principal } = this;
    if (!observer) return;
    const deny = principal && this.#policy.statements.deciding(principal, question);
    observer.emit('statement', question, false, deny && { name: deny.id, ...deny.location });
    observer.compare('statement', question, false, (candidate) =>
      verdictOf(this.under(candidate).grantFor(question)?.outcome('before', undefined) ?? 0),
    );
  }

  explainGrant(action: string, path: string, stored?: Optional, next?: Optional): Explanation {
    const question = questionOf(action, path);
    return explainGrant(this.#policy, this.#readPrincipal(), question, stored, next);
  }

  rightsOn(replay?: Replay): RightsOn {
    const live = this.ownRightsOn(replay);
    return (
      this.observer?.shadowed(live, (candidate, offline) =>
        this.under(candidate).ownRightsOn(offline),
      ) ?? live
    );
  }

  ownRightsOn(replay?: Replay): RightsOn {
    return (resource, stored, underWay) =>
      this.#rights(() => resource.target(stored), replay, underWay);
  }

  #readOptions(): ReadOptions {
    return { limits: this.#policy.limits, rightsOn: (replay) => this.rightsOn(replay) };
  }

  /** For one object and a write that changes nothing, or else for every object. */
  #rulesOn(resource: Resource, stored: object | null | undefined): RuleRights {
    if (stored == null) {
      return {
        allows: (action) =>
          this.#policy.actions.has(action) && this.filter(action, resource).kind === 'all',
      };
    }
    checkStored(resource, stored);
    const next = (): Target => unchangedTarget(resource, stored);
    return this.#rights(() => resource.target(stored), undefined, { isNew: false, next });
  }

  #readPrincipal(): Principal | Unreadable {
    return (this.#principal ??= readPrincipal(this.#credentials, this.#policy.deniesIfUnknown));
  }

  #write(resource: Resource, request: Write, action: string, replay?: Replay): Change {
    try {
      const change = write(resource, request, this.rightsOn(replay), this.#policy);
      this.observer?.wrote({ action, target: request.stored });
      return change;
    } catch (error) {
      this.observer?.wrote({ action, target: request.stored }, error);
      throw error;
    }
  }

  #rights(targetOf: () => Optional, replay?: Replay, underWay?: WriteUnderWay): Rights {
    this.#rightsCache ??= new RightsCache();
    return new PolicyRights(
      this.#policy,
      this.#credentials,
      this.context,
      this.#rightsCache,
      targetOf,
      replay,
      underWay,
    );
  }

  #compiledAnswer(
    action: string,
    target: Optional,
    facts: WriteFacts | undefined,
  ): boolean | undefined {
    return this.#audit?.isActive
      ? undefined
      : compiledAnswer(this.#policy, action, this.#credentials, target, this.#with(facts));
  }

  #decide(evaluation: Evaluation, target: Optional, kind: 'action' | 'view' = 'action'): boolean {
    const allowed = allowsAction(this.#policy, evaluation);
    this.observer?.decided(kind, evaluation, allowed, target);
    return allowed;
  }

  #demand(evaluation: Evaluation, target: Optional): void {
    if (!this.#decide(evaluation, target)) throw denialError(this.#policy, evaluation);
  }

  #begin(
    action: string,
    target: Optional,
    facts: WriteFacts | undefined,
    replay?: Replay,
  ): Evaluation {
    return startEvaluation(
      this.#policy,
      action,
      this.#credentials,
      target,
      this.#with(facts),
      replay,
    );
  }

  #withoutTarget(action: string): Evaluation {
    return new Evaluation(action, this.#credentials, undefined, this.#circumstances);
  }

  #with(facts: WriteFacts | undefined): Circumstances | undefined {
    return facts
      ? { context: this.context, next: facts.next, isNew: facts.isNew }
      : this.#circumstances;
  }
}
