import { isExpressionAtom, rootCellOf, type Cell, type Fact, type TemplatePart } from './atoms.js';
import { SETUP, type Budget } from './budget.js';
import { Classes } from './classes.js';
import { findText } from './text/find.js';
import { exactly } from './text/language.js';
import { canBeTyped, integerOf } from './values.js';

/**
 * Checks that facts can hold together, and gives the texts that they force or that their patterns
 * need. Every proof rests on `impossible`, so only what no caller and target can do may get it.
 * `scalar` also rules out credentials that would have to be lists, and so proves nothing.
 */
export function solveFacts(
  given: readonly Fact[],
  scalar: boolean,
  budget: Budget,
): Classes | 'impossible' | 'unsure' {
  const classes = classify(given, scalar, budget);
  if (!classes) return 'impossible';

  let isSure = true;
  for (const one of classes.all()) {
    if (one.text !== undefined || one.constraints.length === 0) continue;
    const others = Array.from(one.excluded, (text) => ({ language: exactly(text), value: false }));
    const found = findText([...one.constraints, ...others], budget);
    if (found === 'impossible') return found;
    if (found === 'unsure') isSure = false;
    else one.text = found.text;
  }
  return isSure ? classes : 'unsure';
}

/** The part of `solveFacts` that searches for no text. `undefined` stands for `impossible`. */
export function classify(
  given: readonly Fact[],
  scalar: boolean,
  budget: Budget,
): Classes | undefined {
  budget.spend(SETUP * given.length);
  const facts = scalar ? [...given, ...scalarEqualities(given)] : given;
  const classes = new Classes(facts);
  const isPossible =
    facts.every((fact) => record(fact, classes)) &&
    facts.every((fact) => fitsTexts(fact, classes)) &&
    fitsPaths(facts, classes) &&
    fitsCredentials(facts, classes) &&
    (!scalar || needsNoList(facts, classes));
  return isPossible ? classes : undefined;
}

/** Notes a fact in its class. `false` if the class already has another text. */
function record({ atom, value }: Fact, classes: Classes): boolean {
  for (const part of 'parts' in atom ? atom.parts : []) {
    if (typeof part === 'string') continue;
    classes.of(part.cell).readAs.add(part.integer ? 'integer' : 'text');
  }
  if (!('cell' in atom)) return true;
  const one = classes.of(atom.cell);
  if (atom.kind === 'typed') one.isTyped ||= value;
  if (atom.kind === 'matches') one.constraints.push({ language: atom.language, value });
  if (atom.kind === 'is' && !value) one.excluded.add(atom.text);
  if (atom.kind === 'is' && value) return (one.text ??= atom.text) === atom.text;
  if (atom.kind === 'integer' && value) return (one.integer ??= atom.text) === atom.text;
  return true;
}

function fitsTexts({ atom, value }: Fact, classes: Classes): boolean {
  if (!('cell' in atom) || isExpressionAtom(atom)) return true;
  const one = classes.of(atom.cell);
  if (atom.kind === 'same') {
    const other = classes.of(atom.other);
    if (value) return true;
    if (one.text !== undefined) other.excluded.add(one.text);
    if (other.text !== undefined) one.excluded.add(other.text);
    return one !== other && (one.text === undefined || one.text !== other.text);
  }
  if (one.text === undefined) return true;
  switch (atom.kind) {
    case 'is':
      return (one.text === atom.text) === value;
    case 'integer':
      return (integerOf(one.text) === atom.text) === value;
    case 'matches':
      return atom.language.test(one.text) === value;
    case 'typed':
      return !value || canBeTyped(one.text);
    case 'given':
    case 'opaque':
    case 'nested':
      return true;
  }
}

