import { lookup } from '../base/lookup.js';
import type {
  Condition,
  Credentials,
  OnCondition,
  QuantifierCondition,
  RuleCondition,
  Target,
} from './condition.js';
import type { UnreadablePath } from './expression/describe.js';
import { MOST_VISITS, NOT_GIVEN, type Inputs } from './expression/inputs.js';
import type { Path } from './expression/syntax.js';
import { isChosen } from './expression/test.js';
import { isDate } from './expression/values.js';
import type { Outcome } from './outcome.js';
import type { Unreadable } from './unreadable.js';

/** What a custom or remote check said, or will say once `wait` is called and has resolved. */
export interface ExternalAnswer {
  outcome: Outcome;
  failure?: unknown;
  logged?: boolean;
  /** Set if it was asked under `on`, and so about another object than the decision's target. */
  isNested?: boolean;
  /** Never rejects. */
  wait?: () => Promise<void>;
}

/** The values that left one check unknown, and the rules in which it was reached. */
export interface UnreadableCheck {
  readonly values: readonly (Unreadable | UnreadablePath)[];
  readonly rules: Set<RuleCondition | undefined>;
}

/** What a decision knows beside the caller and the target. */
export interface Circumstances {
  readonly context?: object | undefined;
  /** The target as a write would leave it. */
  readonly next?: Target | undefined;
  /** Whether this is a create, so that a client has chosen the target, and `next` equals it. */
  readonly isNew?: boolean | undefined;
}

/** A `some`, an `every` or an `on` that is being evaluated, and the item that it has come to. */
export interface Scope {
  readonly node: QuantifierCondition | OnCondition;
  readonly outer: Scope | undefined;
  index: number;
  item: unknown;
}

/** The copies of checks that stand for them in one scope, and the scopes round it. */
interface ScopedChecks {
  readonly checks: Map<Condition, Condition>;
  readonly outer: Map<Condition | number, ScopedChecks>;
}

export const NO_CONTEXT: object = Object.freeze({});

/** The inputs and the working state of one decision. */
export class Evaluation implements Inputs {
  readonly context: object;
  next: Target | undefined;
  isNew: boolean;
  /** Whether `service_roles` count as roles, as they do for property protections. */
  serviceRoles = false;
  /** Whether the target may be a part of an object, so that a check on what it lacks is unknown. */
  isPartial = false;
  /** Whether custom and remote checks may be asked. If not, those without an answer are unknown. */
  mayAsk = true;
  /** Whether a check was skipped because `mayAsk` is false. */
  hasUnaskedCheck = false;
  /** The outcomes of large rules, each of which is evaluated once. */
  memo: Map<Condition, Outcome> | undefined = undefined;
  /** Keeps each custom or remote check to one call a decision. `keyOf` gives the keys. */
  answers: Map<Condition, ExternalAnswer> | undefined = undefined;
  /** The innermost rule that is being evaluated. */
  rule: RuleCondition | undefined = undefined;
  scope: Scope | undefined = undefined;
  /** The checks that met a value they could not read, for the log and for explanations. */
  unreadable: Map<Condition, UnreadableCheck> | undefined = undefined;
  /** The clock in milliseconds, once an expression has read it. */
  clock: number | undefined = undefined;
  /** The items and related objects that have been visited. */
  visited = 0;
  copies: Inputs['copies'] = undefined;
  #obstacles: Omit<UnreadablePath, 'test'>[] | undefined;
  #scoped: ScopedChecks | undefined;

  constructor(
    readonly action: string,
    readonly credentials: Credentials,
    /** Without one, every check on the target is unknown. Under `on` it is the related object. */
    public target: Target | undefined,
    circumstances?: Circumstances,
  ) {
    this.context = circumstances?.context ?? NO_CONTEXT;
    this.isNew = circumstances?.isNew ?? false;
    this.next = this.isNew ? target : circumstances?.next;
  }

