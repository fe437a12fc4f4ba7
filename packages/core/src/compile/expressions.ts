import type { Condition, QuantifierCondition, TestCondition } from '../condition/condition.js';
import { MOST_VISITS } from '../condition/expression/inputs.js';
import { isPath, operandsOf, type Operand, type Path } from '../condition/expression/syntax.js';
import { runsOf } from '../condition/expression/wildcards.js';

/** What the writer of a whole function lends to this one. */
interface Writer {
  condition(condition: Condition): string;
  /** The name by which the code reads a value. */
  constant(value: unknown): string;
}

/** An `if` and the statement that then leaves the test's result in `r`. */
type FastCase = readonly [when: string, then: string];

const BOTH_TEXTS = `typeof v === 'string' && typeof w === 'string'`;
const BOTH_NUMBERS = 'Number.isFinite(v) && Number.isFinite(w)';

/**
 * Writes the code of expressions. It settles the usual values itself, and hands any other test to
 * the evaluator. `o` is the decision's circumstances, `e` the evaluation that those tests share,
 * and `n` at least the number of items that the evaluator would have visited.
 */
export class ExpressionWriter {
  /** The `some` and `every` round the code that is being written, each with its item's variable. */
  readonly #scopes: { node: QuantifierCondition; item: string }[] = [];
  #loops = 0;

  constructor(readonly writer: Writer) {}

  test(test: TestCondition): string {
    const [left, right] = operandsOf(test);
    const cases = this.#fastCases(test);
    if (!left || cases.length === 0) return this.evaluated(test);
    const negation = test.negated ? 'r = !r;' : '';
    return `${this.#read('v', left)} ${right ? this.#read('w', right) : ''}
      ${cases.map(([when, then]) => `if (${when}) { ${then} ${negation} } else `).join('')}
      { ${this.evaluated(test)} }`;
  }

  items(node: QuantifierCondition): string {
    const [item, ends] = [`i${(this.#loops += 1)}`, node.kind === 'some'];
    const [list, otherwise] = [this.#read('v', node.list), this.evaluated(node)];
    this.#scopes.push({ node, item });
    const body = this.writer.condition(node.condition);
    this.#scopes.pop();
    return `${list}
      if (Array.isArray(v)) {
        if ((n += v.length) > ${MOST_VISITS}) return;
        r = ${!ends};
        for (const ${item} of v) { ${body} if (r === ${ends}) break; }
      } else { ${otherwise} }`;
  }

  /** Hands any check to the evaluator. With `mayBeOpen`, `r` is `null` if only a target, a write or a server could tell. */
  evaluated(check: Condition, mayBeOpen = false): string {
    const scope = this.#scopes.reduce(
      (outer, { node, item }) =>
        `{ node: ${this.writer.constant(node)}, outer: ${outer}, index: 0, item: ${item} }`,
      'undefined',
    );
    return `e ??= startQuietly(c, t, o); e.scope = ${scope}; e.visited = n;
      if ((r = evaluated(e, ${this.writer.constant(check)}, ${mayBeOpen})) === undefined) return;
      n = e.visited;`;
  }

  #fastCases(test: TestCondition): FastCase[] {
    const operands = operandsOf(test);
    if (operands.some(({ kind }) => kind === 'now')) return [];
    // A client's value that differs from another may still be stored as the same.
    const isChosen = operands.some((one) => isPath(one) && one.root === 'next');
    switch (test.form) {
      case 'null':
        return [[`v === null || typeof v === 'string'`, 'r = v === null;']];
      case 'unchanged':
        return [[`v === w && (typeof v === 'string' || Number.isFinite(v))`, 'r = true;']];
      case 'among': {
        const values = test.constants.map(({ value }) => value);
        if (isChosen || values.some((value) => typeof value !== 'string')) return [];
        return [[`typeof v === 'string'`, `r = ${this.writer.constant(new Set(values))}.has(v);`]];
      }
      case 'member': {
        const when = `Array.isArray(w) && (n += w.length) <= ${MOST_VISITS} && (r = hasText(w, v)) !== undefined`;
        return isChosen ? [] : [[when, '']];
      }
      case 'compare':
        break;
    }
    switch (test.operator) {
      case '==': {
        const texts = isChosen ? `typeof v === 'string' && v === w` : BOTH_TEXTS;
        const flags = `typeof v === 'boolean' && typeof w === 'boolean'`;
        return [[`${texts} || ${flags} || ${BOTH_NUMBERS}`, 'r = v === w;']];
      }
      case '<':
      case '<=':
      case '>':
      case '>=':
        return [[BOTH_NUMBERS, `r = v ${test.operator} w;`]];
      case 'like': {
        const { right } = test;
        if (right.kind !== 'constant') return [];
        const runs = this.writer.constant(runsOf(String(right.value)));
        return [[BOTH_TEXTS, `r = fitsRuns(v, ${runs});`]];
      }
    }
  }

  /** Leaves an operand's value in a variable, or `undefined` if the way to it is not plain. */
  #read(name: 'v' | 'w', operand: Operand): string {
    if (operand.kind === 'now') return `${name} = undefined;`;
    if (operand.kind === 'constant') return `${name} = ${this.writer.constant(operand.value)};`;
    const steps = operand.steps.map((step) => {
      const key = this.writer.constant(step);
      return `${name} = ${name} != null && ${name}.constructor === Object && ${name}.then === undefined && ${name}.toString === ROOT.toString && ROOT[${key}] === undefined
        ? ${name}[${key}] : stepInto(${name}, ${key});`;
    });
    return `${name} = ${this.#startOf(operand)}; ${steps.join('\n')}`;
  }

  #startOf({ root, item }: Path): string {
    if (item !== undefined)
      return this.#scopes.findLast(({ node }) => node.name === item)?.item ?? 'undefined';
    return { caller: 'c', target: 't', next: 'o?.next', context: 'o?.context' }[root];
  }
}
