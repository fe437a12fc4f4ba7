import type { OnCondition, QuantifierCondition, TestCondition } from '../condition/condition.js';
import type { Evaluation } from '../condition/evaluation.js';
import { readMembers, readOperand } from '../condition/expression/read.js';
import type { Constant, Operand, Path } from '../condition/expression/syntax.js';
import { isNullLiteral, pastLimit } from '../condition/expression/test.js';
import { isSingle, type Value } from '../condition/expression/values.js';
import { UNKNOWN } from '../condition/outcome.js';
import type { Resource } from '../resources/types.js';
import { ALL, NONE, type Algebra } from './algebra.js';
import { equalsOneOf } from './equality.js';
import type { Filter } from './filter.js';
import { flip, rowsOfOutcome, type RowSets } from './row-sets.js';
import type { RowPath, RowTest } from './row-test.js';
import { SlotFilters } from './slot-filters.js';

type TestOfRow = Extract<RowTest, { type: 'test' }>['test'];

const NULL: Constant = { kind: 'constant', value: null, isLiteral: true };

export function isOfRow(operand: Operand): operand is Path {
  return operand.kind === 'path' && operand.root === 'target';
}

/** Works out the rows for which an expression that reads the target is true, and false. */
export class ExpressionFilters {
  /** The resource of each item that is bound, if its list is a relation. */
  #items: ReadonlyMap<string, Resource | undefined> = new Map();

  constructor(
    readonly algebra: Algebra,
    readonly slots: SlotFilters,
    /** Has the caller, the context and the clock, and no target. */
    readonly evaluation: Evaluation,
  ) {}

  test(check: TestCondition): RowSets {
    const rows = this.#plainTest(check);
    this.evaluation.settle(check, true);
    return check.negated ? flip(rows) : rows;
  }

  /** The resource of the object, or of the items, that a path of the row leads to. */
  resourceAt(path: Path): Resource | undefined {
    return this.#slotsOf(path).resourceAt(path.steps);
  }

  /** `bodyOf` gives the rows of the quantifier's condition, with its item unknown. */
  items({ kind, name, list, text }: QuantifierCondition, bodyOf: () => RowSets): RowSets {
    const outer = this.#items;
    this.#items = new Map([...outer, [name, this.resourceAt(list)]]);
    const body = bodyOf();
    this.#items = outer;
    if (body.abort !== NONE) return { yes: NONE, no: NONE, abort: ALL };
    const over = (type: 'some' | 'every', where: Filter): Filter =>
      type === 'some' && where === NONE
        ? NONE
        : this.#external(text, { type, name, list: this.#rowPath(list), where });
    const opposite = kind === 'some' ? 'every' : 'some';
    return { yes: over(kind, body.yes), no: over(opposite, body.no), abort: NONE };
  }

  /** `rule` is the condition under `on`, for the related object as its row. */
  related({ path, text }: OnCondition, rule: RowSets): RowSets {
    if (rule.abort !== NONE) return { yes: NONE, no: NONE, abort: ALL };
    const rowPath = this.#rowPath(path);
    const holds = (where: Filter): Filter =>
      where === NONE ? NONE : this.#external(text, { type: 'on', path: rowPath, where });
    const isNull = this.#whole(text, { form: 'null', path: rowPath, negated: false }).yes;
    return { yes: holds(rule.yes), no: this.algebra.or(isNull, holds(rule.no)), abort: NONE };
  }

  /** As if it were not negated. */
  #plainTest(check: TestCondition): RowSets {
    const { text } = check;
    switch (check.form) {
      case 'null':
        return this.#among(text, check.path, [NULL]);
      case 'unchanged':
        return rowsOfOutcome(UNKNOWN);
      case 'among':
        return this.#among(text, check.left as Path, check.constants);
      case 'compare': {
        const { operator } = check;
        const [left, right] = [this.#resolve(check.left), this.#resolve(check.right)];
        const [path, other] = left.kind === 'path' ? [check.left, right] : [check.right, left];
        if (other.kind === 'constant' && other.value === undefined) return rowsOfOutcome(UNKNOWN);
        if (other.kind === 'constant' && operator === '==')
          return this.#among(text, path as Path, [other]);
        return this.#whole(text, { form: 'compare', operator, left, right, negated: false });
      }
      case 'member': {
        if (!isOfRow(check.list)) return this.#amongKnown(check);
        const [left, list] = [this.#resolve(check.left), this.#rowPath(check.list)];
        const rows = this.#whole(text, { form: 'member', left, list, negated: false });
        return left.kind === 'constant' && left.value === undefined ? { ...rows, yes: NONE } : rows;
      }
    }
  }

  /** For `target.org in caller.orgs`. */
  #amongKnown({ text, left, list }: TestCondition & { form: 'member' }): RowSets {
    const constants: Constant[] = [];
    let hasUnknown = false;
    const isWithinLimit = readMembers(list, this.evaluation, isNullLiteral(left), (member) => {
      const constant = this.#constant(list, member);
      if (constant.value === undefined) hasUnknown = true;
      else constants.push(constant);
      return false;
    });
    if (!isWithinLimit) return rowsOfOutcome(pastLimit(list, this.evaluation));
    const rows = this.#among(text, left as Path, constants);
    return hasUnknown ? { ...rows, no: NONE } : rows;
  }

  #among(text: string, path: Path, constants: readonly Constant[]): RowSets {
    if (constants.length === 0) return { yes: NONE, no: ALL, abort: NONE };
    const left = this.#rowPath(path);
    const whole = (): RowSets =>
      this.#whole(text, { form: 'among', left, constants, negated: false });
    const { item, steps, meta, isOptional } = left;
    const [property] = steps;
    // A dot in a filter's property is a path as older checks follow it.
    if (item !== undefined || property === undefined || steps.length > 1 || property.includes('.'))
      return whole();
    const sides = equalsOneOf(this.algebra, { property, meta, isOptional }, constants, whole);
    return { ...sides, abort: NONE };
  }

  #whole(text: string, test: TestOfRow): RowSets {
    const yes = this.#external(text, { type: 'test', test });
    const no = this.#external(text, { type: 'test', test: { ...test, negated: true } });
    return { yes, no, abort: NONE };
  }

  #external(text: string, test: RowTest): Filter {
    return this.algebra.leaf({ kind: 'external', text, test });
  }

  #resolve(operand: Operand): RowPath | Constant {
    if (isOfRow(operand)) return this.#rowPath(operand);
    if (operand.kind === 'constant') return operand;
    return this.#constant(operand, readOperand(operand, this.evaluation));
  }

  #constant(operand: Operand, value: Value | undefined): Constant {
    if (value === undefined || isSingle(value))
      return { kind: 'constant', value, isLiteral: false };
    if (operand.kind === 'path') this.evaluation.note(operand, 'shape', value);
    return { kind: 'constant', value: undefined, isLiteral: false };
  }

  #rowPath(path: Path): RowPath {
    const place = this.#slotsOf(path).placeOfPath(path.steps);
    return { ...path, steps: place.steps, meta: place.meta && path.item === undefined };
  }

  #slotsOf({ item }: Path): SlotFilters {
    return item === undefined ? this.slots : new SlotFilters(this.algebra, this.#items.get(item));
  }
}
