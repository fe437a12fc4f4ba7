import type { Replay } from '../condition/conclude.js';
import { group, type Condition, type Target } from '../condition/condition.js';
import { evaluate } from '../condition/evaluate.js';
import { Evaluation } from '../condition/evaluation.js';
import { explainCondition } from '../condition/explain.js';
import { lookup } from '../condition/lookup.js';
import { TRUE, type Outcome } from '../condition/outcome.js';
import { idOf } from '../condition/text.js';
import { ForbiddenError } from '../errors/request-error.js';
import type { Filter } from '../filter/filter.js';
import { residual } from '../filter/residual.js';
import { defineResource } from '../resources/define.js';
import { storedFields, type Fields } from '../resources/fields.js';
import { read, type RightsOn } from '../resources/read.js';
import type { Change, Resource, Write } from '../resources/types.js';
import { write } from '../resources/write.js';
import { lowerStatement, type Phase } from '../statements/lower.js';
import type { Principal } from '../statements/principal.js';
import { NOTHING, withLists } from '../statements/property-lists.js';
import { ATTACH, type PropertyList, type Statement } from '../statements/statement.js';
import type { Question } from '../statements/statements.js';
import { checkObject } from './decide.js';
import { explanationOf, type Explanation } from './explanation.js';
import type { Policy } from './policy.js';
import type { Grant } from './types.js';

/** Stands for any object where the app has defined no resource. Protections do not apply to it. */
export const UNDEFINED_RESOURCE = defineResource({
  name: 'resource',
  core: ['id', 'tenant_id', 'domain_id'],
});

/** One caller, as statements see them. */
export interface Asker {
  readonly policy: Policy;
  readonly principal: Principal;
  rightsOn(replay?: Replay): RightsOn;
}

/** What an allow statement gives a caller. Its public face is `Grant`. */
export class StatementGrant implements Grant {
  readonly #asker: Asker;
  readonly #question: Question;
  readonly #statement: Statement;

  constructor(asker: Asker, question: Question, statement: Statement) {
    this.#asker = asker;
    this.#question = question;
    this.#statement = statement;
  }

  get statement(): string {
    return this.#statement.id;
  }

  /** Whether the statement itself has a property list. */
  hasList(): boolean {
    return this.#statement.properties !== undefined;
  }

