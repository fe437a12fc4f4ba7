import { ForbiddenError, type Access, type Grant, type PropertyOperation } from '@bylaw/core';
import {
  Caller,
  conditionFor,
  evaluateAsync,
  Evaluation,
  explainCondition,
  explanationOf,
  nextTarget,
  rulesOfOperation,
  TRUE,
  type Condition,
  type Policy,
} from '@bylaw/core/internal';
import { requestCell, ruleCell, type Request } from '../matrix/cells.js';
import type { JsonObject } from '../solver/types.js';
import type { CoverageRecorder } from './coverage.js';
import { propertiesOf } from './properties.js';
import type { StubbedPolicy } from './stubbed-policy.js';
import type { Case, CaseQuestion } from './suite.js';

export interface CaseDecision {
  /** `undefined` if it is denied only because the case has no target, or no `next`. */
  readonly allowed: boolean | undefined;
  /** Which of the two. Default: the target. */
  readonly lacks?: 'target' | 'next';
  readonly explain: () => string;
}

/** Asks the questions of one case for one persona, as a service would, and records what they reach. */
export class CaseDecider {
  readonly #policy: Policy;
  readonly #access: Access<string>;
  /** What rules see of the case's target. */
  readonly #target: object | undefined;

  constructor(
    { policy, enforcer }: StubbedPolicy,
    readonly one: Case,
    readonly credentials: JsonObject,
    /** With the time of the case as its `now`. */
    readonly context: object,
    readonly coverage: CoverageRecorder,
  ) {
    this.#policy = policy;
    this.#access = enforcer.for(credentials, { context });
    this.#target = one.target && (one.resource?.target(one.target) ?? one.target);
  }

  async decide(question: CaseQuestion): Promise<CaseDecision> {
    switch (question.kind) {
      case 'rule':
        return this.#rule(question.action);
      case 'property':
        return this.#property(question.operation, question.name);
      case 'request':
        return this.#request(question);
    }
  }

  /** The properties of the target that the persona is shown, under a read statement if there is one. */
  async visible(read: Request | undefined): Promise<string[]> {
    const { target = {}, resource } = this.one;
    for (const name of resource ? propertiesOf(target, resource) : []) {
      if (!resource?.core.includes(name)) await this.#property('read', name);
    }
    if (!read)
      return propertiesOf(
        resource ? await this.#access.readAsync(resource, target) : target,
        resource,
      );
    const grant = this.#access.grant(read.action, read.path);
    return grant?.allows(this.#target) ? propertiesOf(grant.read(target, resource), resource) : [];
  }

  async #rule(action: string): Promise<CaseDecision> {
    return this.#trace(conditionFor(this.#policy, action), this.#begin(action, this.#next()));
  }

  /** With a resource it is what a guard supplies, in which relations cannot be read. */
  #next(): object | undefined {
    const { target, next, resource } = this.one;
    if (!next || !target || !resource) return next;
    const kept = new Set(propertiesOf(next, resource));
    const deleted = propertiesOf(target, resource).filter((name) => !kept.has(name));
    const nulls = deleted
      .filter((name) => resource.core.includes(name))
      .map((name) => [name, null] as const);
    const data = { ...Object.fromEntries(nulls), ...next };
    return nextTarget(resource, target, { value: next, data, deleted });
  }

  async #property(operation: PropertyOperation, name: string): Promise<CaseDecision> {
    if (this.one.resource?.core.includes(name)) {
      throw new Error(`"${name}" is a core property, to which protections do not apply`);
    }
    const section = this.#policy.protections?.sectionFor(name);
    if (!section) return { allowed: false, explain: () => 'No section matches the name.' };
    this.coverage.sections.add(section);
    let decision: CaseDecision = { allowed: false, explain: () => '' };
    for (const rule of rulesOfOperation(section.rules, operation)) {
      const evaluation = this.#begin(rule.name, undefined);
      evaluation.serviceRoles = true;
      decision = await this.#trace(rule, evaluation);
      // No case could give a protection a `next`, so it denies as it does in a service.
      if (decision.lacks === 'next') decision = { allowed: false, explain: decision.explain };
      if (!decision.allowed) break;
    }
    return decision;
  }

  #request(request: Request): CaseDecision {
    const { action, path } = request;
    const { body, related } = this.one;
    const { statements } = this.#policy;
    const { principal } = new Caller(this.#policy, this.credentials);
    const deciding = principal && statements.deciding(principal, request);
    if (deciding) this.coverage.statements.add(deciding);
    const sent = action === 'create' || action === 'update' ? body : undefined;
    const subject = action === 'create' && sent ? { ...this.#target, ...sent } : this.#target;
    const explain = (): string => String(this.#access.explainGrant(action, path, subject, sent));

    const grant = this.#access.grant(action, path);
    if (!grant || !principal) return { allowed: false, explain };
    if (!grant.allows(subject, sent)) {
      const isOpen = !subject && requestCell(this.#access, request, undefined).value === 'depends';
      return { allowed: isOpen ? undefined : false, explain };
    }
    if (action !== 'create' && action !== 'update') return { allowed: true, explain };

    const refuse = (why: string): CaseDecision => ({ allowed: false, explain: () => why });
    const result = sent ? this.#write(grant, action, sent) : (subject ?? {});
    if (result instanceof ForbiddenError) return refuse(result.message);
    for (const [relation, resource] of related) {
      const applied = statements
        .attachments(principal, path)
        .filter(({ attachment }) => ['*', relation].includes(attachment?.relation ?? ''));
      for (const one of applied) this.coverage.statements.add(one);
      if (grant.allowsAttach(relation, result, resource)) continue;
      return refuse(`${relation} is refused by one of: ${applied.map(({ id }) => id).join(', ')}.`);
    }
    return { allowed: true, explain };
  }

  /** The target of a create holds what the server fills in, which gives way to what is sent. */
  #write(grant: Grant, action: 'create' | 'update', body: JsonObject): object | ForbiddenError {
    const { target = {}, resource } = this.one;
    const filled = Object.entries(target).filter(([name]) => !Object.hasOwn(body, name));
    const stored = action === 'create' ? Object.fromEntries(filled) : target;
    try {
      const { value } = grant.write(
        { mode: action === 'create' ? action : 'merge', stored, body },
        resource,
      );
      return resource?.target(value) ?? value;
    } catch (error) {
      if (error instanceof ForbiddenError) return error;
      throw error;
    }
  }

  #begin(action: string, next: object | undefined): Evaluation {
    const { credentials, context, one } = this;
    const target = this.#target ?? this.#policy.absentTarget;
    return new Evaluation(action, credentials, target, { context, next, isNew: one.isNew });
  }

  /** Decides as `canAsync` does, but keeps the answers of the checks for coverage and explanation. */
  async #trace(condition: Condition, evaluation: Evaluation): Promise<CaseDecision> {
    const outcome = await evaluateAsync(condition, evaluation);
    this.coverage.trace(condition, evaluation);
    const explain = (): string =>
      String(explanationOf(evaluation.action, explainCondition(condition, evaluation)));
    if (outcome === TRUE) return { allowed: true, explain };
    // If a check is unknown because of the credentials, no target and no write can make it true.
    const { value, dependencies } = ruleCell(condition, evaluation);
    if (value === 'denied') return { allowed: false, explain };
    const needs = (kind: string): boolean => dependencies.some((one) => one.kind === kind);
    if (needs('next') && !needs('target')) return { allowed: undefined, lacks: 'next', explain };
    return { allowed: evaluation.target ? false : undefined, explain };
  }
}
