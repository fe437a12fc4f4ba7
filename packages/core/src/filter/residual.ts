import { itemsOf, lookup } from '../base/lookup.js';
import type {
  Condition,
  GroupCondition,
  PropertyCondition,
  RoleCondition,
  RuleCondition,
  TemplateCheck,
} from '../condition/condition.js';
import { credentialRoot, textsAt } from '../condition/credentials.js';
import { evaluate } from '../condition/evaluate.js';
import type { Evaluation } from '../condition/evaluation.js';
import { slotsOf } from '../condition/kinds.js';
import { ABORT, FALSE, TRUE, UNKNOWN } from '../condition/outcome.js';
import {
  SINGULAR_ROLE,
  unconfirmedRoles,
  unreadableCredential,
  unreadableRoles,
  type Unreadable,
} from '../condition/unreadable.js';
import type { Resource } from '../resources/types.js';
import { Algebra, ALL, NONE } from './algebra.js';
import type { Filter } from './filter.js';
import { OPERATOR_FILTERS } from './operators.js';
import { SlotFilters } from './slot-filters.js';

/** The rows for which a condition is surely true, is surely false, and may abort the decision. */
interface RowSets {
  readonly yes: Filter;
  readonly no: Filter;
  readonly abort: Filter;
}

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
  return new Residual(evaluation, resource).rows(condition).yes;
}

class Residual {
  readonly #algebra = new Algebra();
  readonly #filters: SlotFilters;
  readonly #known = new Map<Condition, RowSets>();

  constructor(
    readonly evaluation: Evaluation,
    resource: Resource | undefined,
  ) {
    this.#filters = new SlotFilters(this.#algebra, resource);
  }

  rows(condition: Condition): RowSets {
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
      case 'same':
      case 'remote':
        return this.#external(condition.text);
      case 'custom':
        // A check that answers without looking at the target is the same for every row.
        return (evaluate(condition, this.evaluation) & UNKNOWN) === UNKNOWN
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

  /** Order matters, as in the evaluator: a part counts only for rows where none before it aborts. */
  #group({ kind, conditions }: GroupCondition): RowSets {
    const algebra = this.#algebra;
    const [ends, goesOn]: [Filter[], Filter[]] = [[], []];
    let abort = NONE;
    for (const condition of conditions) {
      const rows = kind === 'or' ? this.rows(condition) : flip(this.rows(condition));
      const ending = algebra.and(algebra.not(abort), rows.yes);
      if (rows.abort !== NONE) {
        abort = algebra.or(abort, algebra.and(algebra.not(algebra.group('or', ends)), rows.abort));
      }
      ends.push(ending);
      goesOn.push(rows.no);
      if (rows.yes === ALL || abort === ALL) break;
    }
    const rows = { yes: algebra.group('or', ends), no: algebra.group('and', goesOn), abort };
    return kind === 'or' ? rows : flip(rows);
  }

  #property({ slot, operator, negated, values, text }: PropertyCondition): RowSets {
    const [algebra, filters] = [this.#algebra, this.#filters];
    const tested = OPERATOR_FILTERS[operator](filters, slot, values);
    if (!tested) return this.#external(text);
    const { holds, unknown } = tested;
    const single = filters.isOfType(slot, 'string', 'number', 'boolean');
    const yes = negated ? algebra.and(single, algebra.not(holds), algebra.not(unknown)) : holds;
    const no = algebra.not(algebra.or(yes, unknown, filters.isOfType(slot, 'other')));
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
        const isNoNumber = filters.isOfType(slot, 'null', 'string', 'other');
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
    const outcome = evaluate(condition, this.evaluation);
    const rowsIf = (holds: boolean): Filter => (holds ? ALL : NONE);
    return {
      yes: rowsIf(outcome === TRUE),
      no: rowsIf(outcome === FALSE),
      abort: rowsIf(outcome === ABORT),
    };
  }

  #exactly(yes: Filter): RowSets {
    return { yes, no: this.#algebra.not(yes), abort: NONE };
  }

  #external(text: string): RowSets {
    return this.#exactly(this.#algebra.leaf({ kind: 'external', text }));
  }
}

function flip({ yes, no, abort }: RowSets): RowSets {
  return { yes: no, no: yes, abort };
}
