import type { Fields } from '../base/fields.js';
import { lookup } from '../base/lookup.js';
import { ForbiddenError } from '../base/request-error.js';
import type { Replay } from '../condition/async-checks.js';
import type { Condition, Target } from '../condition/condition.js';
import { evaluate } from '../condition/evaluate.js';
import { Evaluation } from '../condition/evaluation.js';
import { FALSE, TRUE, type Outcome } from '../condition/outcome.js';
import { idOf } from '../condition/text.js';
import type { Filter } from '../filter/filter.js';
import { residual } from '../filter/residual.js';
import { read } from '../redact/read.js';
import type { RightsOn } from '../resources/read.js';
import { withAmbiguousColumnsUnknown } from '../resources/spellings.js';
import { storedFields } from '../resources/stored.js';
import type { Change, Resource, Write } from '../resources/types.js';
import { write } from '../resources/write.js';
import { lowerStatement, type Phase } from '../statements/lower.js';
import { phaseOf, UNDEFINED_RESOURCE } from '../statements/phase.js';
import type { Principal } from '../statements/principal.js';
import { NO_PROPERTIES, withPropertyLists } from '../statements/property-lists.js';
import { ATTACH, type PropertyList, type Statement } from '../statements/statement.js';
import type { Question } from '../statements/statements.js';
import { verdictOf, type Observer } from './audit/observer.js';
import { checkObject } from './decide.js';
import type { Policy } from './policy.js';
import type { Grant } from './types.js';

/** What a grant needs of its caller. */
export interface GrantCaller {
  readonly policy: Policy;
  readonly observer: Observer | undefined;
  ownRightsOn(replay?: Replay): RightsOn;
  under(candidate: Policy): { grantFor(question: Question): StatementGrant | undefined };
}

/** What an allow statement gives a caller. Its public face is `Grant`. */
export class StatementGrant implements Grant {
  readonly #caller: GrantCaller;
  readonly #principal: Principal;
  readonly #question: Question;
  readonly #statement: Statement;

  constructor(caller: GrantCaller, principal: Principal, question: Question, statement: Statement) {
    this.#caller = caller;
    this.#principal = principal;
    this.#question = question;
    this.#statement = statement;
  }

  get statement(): string {
    return this.#statement.id;
  }