  startOf(path: Path): unknown {
    if (path.item !== undefined) return this.#itemNamed(path.item);
    if (path.root === 'caller') return this.credentials;
    if (path.root === 'context') return this.context;
    const start = this[path.root];
    if (!start && path.root === 'next') this.note(path, 'next');
    return start ?? NOT_GIVEN;
  }

  now(): number {
    if (this.clock !== undefined) return this.clock;
    const given = lookup(this.context, 'now');
    return (this.clock = isDate(given) ? given.getTime() : Date.now());
  }

  visit(): boolean {
    return (this.visited += 1) <= MOST_VISITS;
  }

  /** Keeps the first obstacle of each path, until `settle` ends the check that met it. */
  note(path: Path, problem: UnreadablePath['problem'], ...values: unknown[]): void {
    const obstacles = (this.#obstacles ??= []);
    if (problem === 'limit' || !obstacles.some((one) => one.path === path))
      obstacles.push({ side: 'expression', name: path.text, path, problem, values });
  }

  /** Ends a check of an expression. The obstacles that it met count only if `isOpen`. */
  settle(check: Condition, isOpen: boolean): void {
    const obstacles = this.#obstacles;
    if (!obstacles) return;
    this.#obstacles = undefined;
    if (!isOpen) return;
    const test = check.kind === 'test' ? check : undefined;
    // The limit is the cause of a denial, whatever an earlier item has left here.
    if (obstacles.some(({ problem }) => problem === 'limit')) this.unreadable?.delete(check);
    const noted = this.unreadable?.get(check)?.values;
    this.noteUnreadable(check, noted ?? obstacles.map((one) => ({ ...one, test })));
  }

  /** Notes the values that a check could not read, and tells whether there are any. */
  noteUnreadable(check: Condition, values: UnreadableCheck['values']): boolean {
    if (values.length === 0) return false;
    const noted = this.unreadable?.get(check) ?? { values, rules: new Set() };
    noted.rules.add(this.rule);
    (this.unreadable ??= new Map()).set(check, noted);
    return true;
  }

  /** Runs `work` with an item bound to the name of a `some` or an `every`. */
  withItem<T>(node: QuantifierCondition, index: number, item: unknown, work: () => T): T {
    const outer = this.scope;
    this.scope = { node, outer, index, item };
    const result = work();
    this.scope = outer;
    return result;
  }

  /** Runs `work` with the object of an `on` as the target, and no `next`. */
  withTarget<T>(node: OnCondition, object: Target, work: () => T): T {
    const { target, next, isNew, memo, scope } = this;
    this.scope = { node, outer: scope, index: 0, item: object };
    this.isNew = isChosen(node.path, this);
    this.target = object;
    this.next = this.memo = undefined;
    const result = work();
    this.target = target;
    this.next = next;
    this.isNew = isNew;
    this.memo = memo;
    this.scope = scope;
    return result;
  }

  /**
   * What stands for a custom or remote check in `answers`: itself, or under `on` one copy for each
   * related object. That goes by the object's place, since a getter may give a new one each time.
   */
  keyOf(check: Condition): Condition {
    let { scope } = this;
    while (scope && scope.node.kind !== 'on') scope = scope.outer;
    if (!scope) return check;
    let level = (this.#scoped ??= newLevel());
    for (; scope; scope = scope.outer) level = levelFor(levelFor(level, scope.node), scope.index);
    let copy = level.checks.get(check);
    if (!copy) level.checks.set(check, (copy = { ...check }));
    return copy;
  }

  #itemNamed(name: string): unknown {
    for (let { scope } = this; scope; scope = scope.outer) {
      if (scope.node.kind !== 'on' && scope.node.name === name) return scope.item;
    }
    return NOT_GIVEN;
  }
}

function newLevel(): ScopedChecks {
  return { checks: new Map(), outer: new Map() };
}

function levelFor({ outer }: ScopedChecks, key: Condition | number): ScopedChecks {
  let level = outer.get(key);
  if (!level) outer.set(key, (level = newLevel()));
  return level;
}
