// What a resource asks of a policy, and what a rule asks of a resource.
import type { Condition } from '../condition/condition.js';
import type { Path } from '../condition/expression/syntax.js';
import { childrenOf, isScope, ownNodesOf, pathsOf, slotsOf } from '../condition/kinds.js';
import { needOf } from './guarded.js';
import { reachableFrom, relationsOf, resourceUnder } from './relations.js';
import type { PropertyRules, Resource } from './types.js';

/** A place where the definition of a resource names an action, other than a trigger. */
export interface ActionUse {
  readonly action: string;
  readonly use: keyof PropertyRules | 'each';
  /** The resource that names it, and its property, path or relation. */
  readonly owner: Resource;
  readonly path: string;
  /** The resource that its rule is asked about. */
  readonly target: Resource;
}

export function actionUsesOf(owner: Resource): ActionUse[] {
  const ofProperties = Object.entries(owner.properties).flatMap(([path, rules]) =>
    (['read', 'create', 'write'] as const).flatMap((use) => {
      const action = rules[use];
      return typeof action === 'string' ? { action, use, owner, path, target: owner } : [];
    }),
  );
  const ofRelations = relationsOf(owner).flatMap(({ name, resource, each }) =>
    each === undefined
      ? []
      : ({ action: each, use: 'each', owner, path: name, target: resource } as const),
  );
  return [...ofProperties, ...ofRelations];
}

/** Which of the rules a route applies. */
interface Applied {
  readonly reads: boolean;
  readonly writes: boolean;
}

/** The rules of a resource's properties by path, and those for reading the objects inside it. */
export function guardedPropertiesOf(
  root: Resource,
  { reads, writes }: Applied = { reads: true, writes: true },
): Record<string, PropertyRules> {
  const entries = [...reachableFrom(root)].flatMap(([resource, keys]) =>
    Object.entries(resource.properties).flatMap(([path, rules]): [string, PropertyRules][] => {
      const isWritten = writes && resource === root;
      if (reads && isWritten) return [[path, rules]];
      const uses = isWritten ? (['create', 'write'] as const) : reads ? (['read'] as const) : [];
      const needs = uses.map((use) => [use, needOf(rules, use)] as const);
      if (needs.every(([, need]) => need === true)) return [];
      return [[[...keys, path].join('.'), Object.fromEntries(needs)]];
    }),
  );
  return Object.fromEntries(entries);
}

/** The first path by which a rule looks into a related object in `next`, where an update has none. */
export function relationInNext(condition: Condition, resource: Resource): Path | undefined {
  return [...ownNodesOf(condition)]
    .flatMap((node) => pathsOf(node).filter(({ steps }) => steps.length > (isScope(node) ? 0 : 1)))
    .find(
      ({ root, item, steps: [name = ''] }) =>
        root === 'next' && item === undefined && resourceUnder(resource, name) !== undefined,
    );
}

/** A name that a rule reads, and that a closed resource does not have. */
export interface LackedName {
  readonly name: string;
  readonly resource: Resource;
  /** The check that reads it, and the name of the rule in which that is written. */
  readonly check: Condition;
  readonly rule: string | undefined;
}

/** Follows a rule into relations too. An open resource lacks no name: it may be a meta property. */
export function lackedNames(condition: Condition, root: Resource): LackedName[] {
  type Items = ReadonlyMap<string, Resource | undefined>;
  const found: LackedName[] = [];
  const visited = new Map<Resource, Set<Condition>>();

  /** Gives the resource that the steps end in, if they end in one. */
  function follow(
    start: Resource | undefined,
    steps: readonly string[],
    reader: Pick<LackedName, 'check' | 'rule'>,
  ): Resource | undefined {
    return steps.reduce((resource, name) => {
      if (resource && !hasName(resource, name)) found.push({ name, resource, ...reader });
      return resource && resourceUnder(resource, name);
    }, start);
  }

  function visit(node: Condition, resource: Resource, items: Items, within?: string): void {
    const rule = node.kind === 'rule' ? node.name : within;
    const reader = { check: node, rule };
    if (node.kind === 'rule') {
      const rules = visited.get(resource) ?? new Set();
      if (rules.has(node)) return;
      visited.set(resource, rules.add(node));
    }
    const startOf = ({ root: start, item }: Path): Resource | undefined => {
      if (item !== undefined) return items.get(item);
      return start === 'target' || start === 'next' ? resource : undefined;
    };
    for (const { name, path } of slotsOf(node))
      follow(resource, path && !hasName(resource, name, true) ? path : [name], reader);
    const [end] = pathsOf(node).map((path) => follow(startOf(path), path.steps, reader));
    if (node.kind === 'on') return end && visit(node.condition, end, new Map(), rule);
    const isQuantifier = node.kind === 'some' || node.kind === 'every';
    const inner = isQuantifier ? new Map([...items, [node.name, end]]) : items;
    for (const child of childrenOf(node)) visit(child, resource, inner, rule);
  }

  visit(condition, root, new Map());
  return found;
}

/** Every name that a resource declares for its target, those of its parent included. */
export function declaredNames({ core, aliases, relations, parent }: Resource): string[] {
  const inherited = parent ? [parent.at, ...declaredNames(parent.resource)] : [];
  return [...core, ...Object.keys(aliases), ...Object.keys(relations), ...inherited];
}

function hasName(resource: Resource, name: string, mustBeDeclared = false): boolean {
  const isOpen = ({ closed, parent }: Resource): boolean =>
    !closed || (parent !== undefined && isOpen(parent.resource));
  return (!mustBeDeclared && isOpen(resource)) || declaredNames(resource).includes(name);
}
