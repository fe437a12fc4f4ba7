import { lookup } from '../../base/lookup.js';
import { ForbiddenError } from '../../base/request-error.js';
import { Replay } from '../../condition/async-checks.js';
import type { Condition, Credentials, Target } from '../../condition/condition.js';
import { evaluate } from '../../condition/evaluate.js';
import { Evaluation, type ExternalAnswer } from '../../condition/evaluation.js';
import { beforeWrite, readsNext } from '../../condition/expression/before-write.js';
import { isExternal, nodesOf } from '../../condition/kinds.js';
import { TRUE, WAITING, type Outcome } from '../../condition/outcome.js';
import { idOf } from '../../condition/text.js';
import { residual } from '../../filter/residual.js';
import type { RightsOn } from '../../resources/read.js';
import type { Rights } from '../../resources/rights.js';
import { TENANT_SOURCES } from '../../rules/check.js';
import { runAndLogErrors } from '../events.js';
import { conditionFor, type Policy } from '../policy.js';
import type { Audit } from './audit.js';
import type { Decision, Disagreement } from './types.js';

export type ShadowVerdict = Disagreement['candidate'];

/** How far a guard has come, if it does not decide with everything known. */
type Stage = 'beforeLoad' | 'beforeWrite' | 'afterWrite';

interface EventTopic {
  readonly action: string;
  readonly target?: Target | null | undefined;
  readonly path?: string;
}

export function verdictOf(outcome: Outcome): ShadowVerdict {
  return outcome === TRUE || (outcome & TRUE ? 'unknown' : false);
}

/** Keeps a candidate from asking custom and remote checks, and records whether it needed one. */
class WithoutExternalChecks extends Replay {
  readonly #begun: Evaluation[] = [];

  override resume(fresh: Evaluation): Evaluation {
    fresh.mayAsk = false;
    this.#begun.push(fresh);
    return fresh;
  }

  verdict(work: () => boolean): ShadowVerdict {
    this.#begun.length = 0;
    return (
      work() || (this.#begun.some(({ hasUnaskedCheck }) => hasUnaskedCheck) ? 'unknown' : false)
    );
  }
}

/** Tells the listeners and the shadows of one caller's decisions. Nothing here can change one. */
export class Observer {
  /** A list would repeat each property's disagreement for every item. */
  readonly #reported = new Set<string>();

  constructor(
    readonly audit: Audit,
    readonly policy: Policy,
    readonly credentials: Credentials,
  ) {}

