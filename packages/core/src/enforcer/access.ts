import { patiently, type Replay } from '../condition/conclude.js';
import type { Credentials, RuleCondition, Target } from '../condition/condition.js';
import { evaluate } from '../condition/evaluate.js';
import { Evaluation } from '../condition/evaluation.js';
import { explainCondition } from '../condition/explain.js';
import { TRUE } from '../condition/outcome.js';
import type { Filter } from '../filter/filter.js';
import { residual } from '../filter/residual.js';
import { OPERATIONS, type PropertyOperation } from '../protections/protections.js';
import { checkName } from '../resources/body.js';
import { read, type RightsOn } from '../resources/read.js';
import type { Change, Resource, Rights, Write } from '../resources/types.js';
import { write } from '../resources/write.js';
import { principalOf, type Principal } from '../statements/principal.js';
import { questionOf, type Question } from '../statements/statements.js';
import { allows, begin, checkObject, demand, logFailures, quickly } from './decide.js';
import { explanationOf, type Explanation } from './explanation.js';
import { explainGrant, StatementGrant, type Asker } from './grant.js';
import { conditionFor, type Policy } from './policy.js';
import { PolicyRights, type Known } from './rights.js';
import type { Access } from './types.js';

/** One caller under one policy. Its public face is `Access`; the pipeline also uses the rest. */
export class Caller implements Access<string> {
  readonly #policy: Policy;
  readonly #credentials: Credentials;
  #known: Known | undefined;
  #principal: Principal | undefined;

  constructor(policy: Policy, credentials: Credentials) {
    checkObject(credentials, 'credentials');
    this.#policy = policy;
    this.#credentials = credentials;
  }

  can(action: string, target?: Target | null): boolean {
    return this.#quickly(action, target) ?? this.evaluate(action, target);
  }

  /** As `can`, but always by the evaluator. */
  evaluate(action: string, target?: Target | null): boolean {
    return allows(this.#policy, this.#begin(action, target));
  }

  enforce(action: string, target?: Target | null): void {
    if (!this.#quickly(action, target)) demand(this.#policy, this.#begin(action, target));
  }

  async canAsync(action: string, target?: Target | null): Promise<boolean> {
    return this.canPatiently(action, target);
  }

  async enforceAsync(action: string, target?: Target | null): Promise<void> {
    return this.enforcePatiently(action, target);
  }

  canPatiently(action: string, target?: Target | null): boolean | Promise<boolean> {
    return (
      this.#quickly(action, target) ??
      patiently((replay) => allows(this.#policy, this.#begin(action, target, replay)))
    );
  }

  enforcePatiently(action: string, target?: Target | null): void | Promise<void> {
    if (this.#quickly(action, target)) return undefined;
    return patiently((replay) => demand(this.#policy, this.#begin(action, target, replay)));
  }

  /** Whether any target, and any answer from a custom or remote check, could allow an action. */
  might(action: string): boolean {
    const evaluation = new Evaluation(action, this.#credentials, undefined);
    evaluation.mayAsk = false;
    return (evaluate(conditionFor(this.#policy, action), evaluation) & TRUE) !== 0;
  }

  explain(action: string, target?: Target | null): Explanation {
    const { actions, fallback } = this.#policy;
    const condition = conditionFor(this.#policy, action);
    const evaluation = this.#begin(action, target);
    evaluate(condition, evaluation);
    // The tree also shows the branches that the decision skipped, but asks nobody about them.
    evaluation.mayAsk = false;
    const tree = explainCondition(condition, evaluation);
    if (actions.has(action)) return explanationOf(action, tree);
    const instead = fallback ? `so "${fallback.name}" decides` : 'and there is no default rule';
    return explanationOf(action, tree, `no rule has this name, ${instead}`);
  }

  filter(action: string, resource?: Resource): Filter {
    return this.#filter(new Evaluation(action, this.#credentials, undefined), resource);
  }

  async filterAsync(action: string, resource?: Resource): Promise<Filter> {
    const evaluation = new Evaluation(action, this.#credentials, undefined);
    const filter = this.#filter(evaluation, resource);
    if (filter.kind === 'all' || filter.kind === 'none') return filter;
    // Only custom checks have been put off: a remote one is about the row, and was not begun.
    await Promise.all(Array.from(evaluation.answers?.values() ?? [], async ({ wait }) => wait?.()));
    return this.#filter(evaluation, resource);
  }

  #filter(evaluation: Evaluation, resource: Resource | undefined): Filter {
    const filter = residual(conditionFor(this.#policy, evaluation.action), evaluation, resource);
    logFailures(this.#policy, evaluation);
    return filter;
  }

  canProperty(operation: PropertyOperation, name: string, target?: Target | null): boolean {
    if (!OPERATIONS.includes(operation) || typeof name !== 'string') {
      throw new TypeError(`canProperty takes one of ${OPERATIONS.join(', ')}, and then a name.`);
    }
    checkName(name, this.#policy.limits);
    return this.#rights(() => target).may(operation, name, 'meta');
  }

  read(resource: Resource, stored: object): Record<string, unknown> {
    return read(resource, stored, this.rightsOn());
  }

  write(resource: Resource, request: Write): Change {
    return write(resource, request, this.rightsOn(), this.#policy.limits);
  }

  async readAsync(resource: Resource, stored: object): Promise<Record<string, unknown>> {
    return patiently((replay) => read(resource, stored, this.rightsOn(replay)));
  }

  async writeAsync(resource: Resource, request: Write): Promise<Change> {
    return this.writePatiently(resource, request);
  }

  writePatiently(resource: Resource, request: Write): Change | Promise<Change> {
    const { limits } = this.#policy;
    return patiently((replay) => write(resource, request, this.rightsOn(replay), limits));
  }

  grant(action: string, path: string): StatementGrant | undefined {
    return this.grantFor(questionOf(action, path));
  }

  explainGrant(
    action: string,
    path: string,
    stored?: Target | null,
    next?: Target | null,
  ): Explanation {
    return explainGrant(this.#asker(), questionOf(action, path), stored, next);
  }

  grantFor(question: Question): StatementGrant | undefined {
    const asker = this.#asker();
    const statement = asker && this.#policy.statements.deciding(asker.principal, question);
    return asker && statement?.effect === 'allow'
      ? new StatementGrant(asker, question, statement)
      : undefined;
  }

  /** The caller as statements see them, unless the credentials have the wrong shape. */
  get principal(): Principal | undefined {
    return (this.#principal ??= principalOf(this.#credentials));
  }

  #asker(): Asker | undefined {
    const { principal } = this;
    return (
      principal && { policy: this.#policy, principal, rightsOn: (replay) => this.rightsOn(replay) }
    );
  }

  rightsOn(replay?: Replay): RightsOn {
    return (resource, stored) => this.#rights(() => resource.target(stored), replay);
  }

  #rights(targetOf: () => Target | null | undefined, replay?: Replay): Rights {
    return new PolicyRights(
      this.#policy,
      this.#credentials,
      (this.#known ??= new Map<RuleCondition, boolean | null>()),
      targetOf,
      replay,
    );
  }

  #quickly(action: string, target: Target | null | undefined): boolean | undefined {
    return quickly(this.#policy, action, this.#credentials, target);
  }

  #begin(action: string, target: Target | null | undefined, replay?: Replay): Evaluation {
    return begin(this.#policy, action, this.#credentials, target, replay);
  }
}
