import {
  evaluate,
  FALSE,
  isExternal,
  MOST_VISITS,
  NOT_GIVEN,
  pathsOf,
  readList,
  readObject,
  readPath,
  residual,
  slotsOf,
  TRUE,
  type Condition,
  type Evaluation,
  type OnCondition,
  type Operand,
  type Path,
  type QuantifierCondition,
  type TestCondition,
} from '@bylaw/core/internal';
import { ruleTextOf } from '../rule-text.js';

/** Something that a decision was not told, and that could settle it. */
export interface Dependency {
  readonly kind: 'target' | 'next' | 'check';
  /** Such as `target.owner`, `next.status` or `plan:gold`. */
  readonly name: string;
}

/** Empty if a condition already has the result that is wanted, and `undefined` if it cannot get it. */
type Found = readonly Dependency[] | undefined;

/**
 * What could still make a decision allow: parts of a target or a `next` that it lacks, and checks
 * that it has not asked. A value that it was given and cannot read is none of these.
 */
export function dependenciesOf(condition: Condition, evaluation: Evaluation): Found {
  evaluation.mayAsk = false;
  const found = new DependencyFinder(evaluation).find(condition, true);
  return found && [...new Map(found.map((one) => [one.name, one])).values()];
}

class DependencyFinder {
  /** By target, what each rule needs to pass, and to fail. */
  readonly #toPass = new Map<object | undefined, Map<Condition, Found>>();
  readonly #toFail = new Map<object | undefined, Map<Condition, Found>>();
  #isUnderOn = false;
  #visits = 0;

  constructor(readonly evaluation: Evaluation) {}

  find(node: Condition, passes: boolean): Found {
    if (node.kind === 'not') return this.find(node.condition, !passes);
    if (node.kind === 'rule') return this.#rule(node.condition, passes);
    if (node.kind === 'on') return this.#related(node, passes);
    if (node.kind === 'some' || node.kind === 'every') return this.#items(node, passes);
    if (node.kind === 'and' || node.kind === 'or') {
      const needsAll = (node.kind === 'and') === passes;
      return join(needsAll, node.conditions, (one) => this.find(one, passes));
    }
    const outcome = evaluate(node, this.evaluation);
    const wanted = passes ? TRUE : FALSE;
    if (outcome === wanted) return [];
    const found = outcome & wanted ? this.#check(node, passes) : [];
    return found.length > 0 ? found : undefined;
  }

  #rule(condition: Condition, passes: boolean): Found {
    const { target } = this.evaluation;
    const byTarget = passes ? this.#toPass : this.#toFail;
    const known = byTarget.get(target) ?? new Map<Condition, Found>();
    byTarget.set(target, known);
    if (!known.has(condition)) known.set(condition, this.find(condition, passes));
    return known.get(condition);
  }

  #related(node: OnCondition, passes: boolean): Found {
    const { evaluation } = this;
    if (this.#isOpen(node.path)) return this.#opened(node, passes, [this.#dependencyOn(node.path)]);
    const object = readObject(node.path, evaluation);
    evaluation.settle(node, false);
    if (!object) return object === null && !passes ? [] : undefined;
    const wasUnderOn = this.#isUnderOn;
    this.#isUnderOn = true;
    const found = evaluation.withTarget(node, object, () => this.find(node.condition, passes));
    this.#isUnderOn = wasUnderOn;
    return found;
  }

  #items(node: QuantifierCondition, passes: boolean): Found {
    const { evaluation } = this;
    const needsAll = (node.kind === 'every') === passes;
    const at = (item: unknown, index: number): Found =>
      (this.#visits += 1) > MOST_VISITS
        ? undefined
        : evaluation.withItem(node, index, item, () => this.find(node.condition, passes));
    if (this.#isOpen(node.list)) {
      // An empty list would do where every item must.
      const inner = at(NOT_GIVEN, 0) ?? (needsAll ? [] : undefined);
      return inner && [this.#dependencyOn(node.list), ...inner];
    }
    const items = readList(node.list, evaluation);
    evaluation.settle(node, false);
    return items && join(needsAll, items, at);
  }

  /** For a check whose outcome is open. */
  #check(check: Condition, passes: boolean): readonly Dependency[] {
    const { evaluation } = this;
    if (check.kind === 'test') return this.#test(check, passes);
    const slots = (evaluation.target ? [] : slotsOf(check)).map(({ name }): Dependency => ({
      kind: 'target',
      name: `target.${name}`,
    }));
    if (!isExternal(check)) return this.#opened(check, passes, slots) ?? [];
    const wasAsked = evaluation.answers?.has(evaluation.keyOf(check));
    return wasAsked ? slots : [...slots, { kind: 'check', name: ruleTextOf(check) }];
  }

  #test(test: TestCondition, passes: boolean): readonly Dependency[] {
    const { evaluation } = this;
    const open = pathsOf(test).filter((path) => this.#isOpen(path));
    const given = pathsOf(test).filter((path) => !open.includes(path));
    const isUnreadable =
      test.form !== 'member' && given.some((path) => readPath(path, evaluation) === undefined);
    evaluation.settle(test, false);
    if (open.length === 0 || isUnreadable) return [];
    const found = open.map((path) => this.#dependencyOn(path));
    if (test.form === 'unchanged') return found;
    return this.#opened(withRowFor(open, test), passes, found) ?? [];
  }

  /** A filter sees that no row helps, as for `project_id:%(owner)s` without a project. */
  #opened(check: Condition, passes: boolean, found: readonly Dependency[]): Found {
    // A filter takes `next` for unknown, so it would rule out every such object.
    if (found.length === 0 || (check.kind === 'on' && check.path.root === 'next')) return found;
    const wanted: Condition = passes ? check : { kind: 'not', condition: check };
    return residual(wanted, this.evaluation).kind === 'none' ? undefined : found;
  }

  /** The name of an item means nothing outside its rule, so its list stands for it. */
  #dependencyOn(path: Path): Dependency {
    let named = path;
    for (let { scope } = this.evaluation; scope; scope = scope.outer)
      if (scope.node.kind !== 'on' && scope.node.name === named.item) named = scope.node.list;
    return { kind: named.root === 'next' ? 'next' : 'target', name: named.text };
  }

  /** Whether a path starts at something that could still be given. Under `on`, no `next` can. */
  #isOpen({ root }: Path): boolean {
    const { target, next } = this.evaluation;
    return root === 'target' ? !target : root === 'next' && !next && !this.#isUnderOn;
  }
}

function join<Part>(
  needsAll: boolean,
  parts: readonly Part[],
  find: (part: Part, index: number) => Found,
): Found {
  const byName = new Map<string, Dependency>();
  for (const [index, part] of parts.entries()) {
    const found = find(part, index);
    if (needsAll ? !found : found?.length === 0) return found;
    for (const one of found ?? []) byName.set(one.name, one);
  }
  return needsAll || byName.size > 0 ? [...byName.values()] : undefined;
}

/** A test in which some paths are taken for those of a row, which is all that a filter leaves open. */
function withRowFor(paths: readonly Path[], test: TestCondition): TestCondition {
  const row = <One extends Operand>(one: One): One =>
    one.kind === 'path' && paths.includes(one) ? { ...one, root: 'target' } : one;
  switch (test.form) {
    case 'compare':
      return { ...test, left: row(test.left), right: row(test.right) };
    case 'null':
      return { ...test, path: row(test.path) };
    case 'among':
      return { ...test, left: row(test.left) };
    case 'member':
      return { ...test, left: row(test.left), list: row(test.list) };
    case 'unchanged':
      return test;
  }
}