  /** Whether only listed properties may be written, or with `shown` may be seen of that. */
  hasWhitelist(shown?: object): boolean {
    const lists = [
      this.#statement.properties,
      ...(shown ? this.#shown(UNDEFINED_RESOURCE, shown) : []),
    ];
    return lists.some((list) => list?.kind === 'only');
  }

  allows(stored?: Target | null, next?: Target | null): boolean {
    return this.outcome(...phaseOf(this.#question, stored, next)) === TRUE;
  }

  filter(resource?: Resource): Filter {
    const evaluation = new Evaluation(this.#question.action, this.#asker.principal, undefined);
    return residual(this.condition('stored'), evaluation, resource);
  }

  outcome(phase: Phase, target: Target | undefined): Outcome {
    const { principal } = this.#asker;
    return evaluate(
      this.condition(phase),
      new Evaluation(this.#question.action, principal, target),
    );
  }

  condition(phase: Phase): Condition {
    return lowerStatement(
      this.#statement,
      this.#question.action,
      this.#asker.principal.token_scope,
      phase,
    );
  }

  allowsAttach(relation: string, source: Target, related: Target | null | undefined): boolean {
    checkObject(source, 'target');
    const statements = this.attachments().filter(({ attachment }) =>
      ['*', relation].includes(attachment?.relation ?? ''),
    );
    return statements.every((statement) => this.passes(statement, source, related));
  }

  attachments(): Statement[] {
    return this.#asker.policy.statements.attachments(this.#asker.principal, this.#question.path);
  }

  /** What is missing is refused under a deny too, or the refusal would show that the other exists. */
  passes(statement: Statement, source: Target, related: Target | null | undefined): boolean {
    if (related == null) return false;
    checkObject(related, 'target');
    const { principal } = this.#asker;
    const condition = lowerStatement(statement, ATTACH, principal.token_scope, 'attach');
    const holds =
      evaluate(condition, new Evaluation(ATTACH, principal, { source, related })) === TRUE;
    return holds === (statement.effect === 'allow');
  }

  read(value: object, resource = UNDEFINED_RESOURCE): Fields {
    return read(resource, value, this.rightsOn());
  }

  write(request: Write, resource = UNDEFINED_RESOURCE, replay?: Replay): Change {
    const refuse = (): ForbiddenError => new ForbiddenError({ action: this.#question.action });
    const stored =
      request.mode === 'create' ? undefined : request.stored && resource.target(request.stored);
    // First, so that no answer about the body tells anything of a resource that is closed.
    if (stored && this.outcome('before', stored) !== TRUE) throw refuse();
    const change = write(resource, request, this.rightsOn(replay), this.#asker.policy.limits);
    if (!stored) {
      const filled = request.stored ? storedFields(resource, request.stored) : {};
      if (this.allows(resource.target({ ...change.value, ...filled }))) return change;
    } else if (
      this.outcome(...phaseOf(this.#question, stored, resource.target(change.value), true)) === TRUE
    ) {
      return change;
    }
    throw refuse();
  }

  rightsOn(replay?: Replay): RightsOn {
    const protections = this.#asker.rightsOn(replay);
    const base: RightsOn = (resource, stored) =>
      resource === UNDEFINED_RESOURCE
        ? { may: () => true, allows: () => false }
        : protections(resource, stored);
    return (resource, stored) =>
      withLists(base, this.#statement.properties, this.#shown(resource, stored))(resource, stored);
  }

  /** The lists of the caller's read statements, which also cut the response to any other action. */
  #shown(resource: Resource, value: object): PropertyList[] {
    const { action, path } = this.#question;
    if (action === 'read') return [];
    // What a create makes is read at a path of its own, which may have its own statement.
    const id = action === 'create' ? idOf(lookup(value, 'id')) : undefined;
    const paths = id === undefined ? [path] : [path, `${path}/${id.replaceAll('/', '%2F')}`];
    const { policy, principal } = this.#asker;
    const found = paths.flatMap(
      (one) => policy.statements.deciding(principal, { action: 'read', path: one }) ?? [],
    );
    if (found.some(({ effect }) => effect === 'deny')) return [NOTHING];
    if (found.length > 0) return found.flatMap(({ properties }) => properties ?? []);
    // The answer to a custom action, or to a POST such as a login, is not a stored resource.
    const isStored =
      action === 'update' ||
      action === 'delete' ||
      (action === 'create' && resource !== UNDEFINED_RESOURCE);
    return isStored ? [NOTHING] : [];
  }
}

/** `next` is the update, or with `isWhole` its result, which lacks what the update removed. */
function phaseOf(
  { action }: Question,
  stored?: Target | null,
  next?: Target | null,
  isWhole = false,
): [Phase, Target | undefined] {
  if (stored == null) return ['stored', undefined];
  checkObject(stored, 'target');
  if (next == null || action === 'create') return ['stored', stored];
  checkObject(next, 'target');
  if (isWhole) return ['update', { stored, next }];
  const result = new Map<string, unknown>();
  for (const fields of [stored, next].map((one) => UNDEFINED_RESOURCE.target(one))) {
    for (const name of Object.getOwnPropertyNames(fields)) {
      if (fields[name] !== undefined) result.set(name, fields[name]);
    }
  }
  return ['update', { stored, next: result }];
}

export function explainGrant(
  asker: Asker | undefined,
  question: Question,
  stored?: Target | null,
  next?: Target | null,
): Explanation {
  const label = `${question.action} ${question.path}`;
  const statement = asker?.policy.statements.deciding(asker.principal, question);
  if (!asker || !statement) {
    const text = asker
      ? 'no statement matches'
      : 'the credentials have roles, a tenant or a domain of the wrong shape';
    return explanationOf(label, { text, result: 'fail', children: [] });
  }
  const [phase, target] = phaseOf(question, stored, next);
  const { id, location, callers, effect, path } = statement;
  const condition = group('and', [
    callers,
    { kind: 'constant', value: true, text: `path: ${path?.written ?? 'any'}` },
    effect === 'deny'
      ? { kind: 'constant', value: false, text: 'effect: deny' }
      : new StatementGrant(asker, question, statement).condition(phase),
  ]);
  const root: Condition = {
    kind: 'rule',
    name: id,
    text: `statement ${id}`,
    location,
    condition,
    size: 1,
  };
  return explanationOf(
    label,
    explainCondition(root, new Evaluation(question.action, asker.principal, target)),
  );
}
