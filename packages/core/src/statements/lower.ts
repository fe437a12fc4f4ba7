import {
  ALWAYS,
  group,
  NEVER,
  type Condition,
  type Slot,
  type StatementValue,
} from '../condition/condition.js';
import { ANY_ACTION, ATTACH, type Clause, type Clauses, type Statement } from './statement.js';

/**
 * What a lowered condition is asked about:
 * - `stored`: one resource, which an update leaves as it is
 * - `before`: one resource, with an update still to come that may go anywhere
 * - `update`: `{ stored, next }`
 * - `attach`: `{ source, related }`
 */
export type Phase = 'stored' | 'before' | 'update' | 'attach';

/** Clients can influence the action and the scope, so the cache of a statement is bounded. */
const MOST_CACHED = 64;
const cache = new WeakMap<Statement, Map<string, Condition>>();

/** The conditions of a statement, for one action and one scope of the caller. */
export function lowerStatement(
  statement: Statement,
  action: string,
  scope: string | undefined,
  phase: Phase,
): Condition {
  const lowered = cache.get(statement) ?? new Map<string, Condition>();
  const key = `${phase} ${scope} ${action}`;
  let condition = lowered.get(key);
  if (condition) return condition;
  if (phase === 'attach') condition = lowerAttachment(statement, scope);
  else {
    const lowering = new ClauseLowering(
      statement.condition,
      action,
      scope,
      phase === 'update' ? 'stored' : undefined,
    );
    condition =
      phase === 'update'
        ? lowering.update()
        : lowering.all(phase === 'stored' && action === 'update');
  }
  if (lowered.size >= MOST_CACHED) lowered.clear();
  cache.set(statement, lowered.set(key, condition));
  return condition;
}

/** What must hold under an allow statement, and what must not under a deny. */
function lowerAttachment(
  { effect, condition, attachment }: Statement,
  scope: string | undefined,
): Condition {
  if (!attachment) return NEVER;
  return group(
    'and',
    [
      new ClauseLowering(condition, ATTACH, scope, 'source').all(false),
      new ClauseLowering(attachment.target, ATTACH, scope, 'related').all(false),
      ...(effect === 'deny' || attachment.skipsTenancy ? [] : [SAME_TENANCY]),
    ].filter((one) => one !== ALWAYS),
  );
}

/** Which object of a target with two. */
type TargetSide = 'stored' | 'next' | 'source' | 'related' | undefined;

class ClauseLowering {
  /** Where the next value of a transition is. Absent while any will do. */
  #next: { readonly side: TargetSide } | undefined;
  readonly #ownerships = new Map<string, Condition>();

  constructor(
    readonly written: Clauses,
    readonly action: string,
    readonly scope: string | undefined,
    readonly side: TargetSide,
  ) {}

  all(staysAsItIs: boolean): Condition {
    if (staysAsItIs) this.#next = { side: this.side };
    return this.#group('and', this.written.clauses) ?? ALWAYS;
  }

