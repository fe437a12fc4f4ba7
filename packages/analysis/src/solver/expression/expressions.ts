import {
  isNullLiteral,
  pathsOf,
  type OnCondition,
  type Operand,
  type Path,
  type QuantifierCondition,
  type TestCondition,
} from '@bylaw/core/internal';
import type { Cell } from '../atoms.js';
import { NO, not, YES, type Circuit, type Formula } from '../circuit.js';
import { Binders } from './binders.js';
import {
  clockSide,
  Comparisons,
  constantSide,
  opposite,
  UNDECIDED,
  type Side,
  type Truth,
} from './comparisons.js';
import { cellAt, NESTED_TARGET } from './places.js';
import type { Reading } from './shapes.js';

/** What `target` and `next` stand for. */
export interface Roots {
  readonly target: 'own' | 'nested' | 'none';
  readonly next: 'own' | 'none';
  /** Whether a client has chosen the target, as in a create. */
  readonly isNew: boolean;
}

/** Each step on the right of `in` may meet a list or not, which doubles the formula. */
export const MOST_LIST_STEPS = 6;

/** Translates tests, quantifiers and `on`, case for case as `evaluate` reads them. */
export class ExpressionFormulas {
  readonly #values: Comparisons;
  readonly #binders: Binders;

  constructor(
    readonly circuit: Circuit,
    readonly roots: Roots,
  ) {
    this.#values = new Comparisons(circuit);
    this.#binders = Binders.of(circuit);
  }

  test(test: TestCondition): Truth {
    const roots = pathsOf(test).map(({ root }) => root);
    if (this.roots.isNew && roots.includes('next') && roots.includes('target')) return UNDECIDED;
    const truth = this.#answer(test);
    return test.negated ? opposite(truth) : truth;
  }

