import type { Condition, CredentialPath, Slot, Template } from './condition.js';
import { isPath, operandsOf, type Path } from './expression/syntax.js';

type Kind = Condition['kind'];

/** What code that walks a condition needs to know of one kind. `undefined` means "has none". */
interface KindDefinition<Node> {
  /**
   * - `connective`: combines the results of its children, and reads nothing itself
   * - `reference`: stands for a named rule
   * - `scope`: reads a path, and asks its child about what it finds there
   * - `constant`: has the same result for every request
   * - `check`: reads the credentials or the target
   * - `external`: the app's code or a server answers it
   */
  readonly category: 'connective' | 'reference' | 'scope' | 'constant' | 'check' | 'external';
  readonly children: Children<Node> | undefined;
  /** What an older check reads of the target. */
  readonly slots: ((node: Node) => readonly Slot[]) | undefined;
  /** The paths into the credentials that the policy gives it. */
  readonly credentials: ((node: Node) => readonly CredentialPath[]) | undefined;
  /** The paths of an expression. */
  readonly paths: ((node: Node) => readonly Path[]) | undefined;
  /** What explanations and reports call it. */
  readonly label: (node: Node) => string;
}

interface Children<Node> {
  get(node: Node): readonly Condition[];
  map(node: Node, replace: (child: Condition) => Condition): Condition;
}

const MANY: Children<Extract<Condition, { conditions: unknown }>> = {
  get: ({ conditions }) => conditions,
  map: (node, replace) => ({ ...node, conditions: node.conditions.map((one) => replace(one)) }),
};
const ONE: Children<Extract<Condition, { condition: unknown }>> = {
  get: ({ condition }) => [condition],
  map: (node, replace) => ({ ...node, condition: replace(node.condition) }),
};

const slotsIn = ({ parts }: Template): Slot[] => parts.filter((part) => typeof part !== 'string');
const ofTemplate = ({ template }: { template: Template }): Slot[] => slotsIn(template);
const ofSlot = ({ slot }: { slot: Slot }): Slot[] => [slot];
const ofCredential = (node: { credential: CredentialPath }): CredentialPath[] => [node.credential];

const READS_NOTHING = { slots: undefined, credentials: undefined, paths: undefined };
const CONNECTIVE = {
  ...READS_NOTHING,
  category: 'connective',
  label: ({ kind }: { kind: Kind }): string => kind,
} as const;
/** Has no children, and is labelled as it was written. */
const LEAF = {
  ...READS_NOTHING,
  children: undefined,
  label: ({ text }: { text: string }): string => text,
};
const CHECK = { ...LEAF, category: 'check' } as const;

const SCOPE = { ...LEAF, category: 'scope', children: ONE } as const;

const KINDS = {
  and: { ...CONNECTIVE, children: MANY },
  or: { ...CONNECTIVE, children: MANY },
  not: { ...CONNECTIVE, children: ONE },
  rule: {
    ...READS_NOTHING,
    category: 'reference',
    children: ONE,
    label: ({ text, name }) => text ?? `rule:${name}`,
  },
  constant: { ...LEAF, category: 'constant' },
  fault: { ...LEAF, category: 'constant' },
  scope: { ...CHECK, label: ({ oneOf }) => `scope is ${oneOf.join(' or ')}` },
  role: { ...CHECK, slots: ({ role }) => slotsIn(role) },
  credential: { ...CHECK, credentials: ofCredential },
  pattern: { ...CHECK, credentials: ofCredential },
  target: { ...CHECK, slots: ofTemplate },
  compare: { ...CHECK, slots: ofTemplate, credentials: ofCredential },
  property: { ...CHECK, slots: ofSlot },
  present: { ...CHECK, slots: ofSlot },
  same: { ...CHECK, slots: ({ slots }) => slots },
  test: { ...CHECK, paths: (test) => operandsOf(test).filter(isPath) },
  some: { ...SCOPE, paths: ({ list }) => [list] },
  every: { ...SCOPE, paths: ({ list }) => [list] },
  on: { ...SCOPE, paths: ({ path }) => [path] },
  custom: { ...LEAF, category: 'external', slots: ofTemplate },
  remote: { ...LEAF, category: 'external', slots: ofTemplate },
} satisfies { readonly [One in Kind]: KindDefinition<Condition & { readonly kind: One }> };

type InCategory<Category> = Condition & {
  readonly kind: {
    [One in Kind]: (typeof KINDS)[One]['category'] extends Category ? One : never;
  }[Kind];
};

function definitionOf({ kind }: Condition): KindDefinition<Condition> {
  // The compiler cannot see that the entry for a node's kind takes that node.
  return KINDS[kind] as KindDefinition<Condition>;
}

/** Whether a condition is an `and`, an `or` or a `not`. */
export function isConnective(condition: Condition): condition is InCategory<'connective'> {
  return definitionOf(condition).category === 'connective';
}

/** Whether a condition is a `some`, an `every` or an `on`. */
export function isScope(condition: Condition): condition is InCategory<'scope'> {
  return definitionOf(condition).category === 'scope';
}

/** Whether a condition is a custom or a remote check. */
export function isExternal(condition: Condition): condition is InCategory<'external'> {
  return definitionOf(condition).category === 'external';
}

/** The conditions directly inside one. */
export function childrenOf(condition: Condition): readonly Condition[] {
  return definitionOf(condition).children?.get(condition) ?? [];
}

/** The same, without the rule under an `on`, which is about another target. */
export function ownChildrenOf(condition: Condition): readonly Condition[] {
  return condition.kind === 'on' ? [] : childrenOf(condition);
}

/** A copy with each child replaced, or the condition itself if its kind has no children. */
export function mapChildren(
  condition: Condition,
  replace: (child: Condition) => Condition,
): Condition {
  return definitionOf(condition).children?.map(condition, replace) ?? condition;
}

/** Every distinct node of a condition and of the rules that it refers to, itself first. */
export function nodesOf(condition: Condition): ReadonlySet<Condition> {
  const found = new Set([condition]);
  for (const node of found) for (const child of childrenOf(node)) found.add(child);
  return found;
}

/** The same, without those under `on`, which are about another target. */
export function ownNodesOf(condition: Condition): ReadonlySet<Condition> {
  const found = new Set([condition]);
  for (const node of found) for (const child of ownChildrenOf(node)) found.add(child);
  return found;
}

/** The paths that an expression reads, without those that its children read. */
export function pathsOf(condition: Condition): readonly Path[] {
  return definitionOf(condition).paths?.(condition) ?? [];
}

/** The slots that an older check reads of the target, without what its children read. */
export function slotsOf(condition: Condition): readonly Slot[] {
  return definitionOf(condition).slots?.(condition) ?? [];
}

/** The credentials that a condition names, without those that its children name. */
export function credentialPathsOf(condition: Condition): readonly CredentialPath[] {
  return definitionOf(condition).credentials?.(condition) ?? [];
}

/** A check as it was written, a connective's word, or `rule:` and a name. */
export function labelOf(condition: Condition): string {
  return definitionOf(condition).label(condition);
}
