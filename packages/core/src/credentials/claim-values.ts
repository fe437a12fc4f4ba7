import { isObject, itemsOf, lookup } from '../base/lookup.js';
import { Blocked, followPath } from '../condition/path.js';

/** A claim's name, else a dotted path. A list of names reaches a nested claim with a dot in it. */
export type ClaimPath = string | readonly string[];

/** The names along a path. A claim whose own name has dots, as a URL does, comes first. */
export function claimPathNames(claims: object, path: unknown): readonly string[] {
  if (typeof path === 'string') return lookup(claims, path) == null ? path.split('.') : [path];
  if (Array.isArray(path) && path.length > 0 && !path.some(isObject)) return path.map(String);
  throw new TypeError('The path of a claim must be a string or a list of strings.');
}

/**
 * The value at a path, `undefined` if there is none, or `Blocked`. A path through a list gives the
 * values of all its items, as one list.
 */
export function claimAt(holder: unknown, names: readonly string[]): unknown {
  const [name, ...rest] = names;
  if (name === undefined || holder instanceof Blocked) return holder;
  const items = itemsOf(holder);
  if (!items) return claimAt(followPath(holder, [name]), rest);
  const values = items.map((item) => claimAt(item, names)).filter((one) => one !== undefined);
  // An item may lack a name, but if they all do, the path is wrong.
  if (values.length === 0 && items.length > 0) return new Blocked(holder);
  return values.find((one) => one instanceof Blocked) ?? values.flat();
}

/** Whether a text is a list in brackets, as API Gateway writes a claim that is an array. */
export function isBracketed(text: string): boolean {
  return text.startsWith('[') && text.endsWith(']');
}

/** The items of a list that came as one text. */
export function splitText(text: string, separator: string): unknown[] {
  if (/^\[\s*"/.test(text)) {
    try {
      return JSON.parse(text) as unknown[];
    } catch {
      // It is no JSON, so its quotes are part of the items.
    }
  }
  const items = (isBracketed(text) ? text.slice(1, -1) : text).split(separator);
  return items.map((item) => item.trim()).filter((item) => item !== '');
}

/**
 * Whether the token says that it was issued without a claim. Entra does that to the groups of a
 * user who has too many.
 */
export function isLeftOut(claims: object, name: string): boolean {
  const elsewhere = lookup(claims, '_claim_names');
  if (isObject(elsewhere) && lookup(elsewhere, name) !== undefined) return true;
  return name === 'groups' && String(lookup(claims, 'hasgroups')) === 'true';
}
