import { rootCellOf, type Atom, type Cell, type Fact } from './atoms.js';
import type { Classes } from './classes.js';
import { isRoleList } from './theory.js';
import type { Json, JsonObject, Witness } from './types.js';
import { typedValue } from './values.js';

/** A caller, a target and a request that fit some facts. Only a replay makes it a witness. */
export interface World {
  readonly credentials: JsonObject;
  readonly target: JsonObject;
  /** What else expressions read. */
  readonly circumstances?: Pick<Witness, 'context' | 'next' | 'now'>;
  /** Whether an expression reads a name of the `caller`, the `target` or `next`. */
  readonly isRead?: (root: string, name: string) => boolean;
  /** The text of a cell, unless the facts leave it open. */
  textOf(cell: Cell): string | undefined;
  /** The text of a cell: the one that the facts force, or else if it can one of `liked`. */
  pick(cell: Cell, liked: readonly string[]): string;
  /** Whether a free atom is true. */
  has(name: string): boolean;
}

export function worldOf(facts: readonly Fact[], classes: Classes): World {
  const builder = new Builder(facts, classes);
  return {
    target: builder.target(),
    credentials: builder.credentials(),
    textOf: (cell) => classes.of(cell).text,
    pick(cell, liked) {
      const { text, excluded } = classes.of(cell);
      return text ?? liked.find((one) => !excluded.has(one)) ?? builder.text(cell);
    },
    has: (name) => builder.valueOf({ kind: 'free', name }) === true,
  };
}

/** What a credential must hold, and what lies below it. */
interface Branch {
  readonly items: Set<Json>;
  readonly below: Map<string, Branch>;
}

class Builder {
  readonly #values = new Map<string, boolean>();
  readonly #taken = new Set<string>();
  readonly #true: Atom[] = [];
  #count = 0;

  constructor(
    readonly facts: readonly Fact[],
    readonly classes: Classes,
  ) {
    for (const { atom, value } of facts) {
      if (value) this.#true.push(atom);
      if (atom.kind !== 'matches') this.#values.set(JSON.stringify(atom), value);
      for (const part of 'parts' in atom ? atom.parts : 'text' in atom ? [atom.text] : []) {
        if (typeof part === 'string') this.#taken.add(part.toLowerCase());
      }
    }
  }

  valueOf(atom: Atom): boolean | undefined {
    return this.#values.get(JSON.stringify(atom));
  }