  /** `target` is the one that was passed. */
  decided(
    kind: 'action' | 'view',
    evaluation: Evaluation,
    allowed: boolean,
    target: Target | null | undefined,
    stage?: Stage,
  ): void {
    const { action } = evaluation;
    this.emit(kind, { action, target }, allowed, this.#ruleFor(action));
    this.compareRules(kind, evaluation, allowed, target, stage);
  }

  /** Puts the question of a live evaluation to each candidate. */
  compareRules(
    kind: 'action' | 'view',
    live: Evaluation,
    allowed: boolean,
    target: Target | null | undefined,
    stage?: Stage,
  ): void {
    const { action } = live;
    this.compare(kind, { action, target }, allowed, (candidate) => {
      const whole = conditionFor(candidate, action);
      const waitsForWrite = stage !== undefined && readsNext(whole);
      // Each candidate is compared once: after the write if it reads `next`, and else before.
      if (stage === (waitsForWrite ? 'beforeWrite' : 'afterWrite') && allowed) return allowed;
      const condition = waitsForWrite && stage !== 'afterWrite' ? beforeWrite(whole) : whole;
      const seen = stage === 'beforeLoad' ? undefined : (target ?? candidate.absentTarget);
      const second = new Evaluation(action, this.credentials, seen, live);
      second.mayAsk = false;
      second.clock = live.clock;
      second.answers = borrowedAnswers(live, condition);
      const verdict = verdictOf(evaluate(condition, second));
      if (verdict === true && condition !== whole) return 'unknown';
      if (verdict !== 'unknown' || !second.unreadable || second.hasUnaskedCheck) return verdict;
      // A value that cannot be read is a denial, unless a target that is still to come could allow.
      return second.target || residual(condition, second).kind === 'none' ? false : verdict;
    });
  }

  hasShadowThatReadsNext(action: string): boolean {
    return [...this.audit.shadows].some(({ policy }) => readsNext(conditionFor(policy(), action)));
  }

  /** Reports a write that was allowed, or the error that refused it. */
  wrote(about: EventTopic, error?: unknown): void {
    if (error === undefined) return this.emit('write', about, true, undefined);
    if (!(error instanceof ForbiddenError)) return;
    const { action, properties } = error;
    this.emit(
      'write',
      { ...about, action: action ?? about.action },
      false,
      action === undefined ? undefined : this.#ruleFor(action),
      properties,
    );
  }

  emit(
    kind: Decision['kind'],
    about: EventTopic,
    allowed: boolean,
    rule: Decision['rule'],
    properties: readonly string[] = [],
  ): void {
    const { events } = this.audit;
    if (events.listenersOf('decision').size === 0) return;
    const { logger } = this.policy;
    runAndLogErrors(logger, 'The "decision" event', () => {
      // Copies, since the refusal that the client gets has the same list.
      events.emit(
        'decision',
        { kind, allowed, ...this.#subject(about), rule, properties: [...properties] },
        logger,
      );
    });
  }

  compare(
    kind: Disagreement['kind'],
    about: EventTopic & { property?: string },
    live: boolean,
    ask: (candidate: Policy) => ShadowVerdict,
  ): void {
    for (const { policy, listener, unknown } of this.audit.shadows) {
      runAndLogErrors(this.policy.logger, 'Shadow mode', () => {
        const other = policy();
        const candidate = ask(other);
        if (candidate === live || (candidate === 'unknown' && !unknown)) return undefined;
        const { action, property } = about;
        const key = `${other.version} ${candidate} ${action} ${property}`;
        if (kind === 'property' && this.#reported.size === this.#reported.add(key).size)
          return undefined;
        if (this.#reported.size > this.policy.limits.properties) this.#reported.clear();
        return listener({
          kind,
          ...this.#subject(about),
          property,
          live,
          candidate,
          candidateVersion: other.version,
        });
      });
    }
  }

  /** Rights that also put each question to the candidates, whose rights `second` gives. */
  shadowed(
    live: RightsOn,
    second: (candidate: Policy, offline: WithoutExternalChecks) => RightsOn | undefined,
  ): RightsOn {
    if (this.audit.shadows.size === 0) return live;
    const offline = new WithoutExternalChecks();
    return (resource, target, write) => {
      const rights = live(resource, target, write);
      const others = new Map<Policy, Rights | undefined>();
      const both = (
        kind: Disagreement['kind'],
        about: EventTopic & { property?: string },
        ask: (one: Rights) => boolean,
      ): boolean => {
        const allowed = ask(rights);
        this.compare(kind, about, allowed, (candidate) => {
          if (!others.has(candidate)) {
            const own = write && { ...write, next: () => write.next(others.get(candidate)) };
            others.set(candidate, second(candidate, offline)?.(resource, target, own));
          }
          const other = others.get(candidate);
          return other ? offline.verdict(() => ask(other)) : allowed;
        });
        return allowed;
      };
      return {
        may: (action, property, kind) =>
          both('property', { action, target, property }, (one) => one.may(action, property, kind)),
        mayAs: (action, property, other, kind) =>
          both('property', { action, target, property }, (one) =>
            one.mayAs(action, property, other, kind),
          ),
        allows: (action, use) =>
          both('action', { action, target }, (one) => one.allows(action, use)),
      };
    };
  }

  #ruleFor(action: string): Decision['rule'] {
    const rule = this.policy.rules.get(action) ?? this.policy.fallback;
    return rule?.location && { name: rule.name, ...rule.location };
  }

  #subject({
    action,
    target,
    path,
  }: EventTopic): Pick<
    Decision,
    'action' | 'userId' | 'tenantId' | 'targetId' | 'path' | 'version'
  > {
    const first = (names: readonly string[]): string | undefined =>
      idOf(names.map((name) => lookup(this.credentials, name)).find((value) => value != null));
    return {
      action,
      userId: first(['user_id', 'sub', 'id']),
      tenantId: first(TENANT_SOURCES),
      targetId: target ? idOf(lookup(target, 'id')) : undefined,
      path,
      version: this.policy.version,
    };
  }
}

/** Reuses the live decision's answers for the candidate's checks that have the same text. */
function borrowedAnswers(
  { answers }: Evaluation,
  condition: Condition,
): Map<Condition, ExternalAnswer> | undefined {
  if (!answers) return undefined;
  const byText = new Map<string, ExternalAnswer>();
  for (const [check, answer] of answers)
    if (isExternal(check) && !answer.isNested && !(answer.outcome & WAITING))
      byText.set(check.text, answer);
  const borrowed = new Map<Condition, ExternalAnswer>();
  for (const check of nodesOf(condition)) {
    const answer = isExternal(check) ? byText.get(check.text) : undefined;
    if (answer) borrowed.set(check, answer);
  }
  return borrowed;
}
