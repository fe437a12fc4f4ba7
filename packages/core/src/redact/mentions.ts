import { membersOf } from './members.js';

/** Stands for every name, in code that hands `this` to something else. */
const ANY = '*';
/** Compilers write a `#field` as a call that takes `this`, which hands nothing over. */
const BARE_THIS = /(?<!private\w*\([\w\s,]*|\.(?:get|has)\(\s*)\bthis\b(?!\s*\??\.)/i;
const WORD = /#?[\p{ID_Continue}$]+/gu;

const known = new WeakMap<object, ReadonlySet<string>>();

/**
 * Whether a getter or a method may read one of the `hidden` properties. Its text is all that there
 * is to go by, with that of the members which it names, so this errs toward yes.
 */
export function mayReadAny(code: object, owner: object, hidden: ReadonlySet<string>): boolean {
  if (hidden.size === 0) return false;
  let names = known.get(code);
  if (!names) known.set(code, (names = namesIn(code, owner)));
  if (names.has(ANY)) return true;
  const text = textOf(code);
  // A name such as "x-billing" is no single word.
  return [...hidden].some((name) => names.has(name) || (/\W/.test(name) && text.includes(name)));
}

function textOf(code: unknown): string {
  return typeof code === 'function' ? Function.prototype.toString.call(code) : '';
}

function namesIn(code: object, owner: object): Set<string> {
  const members = membersOf((Object.getPrototypeOf(owner) ?? Object.prototype) as object);
  const names = new Set<string>();
  const texts = [textOf(code)];
  for (const text of texts) {
    if (BARE_THIS.test(text)) names.add(ANY);
    for (const word of text.match(WORD) ?? []) {
      if (names.has(word)) continue;
      names.add(word).add(word.replace('#', ''));
      const member = word === 'constructor' ? undefined : members.get(word);
      if (member) texts.push(textOf(member.get ?? member.value));
      else if (word.startsWith('#')) texts.push(...readsBesidePrivateMethod(word, owner));
    }
  }
  return names;
}

/** A `#method` cannot be had by itself, so whatever its class reads counts. */
function readsBesidePrivateMethod(name: string, owner: object): string[] {
  const reads: string[] = [];
  for (let type: unknown = owner.constructor; type; type = Object.getPrototypeOf(type)) {
    const text = textOf(type);
    if (text.includes(`${name}(`)) reads.push(...(text.match(/\.[\w$]+\b(?!\s*=[^=])/g) ?? []));
  }
  return reads;
}
