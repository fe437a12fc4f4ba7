import type {
  CompareCondition,
  Condition,
  GroupCondition,
  RoleCondition,
  TargetCondition,
} from '../condition/condition.js';
import { textsAt } from '../condition/credentials.js';
import { evaluate } from '../condition/evaluate.js';
import type { Evaluation } from '../condition/evaluation.js';
import { ABORT, FALSE, TRUE, UNKNOWN } from '../condition/outcome.js';
import { itemsOf, lookup } from '../condition/lookup.js';
import { slotsOf } from '../condition/template.js';
import type { Resource } from '../resources/types.js';
import { Algebra, ALL, NONE } from './algebra.js';
import type { Filter } from './filter.js';
import { Solver } from './solve.js';

/** The rows for which a condition is surely true, is surely false, and may abort the decision. */
interface Rows {
  readonly yes: Filter;
  readonly no: Filter;
  readonly abort: Filter;
}

/** What is left of a condition for the caller of an evaluation, which has no target. */
export function residual(
  condition: Condition,
  evaluation: Evaluation,
  resource?: Resource,
): Filter {
  return new Residual(evaluation, resource).rows(condition).yes;
}

class Residual {
  readonly #algebra = new Algebra();
  readonly #solver: Solver;
  readonly #known = new Map<Condition, Rows>();

  constructor(
    readonly evaluation: Evaluation,
    resource: Resource | undefined,
  ) {
    this.#solver = new Solver(this.#algebra, resource);
  }

  rows(condition: Condition): Rows {
    let rows = this.#known.get(condition);
    if (!rows) this.#known.set(condition, (rows = this.#compute(condition)));
    return rows;
  }

  #compute(condition: Condition): Rows {
    const [algebra, solver] = [this.#algebra, this.#solver];
    switch (condition.kind) {
      case 'rule':
        return this.rows(condition.condition);
      case 'not':
        return flip(this.rows(condition.condition));
      case 'and':
      case 'or':
        return this.#group(condition);
      case 'role':
      case 'target':
      case 'compare':
        return slotsOf(condition).length > 0 ? this.#filled(condition) : this.#decided(condition);
      case 'property': {
        const equal = solver.isOneOf(condition.slot, condition.values);
        if (condition.operator === 'eq') return this.#exactly(equal);
        return this.#exactly(
          algebra.and(
            solver.isOfType(condition.slot, 'string', 'number', 'boolean'),
            algebra.not(equal),
          ),
        );
      }
      case 'present':
        return flip(this.#exactly(solver.isOfType(condition.slot, 'missing', 'null')));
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

  /** As the evaluator goes from left to right, so a part counts only where none before it aborts. */
  #group({ kind, conditions }: GroupCondition): Rows {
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

  #filled(check: RoleCondition | TargetCondition | CompareCondition): Rows {
    const [algebra, solver] = [this.#algebra, this.#solver];
    const template = check.kind === 'role' ? check.role : check.template;
    const { texts, faulty } = this.#textsFor(check);
    const yes = solver.filledTo(template, texts, check.kind === 'role');
    if (yes === undefined) return this.#external(check.text);

    // The slots are filled in order: a missing one makes the check false, and a wrong one a fault.
    let [filled, fault] = [ALL, NONE];
    for (const slot of slotsOf(check)) {
      if (slot.format === 'integer') {
        fault = algebra.or(
          fault,
          algebra.and(filled, solver.isOfType(slot, 'null', 'string', 'other')),
        );
      }
      filled = algebra.and(filled, algebra.not(solver.isOfType(slot, 'missing')));
    }
    if (faulty || template.flaw === 'fault')
      fault = algebra.or(fault, algebra.and(filled, algebra.not(yes)));
    const no = algebra.and(algebra.not(yes), algebra.not(fault));
    return { yes, no, abort: check.onFault === 'abort' ? fault : NONE };
  }

  /** What the filled template may equal, and whether anything else is a fault. */
  #textsFor(check: RoleCondition | TargetCondition | CompareCondition): {
    texts: readonly string[];
    faulty: boolean;
  } {
    const { credentials } = this.evaluation;
    if (check.kind === 'target') return { texts: check.oneOf, faulty: false };
    if (check.kind === 'compare') return textsAt(credentials, check.credential, check.nullMatches);
    const held = lookup(credentials, 'roles');
    const roles = held === undefined ? [] : (itemsOf(held) ?? [held]);
    if (!roles.every((role) => typeof role === 'string')) return { texts: [], faulty: true };
    return { texts: roles.map((role) => role.toLowerCase()), faulty: false };
  }

  #decided(condition: Condition): Rows {
    const outcome = evaluate(condition, this.evaluation);
    const rowsIf = (holds: boolean): Filter => (holds ? ALL : NONE);
    return {
      yes: rowsIf(outcome === TRUE),
      no: rowsIf(outcome === FALSE),
      abort: rowsIf(outcome === ABORT),
    };
  }

  #exactly(yes: Filter): Rows {
    return { yes, no: this.#algebra.not(yes), abort: NONE };
  }

  #external(text: string): Rows {
    return this.#exactly(this.#algebra.leaf({ kind: 'external', text }));
  }
}

function flip({ yes, no, abort }: Rows): Rows {
  return { yes: no, no: yes, abort };
}