/** What lies down a path in the target depends on the property at which the path starts. */
function fitsPaths(facts: readonly Fact[], classes: Classes): boolean {
  const flags = new Map<string, boolean>();
  for (const { atom, value } of facts) if ('cell' in atom) flags.set(atom.kind + atom.cell, value);
  const flag = (kind: 'given' | 'opaque' | 'typed' | 'nested', cell: Cell): boolean | undefined =>
    flags.get(kind + cell);
  return facts.every(({ atom, value }) => {
    const head = atom.kind === 'given' && rootCellOf(atom.cell);
    if (!head) return true;
    const isNested = value && flag('nested', atom.cell) === true;
    if (flag('given', head) === false) return !isNested;
    if (flag('given', head) !== true || flag('opaque', head) !== false) return true;
    const { text, excluded } = classes.of(head);
    if (text === 'None' && flag('typed', head) === true) return !isNested;
    if (isNested) return flag('opaque', atom.cell) !== false;
    // Behind any single value but null, a name is out of reach rather than missing.
    const mayBeNull = (text ?? 'None') === 'None' && !excluded.has('None');
    return value || (mayBeNull && flag('typed', head) !== false);
  });
}

/** A list can hold any texts, so all that is impossible is to hold a text and not to. */
function fitsCredentials(facts: readonly Fact[], classes: Classes): boolean {
  const key = (
    kind: string,
    path: readonly string[],
    parts: readonly TemplatePart[] = [],
  ): string => JSON.stringify([kind, path]) + classes.formOf(parts, kind === 'role');
  const denied = new Set<string>();
  for (const { atom, value } of facts) {
    if (value || !('path' in atom)) continue;
    denied.add(key(atom.kind, atom.path, 'parts' in atom ? atom.parts : []));
  }
  return facts.every(({ atom, value }) => {
    if (!value || !('path' in atom)) return true;
    const { kind, path } = atom;
    // A path cannot go on through a text or a null.
    const endsPath = (kind === 'null' || kind === 'holds') && !isRoleList(path);
    if (endsPath && denied.has(key('broken', path))) return false;
    if (!('parts' in atom)) return true;
    return !denied.has(key(kind, path, atom.parts)) && !denied.has(key('role', path, atom.parts));
  });
}

export function isRoleList([name, below]: readonly string[]): boolean {
  return below === undefined && (name === 'roles' || name === 'service_roles');
}

/** The templates that each credential must hold, but for the lists of roles. */
function heldBy(facts: readonly Fact[]): Map<string, (readonly TemplatePart[])[]> {
  const held = new Map<string, (readonly TemplatePart[])[]>();
  for (const { atom, value } of facts) {
    if (atom.kind !== 'holds' || !value || isRoleList(atom.path)) continue;
    const key = JSON.stringify(atom.path);
    if (!held.get(key)?.push(atom.parts)) held.set(key, [atom.parts]);
  }
  return held;
}

/** What follows if each credential is one value: all that it holds is the same text. */
function scalarEqualities(facts: readonly Fact[]): Fact[] {
  return [...heldBy(facts).values()].flatMap((templates) => {
    const lone = templates.flatMap((parts) => (parts.length > 1 ? [] : [parts[0] ?? '']));
    const cell = lone.find((part) => typeof part !== 'string')?.cell;
    if (cell === undefined) return [];
    return lone.map((part): Fact => ({
      atom:
        typeof part === 'string'
          ? { kind: 'is', cell, text: part }
          : { kind: 'same', cell, other: part.cell },
      value: true,
    }));
  });
}

function needsNoList(facts: readonly Fact[], classes: Classes): boolean {
  const forms = new Map<string, Set<string>>();
  for (const [path, templates] of heldBy(facts)) {
    forms.set(path, new Set(templates.map((parts) => classes.formOf(parts, false))));
  }
  const [none, blank] = ['null', classes.formOf([], false)];
  for (const { atom, value } of facts) {
    if (atom.kind !== 'null' || !value) continue;
    const path = JSON.stringify(atom.path);
    forms.set(path, (forms.get(path) ?? new Set<string>()).add(none));
  }
  const isFull = ({ atom, value }: Fact): boolean => {
    if (atom.kind !== 'empty' || value) return true;
    const held = forms.get(JSON.stringify(atom.path));
    return !held?.has(none) && !held?.has(blank);
  };
  return [...forms.values()].every(({ size }) => size < 2) && facts.every(isFull);
}
