import type { Replay } from '../condition/async-checks.js';
import type { Condition, Credentials, RuleCondition, Target } from '../condition/condition.js';
import { evaluate } from '../condition/evaluate.js';
import { Evaluation } from '../condition/evaluation.js';
import { readsNext } from '../condition/expression/before-write.js';
import { hasExpression } from '../condition/has-expression.js';
import { nodesOf, slotsOf } from '../condition/kinds.js';
import { TRUE } from '../condition/outcome.js';
import { needsRead } from '../protections/protections.js';
import { ReadPlans } from '../resources/plans.js';
import type { Rights, WriteUnderWay } from '../resources/rights.js';
import type { PropertyOperation } from '../resources/types.js';
import { allowsAction, compiledAnswer, startEvaluation, conditionHolds } from './decide.js';
import { conditionFor, type Policy } from './policy.js';

/** Shared by all the objects that one caller reads, since a list asks the same for every item. */
export class RightsCache {
  /** Each protection's result from the credentials alone, or `null` if it depends on the target. */
  readonly rules = new Map<Condition, boolean | null>();
  readonly plans = new ReadPlans();
}

/** What the protections and the rules let one caller do to one object. */
export class PolicyRights implements Rights {
  #target: Target | null | undefined;
  #decided: Map<RuleCondition, boolean> | undefined;
  /** Several properties often name one action. */
  #reads: Map<string, boolean> | undefined;
  #writes: Map<string, boolean> | undefined;

  constructor(
    readonly policy: Policy,
    readonly credentials: Credentials,
    readonly context: object | undefined,
    readonly cache: RightsCache,
    /** Called only if a rule reads the target, which none does in the `roles` format. */
    readonly targetOf: () => Target | null | undefined,
    readonly replay?: Replay,
    readonly write?: WriteUnderWay,
  ) {}

  get plans(): ReadPlans | undefined {
    return this.#decided ? undefined : this.cache.plans;
  }

  may(operation: PropertyOperation, name: string, kind: 'core' | 'meta'): boolean {
    const { protections } = this.policy;
    if (!protections || kind === 'core') return true;
    const rules = protections.sectionFor(name)?.rules;
    if (!rules) return false;
    if (needsRead(operation) && !this.#passes(rules.read)) return false;
    return this.#passes(rules[operation]);
  }

  mayAs(operation: PropertyOperation, name: string, other: string, kind: 'core' | 'meta'): boolean {
    return !this.policy.protections?.precedes(other, name) || this.may(operation, other, kind);
  }

  allows(action: string, use?: 'read' | 'write'): boolean {
    if (use === undefined) return this.#allowsWrite(action);
    if (!this.policy.actions.has(action)) return false;
    const answers =
      use === 'read'
        ? (this.#reads ??= new Map<string, boolean>())
        : (this.#writes ??= new Map<string, boolean>());
    let answer = answers.get(action);
    answer ??= use === 'read' ? this.#allowsRead(action) : this.#allowsWrite(action);
    answers.set(action, answer);
    return answer;
  }

  #allowsWrite(action: string): boolean {
    const { policy, write } = this;
    const condition = conditionFor(policy, action);
    const next = write && readsNext(condition) ? write.next() : undefined;
    return allowsAction(policy, this.#begin(action, condition, next));
  }

  #allowsRead(action: string): boolean {
    const { policy, credentials, context, replay } = this;
    const condition = conditionFor(policy, action);
    const target = (this.#target ??= this.targetOf());
    const compiled = (): boolean | undefined =>
      compiledAnswer(policy, action, credentials, target, context && { context });
    const answer = replay ? replay.shortcut(compiled) : compiled();
    // Generated code takes a check on a missing property for false, which `not` turns into true.
    if (answer === false || (answer && !negatesOlderChecks(condition))) return answer;
    const evaluation = this.#begin(action, condition);
    evaluation.isPartial = true;
    return allowsAction(policy, evaluation);
  }

  #passes(rule: RuleCondition): boolean {
    const { condition } = rule;
    if (condition.kind === 'constant') return condition.value;
    let result = this.cache.rules.get(condition);
    if (result === undefined) this.cache.rules.set(condition, (result = this.#withoutTarget(rule)));
    result ??= this.#decided?.get(rule);
    if (result === undefined) {
      const evaluation = this.#begin(rule.name, condition);
      evaluation.serviceRoles = true;
      (this.#decided ??= new Map()).set(
        rule,
        (result = conditionHolds(this.policy, rule, evaluation)),
      );
    }
    return result;
  }

  #withoutTarget(rule: RuleCondition): boolean | null {
    const evaluation = new Evaluation(rule.name, this.credentials, undefined, {
      context: this.context,
    });
    evaluation.serviceRoles = true;
    evaluation.mayAsk = false;
    const outcome = evaluate(rule, evaluation);
    // An answer that the clock gave must not outlast the decision.
    if (evaluation.clock !== undefined) return null;
    return outcome === TRUE || (outcome & TRUE ? null : false);
  }

  #begin(action: string, condition: Condition, next?: Target): Evaluation {
    const { policy, credentials, context, write, replay } = this;
    const target =
      write?.isNew && hasExpression(condition) ? write.next() : (this.#target ??= this.targetOf());
    const circumstances = { context, next, isNew: write?.isNew };
    return startEvaluation(policy, action, credentials, target, circumstances, replay);
  }
}

const negating = new WeakMap<Condition, boolean>();

function negatesOlderChecks(condition: Condition): boolean {
  let answer = negating.get(condition);
  if (answer === undefined) {
    const nodes = [...nodesOf(condition)];
    answer =
      nodes.some(({ kind }) => kind === 'not') && nodes.some((one) => slotsOf(one).length > 0);
    negating.set(condition, answer);
  }
  return answer;
}