  target(): JsonObject {
    const target: JsonObject = {};
    const given = this.#true.flatMap((atom) => (atom.kind === 'given' ? atom.cell : []));
    const nested = given.filter((cell) => this.valueOf({ kind: 'nested', cell }));
    for (const cell of given) {
      if (!nested.includes(cell))
        setAtPath(target, [cell.slice('target:'.length)], this.#property(cell));
    }
    for (const cell of nested) {
      // What lies behind a single value is out of reach as it is.
      const head = rootCellOf(cell);
      if (head && this.valueOf({ kind: 'opaque', cell: head }) === false) continue;
      setAtPath(target, cell.slice('target:'.length).split('.'), this.#property(cell));
    }
    return target;
  }

  credentials(): JsonObject {
    const root: Branch = { items: new Set(), below: new Map() };
    const roles = this.#true.filter(({ kind }) => kind === 'role');
    for (const atom of [...this.#true.filter(({ kind }) => kind !== 'role'), ...roles]) {
      if (!('path' in atom)) continue;
      const { items } = atom.path.reduce(descend, root);
      if (atom.kind === 'null' || atom.kind === 'broken') items.add(null);
      else if (atom.kind === 'object') items.add({ other: this.#fresh() });
      else if ('parts' in atom) items.add(this.#item(atom));
    }
    const credentials: JsonObject = {};
    for (const [name, branch] of root.below) {
      if (this.valueOf({ kind: 'set', path: [name] }) === false) continue;
      setAtPath(credentials, [name], this.#credential(name, branch));
    }
    for (const cell of [...this.classes.cells()]) {
      const text = cell.startsWith('caller:') ? this.text(cell) : '';
      if (text !== '') setAtPath(credentials, [cell.slice('caller:'.length)], text);
    }
    return credentials;
  }

  #property(cell: Cell): Json {
    if (this.valueOf({ kind: 'opaque', cell })) {
      // A list would put every path through it out of reach.
      const hasPaths = this.facts.some(
        ({ atom }) => 'cell' in atom && rootCellOf(atom.cell) === cell,
      );
      return hasPaths ? {} : [this.text(cell)];
    }
    const text = this.text(cell);
    const typed = typedValue(text);
    return typed === undefined || this.valueOf({ kind: 'typed', cell }) === false ? text : typed;
  }

  #item({ kind, path, parts }: Atom & { kind: 'holds' | 'role' }): Json {
    const fill = (some: typeof parts): string =>
      some
        .map((part) => {
          if (typeof part !== 'string') this.text(part.cell);
          return this.classes.textOf(part) ?? '';
        })
        .join('');
    const text = fill(parts);
    if (kind === 'role') {
      const isDenied = (one: string): boolean =>
        this.facts.some(
          ({ atom, value }) =>
            !value && atom.kind === 'holds' && atom.path[0] === path[0] && fill(atom.parts) === one,
        );
      return [text, text.toLowerCase(), text.toUpperCase()].find((one) => !isDenied(one)) ?? text;
    }
    const mustBeText = isRoleList(path) || this.valueOf({ kind: 'empty', path }) === false;
    return mustBeText ? text : (typedValue(text) ?? text);
  }

  #credential(name: string, branch: Branch): Json {
    const path = [name];
    const isEmpty = this.valueOf({ kind: 'empty', path });
    if (isEmpty) {
      const { text } = this.classes.of(`empty:${name}`);
      if (text === undefined) return this.valueOf({ kind: 'object', path }) ? {} : [];
      return text === '' ? text : (typedValue(text) ?? null);
    }
    const items = branchValues(branch);
    const [first, second] = items;
    if (isRoleList(path) || second !== undefined) return items;
    if (first !== undefined) return isEmpty === false && !first ? items : first;
    const isReadBelow = this.facts.some(
      ({ atom }) => 'path' in atom && atom.path[0] === name && atom.path.length > 1,
    );
    if (isReadBelow) return { other: this.#fresh() };
    return name === 'system_scope' && !this.#taken.has('all') ? 'all' : this.#fresh();
  }

  /** A class that nothing forces gets a text that equals no other. */
  text(cell: Cell): string {
    const one = this.classes.of(cell);
    if (one.text !== undefined) return one.text;
    const { integer, excluded, readAs } = one;
    if (!one.isTyped) return (one.text = this.#fresh());
    const whole = integer ?? this.#fresh('');
    return (one.text = excluded.has(whole) || readAs.size > 1 ? `${whole}.5` : whole);
  }

  #fresh(prefix = 'id-'): string {
    // From 2 for a number, since 0 and 1 are also booleans.
    if (prefix === '') this.#count ||= 1;
    let text: string;
    do text = `${prefix}${++this.#count}`;
    while (this.#taken.has(text));
    return text;
  }
}

function descend({ below }: Branch, name: string): Branch {
  const branch = below.get(name) ?? { items: new Set(), below: new Map() };
  below.set(name, branch);
  return branch;
}

/** The object comes first, since a search along a path stops at the first item that is none. */
function branchValues({ items, below }: Branch): Json[] {
  const entries = Array.from(below, ([name, branch]): [string, Json] => {
    const inner = branchValues(branch);
    return [name, inner.length === 1 ? (inner[0] ?? null) : inner];
  });
  return entries.length > 0 ? [Object.fromEntries(entries), ...items] : [...items];
}

/** Defines rather than assigns, since a rule may name a property `__proto__`. */
function setAtPath(holder: JsonObject, [name = '', ...rest]: readonly string[], value: Json): void {
  const old = Object.hasOwn(holder, name) ? holder[name] : undefined;
  const inner = typeof old === 'object' && old !== null && !Array.isArray(old) ? old : {};
  if (rest.length > 0) setAtPath(inner, rest, value);
  const descriptor = { enumerable: true, writable: true, configurable: true };
  Object.defineProperty(holder, name, { ...descriptor, value: rest.length > 0 ? inner : value });
}