  update(): Condition {
    this.#next = { side: 'next' };
    const condition = this.all(false);
    if (this.#ownerships.size === 0) return condition;
    // Another branch of an `or` may admit the update, but never a move to another tenant.
    const stays = group(
      'and',
      ['tenant_id', 'domain_id'].map((name) => same('stored', 'next', name)),
    );
    const keepsOwner = namedCondition(
      'keeps its owner',
      group('or', [stays, ...this.#ownerships.values()]),
    );
    return group('and', [condition, keepsOwner]);
  }

  /** `undefined` if every clause is for another action, which is neither true nor false. */
  #group(kind: 'and' | 'or', clauses: readonly Clause[]): Condition | undefined {
    const conditions = clauses.flatMap((clause) => this.#clause(clause) ?? []);
    if (conditions.length > 0) return group(kind, conditions);
    return kind === 'or' ? NEVER : undefined;
  }

  #clause(clause: Clause): Condition | undefined {
    switch (clause.kind) {
      case 'and':
      case 'or':
        return this.#group(clause.kind, clause.clauses);
      case 'for':
        return clause.action === this.action ? this.#clause(clause.clause) : undefined;
      case 'match':
        return match(this.side, clause.property, clause.negated, clause.values);
      case 'transition': {
        const next = this.#next;
        const steps = clause.steps.map(({ from, to }) =>
          group('and', [
            match(this.side, clause.property, false, from),
            ...(next ? [match(next.side, clause.property, false, to)] : []),
          ]),
        );
        return group('or', steps);
      }
      case 'same_tenancy':
        return SAME_TENANCY;
      case 'is_owner':
      case 'is_domain_owner': {
        const known = this.#ownerships.get(clause.kind);
        if (known) return known;
        const sides: TargetSide[] = this.side === 'stored' ? ['stored', 'next'] : [this.side];
        const each = sides.map((side) =>
          clause.kind === 'is_owner' ? this.#owns(side) : this.#inDomain(side),
        );
        const condition = namedCondition(
          clause.kind,
          group('and', each),
          1 + this.written.shares.length,
        );
        this.#ownerships.set(clause.kind, condition);
        return condition;
      }
    }
  }

  #owns(side: TargetSide): Condition {
    if (this.scope !== 'tenant') return this.#inDomain(side);
    const shares = this.written.shares
      .filter(({ action }) => action === ANY_ACTION || action === this.action)
      .flatMap(({ property, value }): Condition[] => {
        const share: Condition = {
          kind: 'target',
          text: `belongs_to ${value}`,
          template: { parts: [slot(side, property)] },
          oneOf: [value],
          onFault: 'unknown',
        };
        if (property === 'tenant_id') return [share];
        // A client could send the name beside the id of any other tenant.
        if (this.action === 'create') return [];
        return [side === 'next' ? group('and', [share, same('stored', side, 'tenant_id')]) : share];
      });
    return group('and', [
      group('or', [isCallers(side, 'tenant_id', 'project_id'), ...shares]),
      group('or', [isAbsent(side, 'domain_id'), this.#inDomain(side)]),
    ]);
  }

  #inDomain(side: TargetSide): Condition {
    if (this.scope === 'tenant' || this.scope === 'domain')
      return isCallers(side, 'domain_id', 'project_domain_id');
    const value = this.scope === 'admin';
    return {
      kind: 'constant',
      value,
      text: value ? 'the scope is admin' : 'the caller has no tenant, domain or admin scope',
    };
  }
}

const SAME_TENANCY = namedCondition(
  'same_tenancy',
  group('and', [
    same('source', 'related', 'tenant_id'),
    group('or', [
      isAbsent('source', 'domain_id'),
      isAbsent('related', 'domain_id'),
      same('source', 'related', 'domain_id'),
    ]),
  ]),
);

function slot(side: TargetSide, name: string): Slot {
  return side
    ? { name: `${side}.${name}`, path: [side, name], format: 'id' }
    : { name, format: 'id' };
}

function namedCondition(name: string, condition: Condition, size = 1): Condition {
  return { kind: 'rule', name, text: name, condition, size };
}

function match(
  side: TargetSide,
  name: string,
  negated: boolean,
  values: readonly StatementValue[],
): Condition {
  const read = slot(side, name);
  const text = `${read.name} ${negated ? 'neq' : 'eq'} ${JSON.stringify(values.length === 1 ? values[0] : values)}`;
  return { kind: 'property', text, slot: read, negated, values };
}

function isCallers(side: TargetSide, name: string, credential: string): Condition {
  const read = slot(side, name);
  return {
    kind: 'compare',
    text: `${read.name} is the caller's`,
    credential: { names: [credential], path: [] },
    template: { parts: [read] },
    nullMatches: false,
    onFault: 'unknown',
  };
}

function isAbsent(side: TargetSide, name: string): Condition {
  const read = slot(side, name);
  return { kind: 'not', condition: { kind: 'present', text: `${read.name} is set`, slot: read } };
}

function same(left: TargetSide, right: TargetSide, name: string): Condition {
  return { kind: 'same', text: `the same ${name}`, slots: [slot(left, name), slot(right, name)] };
}
