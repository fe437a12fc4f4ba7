import type { Member } from './members.js';

/** Stands for every name, in code that hands `this` to something else. */
const ANY = '*';
/** Compilers write a `#field` as a call that takes `this`, which hands nothing over. */
const BARE_THIS = /(?<!private\w*\([\w\s,]*|\.(?:get|has)\(\s*)\bthis\b(?!\s*\??\.)/i;
const WORD = /#?[\p{ID_Continue}$]+/gu;
const BOUND = /^(?:bound )+/;

/** By the class and then the code, since a subclass may override a member that the code names. */
const known = new WeakMap<object, WeakMap<object, ReadonlySet<string>>>();

/**
 * Whether a getter or a method may read one of the `hidden` properties, or one that `holdsHidden`.
 * Its text is all that there is to go by, with that of the members which it names, so this errs
 * toward yes.
 */
export function mayReadAny(
  code: object,
  owner: object,
  hidden: ReadonlySet<string>,
  holdsHidden: readonly string[],
): boolean {
  if (hidden.size === 0 && holdsHidden.length === 0) return false;
  const type = (Object.getPrototypeOf(owner) ?? Object.prototype) as object;
  const byCode = known.get(type) ?? new WeakMap<object, ReadonlySet<string>>();
  const names = byCode.get(code) ?? namesMentionedIn(code, owner);
  known.set(type, byCode.set(code, names));
  if (names.has(ANY)) return true;
  const text = sourceOf(code);
  // A name such as "x-billing" is no single word.
  return [...hidden, ...holdsHidden].some(
    (name) => names.has(name) || (/\W/.test(name) && text.includes(name)),
  );
}

function sourceOf(code: unknown): string {
  return typeof code === 'function' ? Function.prototype.toString.call(code) : '';
}

/** Every getter and method that an object has under a name, since `super` reaches the overridden. */
function codeNamed(name: string, owner: object): unknown[] {
  const found: unknown[] = [];
  let holder: object | null = name === 'constructor' ? null : owner;
  for (; holder && holder !== Object.prototype; holder = Reflect.getPrototypeOf(holder)) {
    const member: Member = Object.getOwnPropertyDescriptor(holder, name) ?? {};
    const code = member.get ?? member.value;
    if (typeof code === 'function') found.push(code);
  }
  return found;
}

function namesMentionedIn(code: object, owner: object): Set<string> {
  const names = new Set<string>();
  const followed = new Set<string>();
  const texts: string[] = [];
  const read = (one: unknown): void => {
    const { name } = one as { name?: unknown };
    if (typeof name !== 'string' || !BOUND.test(name)) return void texts.push(sourceOf(one));
    // A bound function has no text, only the name of the method behind it.
    const method = name.replace(BOUND, '');
    if (method in (Reflect.getPrototypeOf(owner) ?? {})) texts.push(method);
    else names.add(ANY);
  };
  read(code);
  for (const text of texts) {
    if (BARE_THIS.test(text)) names.add(ANY);
    for (const word of text.match(WORD) ?? []) {
      if (followed.has(word)) continue;
      followed.add(word);
      names.add(word).add(word.replace('#', ''));
      codeNamed(word, owner).forEach(read);
      if (word.startsWith('#')) texts.push(...readsBesidePrivateMethod(word, owner));
    }
  }
  return names;
}

/** A `#method` cannot be had by itself, so whatever its class reads counts. */
function readsBesidePrivateMethod(name: string, owner: object): string[] {
  const reads: string[] = [];
  for (let type: unknown = owner.constructor; type; type = Object.getPrototypeOf(type)) {
    const text = sourceOf(type);
    if (text.includes(`${name}(`)) reads.push(...(text.match(/\.[\w$]+\b(?!\s*=[^=])/g) ?? []));
  }
  return reads;
}
