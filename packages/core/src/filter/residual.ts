import { itemsOf, lookup } from '../base/lookup.js';
import type {
  Condition,
  GroupCondition,
  OnCondition,
  QuantifierCondition,
  StatementValue,
  PropertyCondition,
  RoleCondition,
  RuleCondition,
  TemplateCheck,
} from '../condition/condition.js';
import { credentialRoot, textsAt } from '../condition/credentials.js';
import { abortAtLimit, evaluatePart } from '../condition/evaluate.js';
import type { Evaluation } from '../condition/evaluation.js';
import { readList } from '../condition/expression/read.js';
import { pathsOf, slotsOf } from '../condition/kinds.js';
import { UNKNOWN, WAITING } from '../condition/outcome.js';
import {
  SINGULAR_ROLE,
  unconfirmedRoles,
  unreadableCredential,
  unreadableRoles,
  type Unreadable,
} from '../condition/unreadable.js';
import type { Resource } from '../resources/types.js';
import { Algebra, NONE } from './algebra.js';
import { ExpressionFilters, isOfRow } from './expression-filters.js';
import type { Filter } from './filter.js';
import { flip, RowJoin, rowsOfOutcome, type RowSets } from './row-sets.js';
import { SlotFilters } from './slot-filters.js';

/** For one caller, how a check depends on the text of its filled template. */
interface Texts {
  /** The check is true for these. */
  readonly texts: readonly string[];
  /** The texts for which it is unknown or aborts. `all` is every text that is not in `texts`. */
  readonly faulty: readonly string[] | 'all';
  readonly cause?: Unreadable | undefined;
}

/** Partly evaluates a condition: with the caller known and no target, a filter on rows is left. */
export function residual(
  condition: Condition,
  evaluation: Evaluation,
  resource?: Resource,
): Filter {
  evaluation.visited = 0;
  return new Residual(evaluation, resource).rows(condition).yes;
}

class Residual {
  readonly #algebra: Algebra;
  readonly #filters: SlotFilters;
  readonly #expressions: ExpressionFilters;
  readonly #known = new Map<Condition, RowSets>();
  /** This one and those for the rules under `on`, by the resource of their row, if it has one. */
  readonly #byResource: Map<Resource | undefined, Residual>;

  constructor(
    readonly evaluation: Evaluation,
    resource: Resource | undefined,
    algebra = new Algebra(),
    byResource = new Map<Resource | undefined, Residual>(),
  ) {
    this.#algebra = algebra;
    this.#filters = new SlotFilters(algebra, resource);
    this.#expressions = new ExpressionFilters(algebra, this.#filters, evaluation);
    this.#byResource = byResource.set(resource, this);
  }

  rows(condition: Condition): RowSets {
    // Inside `some` and `every` it may read the item, which a rule cannot.
    if (this.evaluation.scope && condition.kind !== 'rule') return this.#compute(condition);
    let rows = this.#known.get(condition);
    if (!rows) this.#known.set(condition, (rows = this.#compute(condition)));
    return rows;
  }

  #compute(condition: Condition): RowSets {
    switch (condition.kind) {
      case 'rule':
        return this.#rule(condition);
      case 'not':
        return flip(this.rows(condition.condition));
      case 'and':
      case 'or':
        return this.#group(condition);
      case 'role':
      case 'target':
      case 'compare':
        return slotsOf(condition).length > 0 ? this.#filled(condition) : this.#decided(condition);
      case 'property':
        return this.#property(condition);
      case 'present':
        return flip(this.#exactly(this.#filters.isOfType(condition.slot, 'missing', 'null')));
      case 'test':
        return pathsOf(condition).some(isOfRow)
          ? this.#expressions.test(condition)
          : this.#decided(condition);
      case 'some':
      case 'every':
        return this.#items(condition);
      case 'on':
        return this.#on(condition);
      case 'same':
      case 'remote':
        return this.#external(condition.text);
      case 'custom':
        // A check that answers without looking at the target is the same for every row.
        return (evaluatePart(condition, this.evaluation) & UNKNOWN) === UNKNOWN
          ? this.#external(condition.text)
          : this.#decided(condition);
      case 'constant':
      case 'fault':
      case 'scope':
      case 'credential':
      case 'pattern':
        return this.#decided(condition);
    }
  }