  allows(stored?: Target | null, next?: Target | null): boolean {
    if (stored != null) checkObject(stored, 'target');
    const allowed = this.holds(...phaseOf(this.#question.action, stored, next));
    this.emitDecision(allowed, stored);
    return allowed;
  }

  filter(resource?: Resource): Filter {
    return residual(this.#condition('stored'), this.#begin(undefined), resource);
  }

  allowsAttach(relation: string, source: Target, related: Target | null | undefined): boolean {
    checkObject(source, 'target');
    return this.attachments()
      .filter(({ attachment }) => attachment?.relation === '*' || attachment?.relation === relation)
      .every((statement) => this.passes(statement, source, related));
  }

  read(value: object, resource = UNDEFINED_RESOURCE): Fields {
    const isStored = this.#answersWithStored(resource) || isIdentified(value);
    const lists = isStored && this.mayRead(resource, value) === false ? [NO_PROPERTIES] : [];
    return read(resource, value, {
      limits: this.#caller.policy.limits,
      rightsOn: (replay) => withPropertyLists(this.rightsOn(replay, resource), undefined, lists),
    });
  }

  write<Model>(request: Write, resource: Resource = UNDEFINED_RESOURCE): Change<Model> {
    try {
      const change = this.check(request, resource);
      this.emitDecision(true, request.stored);
      return change as Change<Model>;
    } catch (error) {
      if (error instanceof ForbiddenError)
        this.emitDecision(false, request.stored, error.properties);
      throw error;
    }
  }

  /** As `write`, without a `decision` event. */
  check(request: Write, resource: Resource, replay?: Replay): Change {
    const refuse = (): ForbiddenError => new ForbiddenError({ action: this.#question.action });
    const stored =
      request.mode === 'create' ? undefined : request.stored && resource.target(request.stored);
    // This comes first, so that an error about the body reveals nothing of a forbidden resource.
    if (stored && this.outcome('before', stored) !== TRUE) throw refuse();
    const isUnreadable =
      stored && request.stored && this.mayRead(resource, request.stored) === false;
    const rightsOn = isUnreadable ? withoutRead(this.rightsOn(replay)) : this.rightsOn(replay);
    const change = write(resource, request, rightsOn, this.#caller.policy);
    const filled = !stored && request.stored ? storedFields(resource, request.stored) : {};
    // The value comes last, since a meta property that was sent stays in it as it was sent.
    const next = resource.target(
      withAmbiguousColumnsUnknown(resource, { ...filled, ...change.value }, change.data),
    );
    if (stored ? this.holds('update', { stored, next }) : this.holds('stored', next)) return change;
    throw refuse();
  }

  /** Whether the statement's conditions hold. Shadow policies are asked the same. */
  holds(phase: Phase, target: Target | undefined): boolean {
    const allowed = this.outcome(phase, target) === TRUE;
    const about = {
      ...this.#question,
      target: phase === 'update' && target ? (lookup(target, 'stored') as Target) : target,
    };
    this.#caller.observer?.compare('statement', about, allowed, (candidate) =>
      verdictOf(this.#under(candidate)?.outcome(phase, target) ?? 0),
    );
    return allowed;
  }

  outcome(phase: Phase, target: Target | undefined): Outcome {
    const outcome = this.#evaluate(this.#statement, this.#condition(phase), target);
    // With a target, an unknown outcome comes from an unreadable value, so it is a final denial.
    return target === undefined || outcome === TRUE ? outcome : FALSE;
  }

  /** Raises the `decision` event. */
  emitDecision(
    allowed: boolean,
    target: Target | null | undefined,
    properties?: readonly string[],
  ): void {
    const { id, location } = this.#statement;
    this.#caller.observer?.emit(
      'statement',
      { ...this.#question, target },
      allowed,
      { name: id, ...location },
      properties,
    );
  }

  attachments(): Statement[] {
    const { statements, unreadableLog } = this.#caller.policy;
    return statements.attachments(this.#principal, this.#question.path, unreadableLog);
  }

  /**
   * Whether one attach statement accepts a relation. A missing `related` is refused under a deny
   * too, since otherwise a refusal would reveal that the object exists.
   */
  passes(statement: Statement, source: Target, related: Target | null | undefined): boolean {
    if (related == null) return false;
    checkObject(related, 'target');
    const condition = lowerStatement(statement, ATTACH, this.#principal.token_scope, 'attach');
    const outcome = this.#evaluate(statement, condition, { source, related });
    if (statement.effect === 'allow') return outcome === TRUE;
    return this.#caller.policy.deniesIfUnknown ? outcome === FALSE : outcome !== TRUE;
  }

  /** Whether the statement itself has a property list. */
  hasList(): boolean {
    return this.#statement.properties !== undefined;
  }

  /** Whether a whitelist limits what may be written or, if `shown` is given, what is read of it. */
  hasWhitelist(shown?: object): boolean {
    const lists = [
      this.#statement.properties,
      ...(shown ? this.#shown(UNDEFINED_RESOURCE, shown) : []),
    ];
    return lists.some((list) => list?.kind === 'only');
  }

  /** @param own The resource of the path. Its lists say nothing of what a relation leads to. */
  rightsOn(replay?: Replay, own?: Resource): RightsOn {
    const protections = this.#caller.ownRightsOn(replay);
    const base: RightsOn = (resource, stored, underWay) =>
      resource === UNDEFINED_RESOURCE
        ? { may: () => true, mayAs: () => true, allows: () => false }
        : protections(resource, stored, underWay);
    const live: RightsOn = (resource, stored, underWay) =>
      (own && !isOrBelongsTo(own, resource)
        ? base
        : withPropertyLists(base, this.#statement.properties, this.#shown(resource, stored)))(
        resource,
        stored,
        underWay,
      );
    return (
      this.#caller.observer?.shadowed(live, (candidate, offline) =>
        this.#under(candidate)?.rightsOn(offline, own),
      ) ?? live
    );
  }

  /**
   * Whether an object meets the conditions of the caller's read statement, after any other action.
   * It is `undefined` if there is no such statement.
   */
  mayRead(resource: Resource, value: object): boolean | undefined {
    if (this.#question.action === 'read') return true;
    const { own, all } = this.#readStatements(value);
    if (all.length === 0) return undefined;
    const target = resource.target(value);
    return (own ? [own] : all).every((statement) => {
      if (statement.effect !== 'allow') return false;
      const condition = lowerStatement(statement, 'read', this.#principal.token_scope, 'stored');
      return this.#evaluate(statement, condition, target) === TRUE;
    });
  }

  /** The lists of the caller's read statements, which also cut the response to any other action. */
  #shown(resource: Resource, value: object): PropertyList[] {
    if (this.#question.action === 'read') return [];
    const { all } = this.#readStatements(value);
    if (all.some(({ effect }) => effect === 'deny')) return [NO_PROPERTIES];
    if (all.length > 0) return all.flatMap(({ properties }) => properties ?? []);
    return this.#answersWithStored(resource) ? [NO_PROPERTIES] : [];
  }

  /** The read statements that apply to an object. `own` is the one for the object's own path. */
  #readStatements(value: object): { own: Statement | undefined; all: Statement[] } {
    const { action, path, about } = this.#question;
    const deciding = (one: string): Statement | undefined =>
      this.#caller.policy.statements.deciding(this.#principal, { action: 'read', path: one });
    const collection = action === 'create' ? path : about?.collection;
    const paths = new Set([path]);
    let own: Statement | undefined;
    if (collection !== undefined) {
      const id = idOf(lookup(value, 'id')) ?? about?.id;
      if (about?.id === undefined) paths.add(collection);
      if (id !== undefined) own = deciding(`${collection}/${id.replaceAll('/', '%2F')}`);
    }
    return { own, all: [...[...paths].map(deciding), own].flatMap((one) => one ?? []) };
  }

  /** The answer to a custom action, or to a POST such as a login, need not be a stored resource. */
  #answersWithStored(resource: Resource): boolean {
    const { action } = this.#question;
    if (action === 'create') return resource !== UNDEFINED_RESOURCE;
    return action === 'update' || action === 'delete';
  }

  #under(candidate: Policy): StatementGrant | undefined {
    return this.#caller.under(candidate).grantFor(this.#question);
  }

  #condition(phase: Phase): Condition {
    return lowerStatement(
      this.#statement,
      this.#question.action,
      this.#principal.token_scope,
      phase,
    );
  }

  #evaluate(statement: Statement, condition: Condition, target: Target | undefined): Outcome {
    const evaluation = this.#begin(target);
    const outcome = evaluate(condition, evaluation);
    if (evaluation.unreadable) this.#caller.policy.unreadableLog.checks(evaluation, statement);
    return outcome;
  }

  #begin(target: Target | undefined): Evaluation {
    return new Evaluation(this.#question.action, this.#principal, target);
  }
}

/** Whether an object has an `id` or a `tenant_id`, and so stands for a stored resource. */
export function isIdentified(value: object): boolean {
  return lookup(value, 'id') != null || lookup(value, 'tenant_id') != null;
}

function isOrBelongsTo(own: Resource, other: Resource): boolean {
  return own === other || (own.parent !== undefined && isOrBelongsTo(own.parent.resource, other));
}

/** For a write to an object that cannot be read, whose values a patch must not test or copy. */
function withoutRead(rightsOn: RightsOn): RightsOn {
  return (resource, stored, underWay) => {
    const rights = rightsOn(resource, stored, underWay);
    return {
      allows: (action, use) => rights.allows(action, use),
      mayAs: (operation, name, other, kind) => rights.mayAs(operation, name, other, kind),
      may: (operation, name, kind) => operation !== 'read' && rights.may(operation, name, kind),
    };
  };
}