  quantifier({ kind, name, list }: QuantifierCondition, body: Truth): Truth {
    const side = this.#side(list);
    const some = this.#values.cases(
      this.#some(side.isContainer, side.cell, `@${name}`, kind === 'some' ? body : opposite(body)),
      { isTrue: NO, isFalse: side.isNull },
    );
    return kind === 'some' ? some : opposite(some);
  }

  /** `body` is translated with the nested target. */
  on({ path }: OnCondition, body: Truth): Truth {
    const { cell, isNull, isContainer } = this.#side(path);
    const values = this.#values;
    const inner = values.when(this.circuit.and([isContainer, values.shapes.isObject(cell)]), {
      isTrue: this.#binders.on(cell, body.isTrue),
      isFalse: this.#binders.on(cell, body.isFalse),
    });
    return values.cases(inner, { isTrue: NO, isFalse: isNull });
  }

  isChosen({ root }: Path): boolean {
    return root === 'next' || (root === 'target' && this.roots.isNew);
  }

  #answer(test: TestCondition): Truth {
    const values = this.#values;
    switch (test.form) {
      case 'compare':
        return values.compare(test.operator, this.#side(test.left), this.#side(test.right));
      case 'null':
        return values.isNull(this.#side(test.path, true));
      case 'unchanged':
        return values.unchanged(this.#side(test.next), this.#side(test.target));
      case 'among': {
        const left = this.#side(test.left);
        const parts = test.constants.map((one) =>
          isNullLiteral(one) && test.left.kind === 'path'
            ? values.isNull(this.#side(test.left, true))
            : values.compare('==', left, this.#side(one)),
        );
        return {
          isTrue: this.circuit.or(parts.map(({ isTrue }) => isTrue)),
          isFalse: this.circuit.and(parts.map(({ isFalse }) => isFalse)),
        };
      }
      case 'member':
        return test.list.steps.length > MOST_LIST_STEPS
          ? this.#unmodelled(test)
          : this.#member(test);
    }
  }

  #member({ left, list }: TestCondition & { form: 'member' }): Truth {
    const { circuit: c } = this;
    const values = this.#values;
    const { shapes } = values;
    const [value, asksForNull] = [this.#side(left), isNullLiteral(left)];
    const take = (member: Side): Truth =>
      asksForNull
        ? values.isNull(member)
        : values.compare('==', value, { ...member, isChosen: this.isChosen(list) });
    // No rule can call an item by a number.
    const eachItem = (holder: Reading, index: number, ask: (item: Reading) => Truth): Truth =>
      this.#some(holder.isReached, holder.cell, `@${index}`, ask(shapes.at(cellAt([`@${index}`]))));

    const follow = (reading: Reading, index: number, isPastList: boolean): Truth => {
      const name = list.steps[index];
      if (name !== undefined) {
        const enter = (holder: Reading, isPast: boolean): Truth =>
          follow(shapes.step(holder, name), index + 1, isPast);
        const direct = enter(reading, isPastList);
        if (shapes.isList(reading.cell) === NO) return direct;
        return values.cases(
          direct,
          eachItem(reading, index, (item) => enter(item, true)),
        );
      }
      const end = values.sideOf(
        reading,
        isStored(list) || (asksForNull && isPastList),
        list.isOptional,
      );
      const items = eachItem(reading, index, (item) =>
        take(values.sideOf(item, isStored(list) || asksForNull, false)),
      );
      if (!isPastList) return values.cases(items, { isTrue: NO, isFalse: end.isNull });
      const isContainer = c.and([end.isContainer, shapes.isObject(end.cell)]);
      return values.cases(items, take({ ...end, isContainer }));
    };
    return follow(this.#start(list), 0, false);
  }

  /** The `or` of `body` over the items, if the cell holds a list. */
  #some(isReached: Formula, cell: Cell, variable: string, body: Truth): Truth {
    const isList = this.circuit.and([isReached, this.#values.shapes.isList(cell)]);
    if (isList === NO) return UNDECIDED;
    return this.#values.when(isList, {
      isTrue: this.#binders.exists(cell, variable, body.isTrue),
      isFalse: not(this.#binders.exists(cell, variable, not(body.isFalse))),
    });
  }

  /** A test of which nothing is known, but that it equals itself. */
  #unmodelled(test: TestCondition): Truth {
    const c = this.circuit;
    const cells = pathsOf(test).map((path) => this.#start(path).cell);
    const name = JSON.stringify([test.text, pathsOf(test).map(({ root }) => root), this.roots]);
    const [isKnown = NO, holds = NO] = ['known', 'holds'].map((part) =>
      c.atom({ kind: 'unmodelled', name: `${part} ${name}`, cells }),
    );
    return this.#values.when(isKnown, { isTrue: holds, isFalse: not(holds) });
  }

  #side(operand: Operand, keepsNull = false): Side {
    switch (operand.kind) {
      case 'constant':
        return constantSide(operand.value, operand.isLiteral);
      case 'now':
        return clockSide(operand.offset);
      case 'path': {
        const values = this.#values;
        const step = (reading: Reading, name: string): Reading => values.shapes.step(reading, name);
        const reading = operand.steps.reduce(step, this.#start(operand));
        const side = values.sideOf(reading, keepsNull || isStored(operand), operand.isOptional);
        return { ...side, isChosen: this.isChosen(operand) };
      }
    }
  }

  #start({ root, item }: Path): Reading {
    if (item !== undefined) return this.#values.shapes.at(cellAt([`@${item}`]));
    const { target, next, isNew } = this.roots;
    const at = (name: string, isReached: Formula): Reading => ({
      cell: cellAt([name]),
      isReached,
      isMissing: NO,
      isPastNull: NO,
    });
    switch (root) {
      case 'caller':
      case 'context':
        return at(root, YES);
      case 'target':
        return at(target === 'nested' ? NESTED_TARGET : root, target === 'none' ? NO : YES);
      case 'next':
        if (next === 'none') return at(root, NO);
        if (isNew) return at('target', YES);
        return at(root, not(this.circuit.atom({ kind: 'missing', cell: cellAt([root]) })));
    }
  }
}

/** In the credentials and the context, a null counts as missing. */
function isStored({ root }: Path): boolean {
  return root === 'target' || root === 'next';
}