  #rule(rule: RuleCondition): RowSets {
    const outer = this.evaluation.rule;
    this.evaluation.rule = rule;
    const rows = this.rows(rule.condition);
    this.evaluation.rule = outer;
    return rows;
  }

  #group({ kind, conditions }: GroupCondition): RowSets {
    const join = new RowJoin(this.#algebra, kind);
    for (const condition of conditions) if (!join.add(this.rows(condition))) break;
    return join.rows;
  }

  /** A list of the caller's is known, so it is written out an item at a time. */
  #items(node: QuantifierCondition): RowSets {
    const { evaluation } = this;
    const body = (): RowSets => this.rows(node.condition);
    if (isOfRow(node.list)) return this.#expressions.items(node, body);
    const items = readList(node.list, evaluation);
    evaluation.settle(node, true);
    if (!items) return rowsOfOutcome(UNKNOWN);
    const join = new RowJoin(this.#algebra, node.kind === 'some' ? 'or' : 'and');
    for (const [index, item] of items.entries()) {
      const rows = evaluation.visit()
        ? evaluation.withItem(node, index, item, body)
        : rowsOfOutcome(abortAtLimit(node, evaluation));
      if (!join.add(rows)) break;
    }
    return join.rows;
  }

  #on(node: OnCondition): RowSets {
    if (isOfRow(node.path)) {
      const resource = this.#expressions.resourceAt(node.path);
      const related =
        this.#byResource.get(resource) ??
        new Residual(this.evaluation, resource, this.#algebra, this.#byResource);
      return this.#expressions.related(node, related.rows(node.condition));
    }
    const outcome = evaluatePart(node, this.evaluation);
    const isOpen = outcome & WAITING || (outcome === UNKNOWN && this.evaluation.hasUnaskedCheck);
    return isOpen ? this.#external(node.text) : rowsOfOutcome(outcome);
  }

  #property({ slot, negated, values }: PropertyCondition): RowSets {
    const [algebra, filters] = [this.#algebra, this.#filters];
    const holds = filters.isOneOf(slot, values.flatMap(valuesThatMatch));
    const single = filters.isOfType(slot, 'string', 'number', 'boolean');
    const yes = negated ? algebra.and(single, algebra.not(holds)) : holds;
    const no = algebra.not(algebra.or(yes, filters.isOfType(slot, 'other')));
    return { yes, no, abort: NONE };
  }

  #filled(check: TemplateCheck): RowSets {
    const [algebra, filters] = [this.#algebra, this.#filters];
    const template = check.kind === 'role' ? check.role : check.template;
    const { texts, faulty, cause } = this.#textsFor(check);
    if (cause && check.onFault === 'unknown') this.evaluation.noteUnreadable(check, [cause]);
    const yes = filters.filledTo(template, texts, check.kind === 'role');
    let fault = filters.filledTo(template, faulty === 'all' ? [] : faulty, check.kind === 'role');
    if (yes === undefined || fault === undefined) return this.#external(check.text);

    // The slots are filled in order: a missing one makes the check false, and a wrong one a fault.
    const slots = slotsOf(check);
    const given = slots.map((slot) => algebra.not(filters.isOfType(slot, 'missing')));
    const knowsOther = check.onFault === 'abort' || (check.kind === 'target' && check.isNullTest);
    for (const [at, slot] of slots.entries()) {
      if (slot.format === 'integer') {
        const isNoNumber = algebra.or(
          filters.isOfType(slot, 'null', 'string', 'other'),
          filters.isOneOf(slot, [Infinity, -Infinity]),
        );
        fault = algebra.or(fault, algebra.and(...given.slice(0, at), isNoNumber));
      } else if (!knowsOther) {
        const rest = given.filter((one) => one !== given[at]);
        fault = algebra.or(fault, algebra.and(...rest, filters.isOfType(slot, 'other')));
      }
    }
    if (faulty === 'all' || template.flaw === 'fault')
      fault = algebra.or(fault, algebra.and(...given, algebra.not(yes)));
    const no = algebra.and(algebra.not(yes), algebra.not(fault));
    return { yes, no, abort: check.onFault === 'abort' ? fault : NONE };
  }

  #textsFor(check: TemplateCheck): Texts {
    const { credentials } = this.evaluation;
    if (check.kind === 'target') return { texts: check.oneOf, faulty: [] };
    if (check.kind === 'role') return this.#roles(check);
    const { credential, onFault } = check;
    const { texts, faulty } = textsAt(credentials, check);
    const cause =
      onFault === 'unknown'
        ? unreadableCredential(credentials, credential, credentialRoot(credentials, credential))
        : undefined;
    return { texts, faulty: faulty || cause ? 'all' : [], cause };
  }

  #roles({ onFault }: RoleCondition): Texts {
    const { credentials } = this.evaluation;
    const cause = unreadableRoles(credentials, 'roles');
    if (cause) return { texts: [], faulty: 'all', cause };
    const held = lookup(credentials, 'roles');
    const names = (held === undefined ? [] : (itemsOf(held) ?? [held])) as readonly string[];
    if (names.length > 0) return { texts: names.map((role) => role.toLowerCase()), faulty: [] };
    const roles = onFault === 'unknown' ? unconfirmedRoles(credentials) : [];
    if ('problem' in roles) return { texts: [], faulty: 'all', cause: roles };
    return { texts: [], faulty: roles, cause: roles.length > 0 ? SINGULAR_ROLE : undefined };
  }

  #decided(condition: Condition): RowSets {
    return rowsOfOutcome(evaluatePart(condition, this.evaluation));
  }

  #exactly(yes: Filter): RowSets {
    return { yes, no: this.#algebra.not(yes), abort: NONE };
  }

  #external(text: string): RowSets {
    return this.#exactly(this.#algebra.leaf({ kind: 'external', text }));
  }
}

/** A filter compares by type, where to a statement 0 and 1 are booleans too. */
function valuesThatMatch(value: StatementValue): StatementValue[] {
  if (typeof value === 'boolean') return [value, Number(value)];
  return value === 0 || value === 1 ? [value, Boolean(value)] : [value];
}
