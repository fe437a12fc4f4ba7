import { ForbiddenError, type Access, type Grant, type PropertyOperation } from '@bylaw/core';
import {
  Caller,
  conditionFor,
  evaluateAsync,
  Evaluation,
  explainCondition,
  explanationOf,
  residual,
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
  /** `undefined` if it is denied only because the case has no target. */
  readonly allowed: boolean | undefined;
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
    readonly coverage: CoverageRecorder,
  ) {
    this.#policy = policy;
    this.#access = enforcer.for(credentials);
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
    const policy = this.#policy;
    const { allowed, explain } = await this.#trace(action, conditionFor(policy, action));
    if (allowed !== undefined) return { allowed, explain };
    const isOpen = ruleCell(policy, action, this.credentials, undefined) !== 'denied';
    return { allowed: isOpen ? undefined : false, explain };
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
      decision = await this.#trace(rule.name, rule, true);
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
      const isOpen = !subject && requestCell(this.#access, request, undefined) === 'depends';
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

  /** Decides as `canAsync` does, but keeps the answers of the checks for coverage and explanation. */
  async #trace(action: string, condition: Condition, serviceRoles = false): Promise<CaseDecision> {
    const target = this.#target ?? this.#policy.absentTarget;
    const evaluation = new Evaluation(action, this.credentials, target);
    evaluation.serviceRoles = serviceRoles;
    const outcome = await evaluateAsync(condition, evaluation);
    this.coverage.trace(condition, evaluation);
    const explain = (): string =>
      String(explanationOf(action, explainCondition(condition, evaluation)));
    // If a check is unknown because of the credentials, no target can make it true.
    const noTargetHelps = evaluation.unreadable && residual(condition, evaluation).kind === 'none';
    return {
      allowed:
        outcome === TRUE || (!target && outcome & TRUE && !noTargetHelps ? undefined : false),
      explain,
    };
  }
}
