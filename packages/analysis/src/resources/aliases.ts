import type { Resource } from '@bylaw/core';
import {
  childrenOf,
  mapChildren,
  reachableFrom,
  resourceUnder,
  type Condition,
  type Operand,
  type Path,
  type Slot,
  type Template,
  type TestCondition,
} from '@bylaw/core/internal';

/** What `target` stands for, and the item of each `some` and `every`, where that is a resource. */
interface Scope {
  readonly resource: Resource;
  readonly items: ReadonlyMap<string, Resource | undefined>;
}

/**
 * Rewrites rules to read the properties that aliases stand for. The solver then knows that two
 * names hold one value, and finds targets that are stored objects.
 */
export class AliasResolver {
  readonly #resolved = new Map<Resource, Map<Condition, Condition>>();

  resolve(condition: Condition, resource: Resource): Condition {
    const known = this.#resolved.get(resource) ?? new Map<Condition, Condition>();
    this.#resolved.set(resource, known);
    let result = known.get(condition);
    result ??= hasAliases(resource)
      ? this.#node(condition, { resource, items: new Map() })
      : condition;
    known.set(condition, result);
    return result;
  }

  #node(node: Condition, scope: Scope): Condition {
    if (node.kind === 'rule')
      return { ...node, condition: this.resolve(node.condition, scope.resource) };
    if (node.kind === 'test') return testIn(node, scope);
    if (node.kind === 'on') {
      const { path, end } = follow(node.path, scope);
      return { ...node, path, condition: end ? this.resolve(node.condition, end) : node.condition };
    }
    if (node.kind === 'some' || node.kind === 'every') {
      const { path: list, end } = follow(node.list, scope);
      const items = new Map(scope.items).set(node.name, end);
      return { ...node, list, condition: this.#node(node.condition, { ...scope, items }) };
    }
    if (childrenOf(node).length > 0) return mapChildren(node, (child) => this.#node(child, scope));
    if (node.kind === 'role') return { ...node, role: templateIn(node.role, scope) };
    return 'template' in node ? { ...node, template: templateIn(node.template, scope) } : node;
  }
}

function hasAliases(root: Resource): boolean {
  return [...reachableFrom(root).keys()].some(({ aliases }) => Object.keys(aliases).length > 0);
}

export function storedName({ aliases }: Resource, name: string): string {
  return (Object.hasOwn(aliases, name) ? aliases[name] : undefined) ?? name;
}

/** The steps by their stored names, and the resource that they end in, if they end in one. */
function walk(
  start: Resource | undefined,
  names: readonly string[],
): { steps: string[]; end: Resource | undefined } {
  let end = start;
  const steps = names.map((name) => {
    const stored = end ? storedName(end, name) : name;
    end &&= resourceUnder(end, name);
    return stored;
  });
  return { steps, end };
}

function follow(path: Path, { resource, items }: Scope): { path: Path; end: Resource | undefined } {
  const { root, item } = path;
  const own = root === 'target' || root === 'next' ? resource : undefined;
  const { steps, end } = walk(item === undefined ? own : items.get(item), path.steps);
  return { path: { ...path, steps }, end };
}

function testIn(given: TestCondition, scope: Scope): TestCondition {
  const path = (one: Path): Path => follow(one, scope).path;
  const operand = (one: Operand): Operand => (one.kind === 'path' ? path(one) : one);
  // The solver knows a test that it cannot model by its text, whose meaning differs by resource.
  const about = [scope.resource, ...scope.items.values()].map((one) => one?.name);
  const test = { ...given, text: `${given.text} of ${about.join()}` };
  switch (test.form) {
    case 'compare':
      return { ...test, left: operand(test.left), right: operand(test.right) };
    case 'null':
      return { ...test, path: path(test.path) };
    case 'unchanged':
      return { ...test, next: path(test.next), target: path(test.target) };
    case 'among':
      return { ...test, left: operand(test.left) };
    case 'member':
      return { ...test, left: operand(test.left), list: path(test.list) };
  }
}

function templateIn(template: Template, { resource }: Scope): Template {
  const slot = (one: Slot): Slot => {
    const { name, path } = one;
    // A key with a dot in it goes before the path that it spells.
    const isKey = resource.core.includes(name) || Object.hasOwn(resource.aliases, name);
    const { steps } = walk(resource, path && !isKey ? path : [name]);
    const stored = steps.join('.');
    return stored === name
      ? one
      : { format: one.format, name: stored, ...(steps.length > 1 && { path: steps }) };
  };
  const parts = template.parts.map((part) => (typeof part === 'string' ? part : slot(part)));
  return { ...template, parts };
}
