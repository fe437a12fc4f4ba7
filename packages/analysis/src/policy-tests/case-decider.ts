import { ForbiddenError, type Grant, type PropertyOperation } from '@bylaw/core';
import {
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
import { seenParts, type SeenPart } from './seen.js';
import type { Case, CaseQuestion } from './suite.js';
import { WatchedCaller } from './watched-caller.js';
import { factsOfWrite, outcomeOfError, type WriteOutcome } from './write.js';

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
  readonly #access: WatchedCaller;
  /** What rules see of the case's target. */
  readonly #target: object | undefined;

  constructor(
    policy: Policy,
    readonly one: Case,
    readonly credentials: JsonObject,
    /** With the time of the case as its `now`. */
    readonly context: object,
    readonly coverage: CoverageRecorder,
  ) {
    this.#policy = policy;
    this.#access = new WatchedCaller(policy, credentials, context);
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

  /** What the persona is shown of the target, under a read statement if there is one. */
  async read(request: Request | undefined): Promise<SeenPart[]> {
    const { target = {}, resource } = this.one;
    const grant = request && this.#access.grant(request.action, request.path);
    let read: Record<string, unknown> | undefined;
    if (!request) read = resource ? await this.#access.readAsync(resource, target) : target;
    else if (grant?.allows(this.#target)) read = grant.read(target, resource);
    await this.#cover();
    return seenParts(resource, target, read, this.#access);
  }

  /** What comes of the case's body, under a statement if there is one. */
  async write(request: Request | undefined): Promise<WriteOutcome> {
    const { target: stored, resource, sent } = this.one;
    if (!sent) throw new Error('the case has no "body"');
    const grant = request && this.#access.grant(request.action, request.path);
    let outcome: WriteOutcome;
    try {
      if (request && grant) outcome = this.#writeUnder(grant, request.action);
      else if (request || !resource) throw new ForbiddenError({ action: request?.action });
      else {
        const change = await this.#access.writeAsync(resource, { ...sent, stored });
        outcome = { kind: 'allowed', change };
      }
    } catch (error) {
      outcome = outcomeOfError(error);
    }
    await this.#cover();
    return outcome;
  }

  explain(evaluation: Evaluation): string {
    return explanationText(conditionFor(this.#policy, evaluation.action), evaluation);
  }

  /** The decision of the action that refused a write or that should have, or what the client is told. */
  explainWrite(outcome: WriteOutcome, expected: string | undefined): string | undefined {
    const action = outcome.kind === 'refused' ? outcome.action : expected;
    const evaluation = [...this.#access.evaluations].findLast((one) => one.action === action);
    if (outcome.kind === 'invalid' || outcome.kind === 'conflict') return outcome.message;
    return evaluation && this.explain(evaluation);
  }

  /** Counts the rules and the sections that a read or a write has reached. */
  async #cover(): Promise<void> {
    const { evaluations, metaUses } = this.#access;
    for (const evaluation of evaluations)
      this.coverage.trace(conditionFor(this.#policy, evaluation.action), evaluation);
    for (const { operation, name, resource, object } of metaUses.splice(0))
      await this.#protection(operation, name, resource.target(object));
  }

  async #rule(action: string): Promise<CaseDecision> {
    const { credentials, context } = this;
    const { target = {}, next, resource, sent, write } = this.one;
    const condition = conditionFor(this.#policy, action);
    if (!write || !sent || !resource || next)
      return this.#trace(condition, this.#begin(action, this.#target, this.#next()));
    const facts = factsOfWrite(resource, target, sent, await this.write(undefined));
    const circumstances = { context, next: facts.next, isNew: facts.isNew };
    return this.#trace(condition, new Evaluation(action, credentials, facts.target, circumstances));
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
    return this.#protection(operation, name, this.#target);
  }

  async #protection(
    operation: PropertyOperation,
    name: string,
    target: object | undefined,
  ): Promise<CaseDecision> {
    const section = this.#policy.protections?.sectionFor(name);
    if (!section) return { allowed: false, explain: () => 'No section matches the name.' };
    this.coverage.sections.add(section);
    let decision: CaseDecision = { allowed: false, explain: () => '' };
    for (const rule of rulesOfOperation(section.rules, operation)) {
      const evaluation = this.#begin(rule.name, target, undefined);
      evaluation.serviceRoles = true;
      decision = await this.#trace(rule, evaluation);
      // No case could give a protection a `next`, so it denies as it does in a service.
      if (decision.lacks === 'next') decision = { allowed: false, explain: decision.explain };
      if (!decision.allowed) break;
    }
    return decision;
  }

  async #request(request: Request): Promise<CaseDecision> {
    const { action, path } = request;
    const { sent: write, related, resource: own } = this.one;
    const { statements } = this.#policy;
    const { principal } = this.#access;
    const deciding = principal && statements.deciding(principal, request);
    if (deciding) this.coverage.statements.add(deciding);
    // Only these bodies show their result without being applied.
    const body = write?.mode === 'merge' || write?.mode === 'create' ? write.body : undefined;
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
    const outcome = write && (await this.write(request));
    if (outcome && outcome.kind !== 'allowed') {
      // A body that no service would take must not pass as a denial, unless the case expects it.
      if (outcome.kind !== 'refused' && !this.one.write) throw new Error(outcome.message);
      return refuse(outcome.message);
    }
    const value = outcome?.change.value;
    const result = value ? (own?.target(value) ?? value) : (subject ?? {});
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
  #writeUnder(grant: Grant, action: string): WriteOutcome {
    const { target = {}, resource, sent } = this.one;
    const mode = action === 'create' ? action : (sent?.mode ?? 'merge');
    const body = sent?.body ?? {};
    const filled = Object.entries(target).filter(([name]) => !Object.hasOwn(body, name));
    const stored = mode === 'create' ? Object.fromEntries(filled) : target;
    return { kind: 'allowed', change: grant.write({ mode, stored, body }, resource) };
  }

  #begin(action: string, target: object | undefined, next: object | undefined): Evaluation {
    const { credentials, context, one } = this;
    const circumstances = { context, next, isNew: one.isNew };
    return new Evaluation(action, credentials, target ?? this.#policy.absentTarget, circumstances);
  }

  /** Decides as `canAsync` does, but keeps the answers of the checks for coverage and explanation. */
  async #trace(condition: Condition, evaluation: Evaluation): Promise<CaseDecision> {
    const outcome = await evaluateAsync(condition, evaluation);
    this.coverage.trace(condition, evaluation);
    const explain = (): string => explanationText(condition, evaluation);
    if (outcome === TRUE) return { allowed: true, explain };
    // If a check is unknown because of the credentials, no target and no write can make it true.
    const { value, dependencies } = ruleCell(condition, evaluation);
    if (value === 'denied') return { allowed: false, explain };
    const needs = (kind: string): boolean => dependencies.some((one) => one.kind === kind);
    if (needs('next') && !needs('target')) return { allowed: undefined, lacks: 'next', explain };
    return { allowed: evaluation.target ? false : undefined, explain };
  }
}

function explanationText(condition: Condition, evaluation: Evaluation): string {
  return String(explanationOf(evaluation.action, explainCondition(condition, evaluation)));
}
