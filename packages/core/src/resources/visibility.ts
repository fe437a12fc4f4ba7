// What the rules of properties let a caller see of one object.
import { get, jsonOf, put, shownFields, type Fields } from '../base/fields.js';
import { itemsOf } from '../base/lookup.js';
import { asCopyOf } from './copies.js';
import { guardedBelow, needOf, type Guarded } from './guarded.js';
import type { RuleRights } from './rights.js';

type Level = ReadonlyMap<string, Guarded>;

export function mayRead({ rules }: Guarded, rights: RuleRights): boolean {
  const need = needOf(rules, 'read');
  return typeof need === 'string' ? rights.allows(need, 'read') : need;
}

/** Whether some path below one is hidden from the caller. */
export function hidesBelow(guarded: Guarded, rights: RuleRights): boolean {
  return guardedBelow(guarded).some((one) => !mayRead(one, rights));
}

/** A column may hold its JSON as text, in which no path can be followed. */
export function isJsonText(value: unknown): boolean {
  if (!Array.isArray(value)) return typeof value === 'string' && /^\s*(?:\[|\{\s*["}])/.test(value);
  // Without recursion, since a list may hold itself.
  const lists = new Set<unknown[]>([value]);
  for (const list of lists) {
    for (const item of list) {
      if (Array.isArray(item)) lists.add(item);
      else if (isJsonText(item)) return true;
    }
  }
  return false;
}

/** Whether a value is sent at all. JSON text is hidden whole, if a path inside it is. */
export function isVisible(guarded: Guarded, value: unknown, rights: RuleRights): boolean {
  if (!mayRead(guarded, rights)) return false;
  return guarded.children.size === 0 || !isJsonText(value) || !hidesBelow(guarded, rights);
}

/** The properties of one level that are sent. It is `fields` itself if none is hidden. */
export function visibleFields(level: Level, fields: Fields, rights: RuleRights): Fields {
  let hidden: string[] | undefined;
  for (const [name, guarded] of level) {
    if (Object.hasOwn(fields, name) && !isVisible(guarded, fields[name], rights))
      (hidden ??= []).push(name);
  }
  return hidden ? dataOf(fields, hidden) : fields;
}

function dataOf(fields: Fields, hidden: readonly string[] = []): Fields {
  const copy: Fields = {};
  for (const name of Object.keys(fields)) {
    // A `toJSON` that came along would bring back what was left out.
    if (!hidden.includes(name) && typeof fields[name] !== 'function') put(copy, name, fields[name]);
  }
  return copy;
}

/** The same at every depth. What has lost something becomes plain data. */
export function withoutHidden(level: Level, fields: Fields, rights: RuleRights): Fields {
  let result = visibleFields(level, fields, rights);
  for (const [name, guarded] of level) {
    const value = get(result, name);
    const visible = visiblePartOf(guarded, value, rights);
    if (Object.is(visible, value)) continue;
    if (result === fields) result = dataOf(fields);
    put(result, name, visible);
  }
  return result;
}

/** The value of a guarded property, without the hidden paths below it. */
export function visiblePartOf(guarded: Guarded, value: unknown, rights: RuleRights): unknown {
  if (guarded.children.size === 0) return value;
  const items = itemsOf(jsonOf(value));
  if (items) {
    const visible = items.map((item) => visiblePartOf(guarded, item, rights));
    return visible.every((item, index) => Object.is(item, items[index]))
      ? value
      : asCopyOf(value, visible);
  }
  const fields = shownFields(value);
  const visible = fields && withoutHidden(guarded.children, fields, rights);
  return !visible || visible === fields ? value : asCopyOf(value, visible);
}
