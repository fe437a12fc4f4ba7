import { drop, get, isRecord, jsonOf, put, shownFields, type Fields } from '../base/fields.js';
import type { Limits } from '../base/limits.js';
import { isObject, itemsOf } from '../base/lookup.js';
import { RequestError } from '../base/request-error.js';
import { checkValue, invalidBody, pastLimit } from './body.js';
import { isSameJson } from './compare.js';
import { asCopyOf, asReplacementOf } from './copies.js';

const OPS = ['add', 'remove', 'replace', 'move', 'copy', 'test'] as const;
/** Each copy can double a document. This many values and characters for each allowed property. */
const COPIED_PER_PROPERTY = 100;

export type Pointer = readonly string[];

export interface Operation {
  readonly op: (typeof OPS)[number];
  readonly path: Pointer;
  readonly from?: Pointer;
  readonly value: unknown;
  /** Its place in the patch, from 1. */
  readonly number: number;
}

/** Reads a JSON Patch (RFC 6902). */
export function parsePatch(body: unknown, limits: Limits): Operation[] {
  if (!Array.isArray(body)) throw invalidBody('A JSON Patch must be an array of operations.');
  if (body.length > limits.properties) {
    throw pastLimit(limits, 'properties', 'The patch has more operations than');
  }
  checkValue(body, limits);
  return Array.from(body, (item: unknown, index) => {
    const number = index + 1;
    const wrong = (what: string): RequestError => invalidBody(`Patch operation ${number} ${what}.`);
    const fields = isRecord(item) ? (item as Fields) : {};
    const op = OPS.find((one) => one === get(fields, 'op'));
    if (op === undefined) throw wrong(`needs an "op": one of ${OPS.join(', ')}`);
    const pointer = (key: string): Pointer => {
      const text = get(fields, key);
      if (typeof text !== 'string' || /^[^/]|~(?![01])/.test(text)) {
        throw wrong(`needs a "${key}" that is a JSON Pointer, such as "/name"`);
      }
      const names = text.split('/').slice(1);
      if (names.length > limits.depth)
        throw pastLimit(limits, 'depth', 'A patch path is deeper than');
      if (names.includes('__proto__')) throw wrong('names "__proto__", which is not allowed');
      return names.map((name) => name.replaceAll('~1', '/').replaceAll('~0', '~'));
    };
    const [path, value] = [pointer('path'), get(fields, 'value')];
    if (op === 'move' || op === 'copy') {
      const from = pointer('from');
      const intoItself = from.length < path.length && from.every((name, at) => name === path[at]);
      if (op === 'move' && intoItself) throw wrong('moves a value into itself');
      return { op, path, from, value, number };
    }
    if (op !== 'remove' && value === undefined) throw wrong('needs a "value"');
    return { op, path, value, number };
  });
}

type Container = Fields | unknown[];

/** Applies operations without changing the document: each container is copied on its first change. */
export class Patcher {
  readonly #root: Fields;
  readonly #own = new WeakSet<object>();
  readonly #moved = new WeakSet<object>();
  #copied = 0;
  #number = 0;

  constructor(
    document: Fields,
    readonly limits: Limits,
  ) {
    this.#root = { document };
  }

  get document(): unknown {
    return this.#root.document;
  }

  apply({ op, path, from = [], value, number }: Operation): void {
    this.#number = number;
    switch (op) {
      case 'add':
        return this.#add(path, value);
      case 'remove':
        return this.#remove(path);
      case 'replace':
        this.#find(path);
        return this.#add(path, value, true);
      case 'move': {
        const moved = this.#find(from);
        this.#remove(from);
        return this.#add(path, this.#asShown(moved));
      }
      case 'copy':
        return this.#add(path, this.#clone(this.#find(from), 1));
      case 'test':
        if (!isSameJson(this.#find(path), value)) throw this.#conflict('is a test that failed');
    }
  }

  #find(path: Pointer): unknown {
    return path.reduce((holder, name) => this.#child(holder, name), this.document);
  }

  #child(holder: unknown, name: string): unknown {
    const items = itemsOf(jsonOf(holder));
    const child = items ? items[indexOf(name)] : get(shownFields(holder) ?? {}, name);
    if (child === undefined) throw this.#conflict('names a place that does not exist');
    return child;
  }

  /** The container that holds the end of a path, made safe to change. */
  #open(path: Pointer): [Container, string] {
    let [holder, key]: [Container, string] = [this.#root, 'document'];
    for (const name of path) {
      const child = this.#child(holder, key);
      if (!isObject(child) || !this.#own.has(child)) {
        const items = itemsOf(jsonOf(child));
        const fields = items ? undefined : shownFields(child);
        const copy = items ? [...items] : fields && { ...fields };
        if (!copy) throw this.#conflict('names a place inside a value that has none');
        this.#own.add(asCopyOf(child, copy));
        put(holder as Fields, key, copy);
      }
      [holder, key] = [(holder as Fields)[key] as Container, name];
    }
    return [holder, key];
  }

  #add(path: Pointer, value: unknown, replace = false): void {
    const [holder, key] = this.#open(path);
    if (!Array.isArray(holder)) return put(holder, key, value);
    const index = key === '-' ? holder.length : indexOf(key);
    if (!(index <= holder.length)) throw this.#conflict('names a place outside an array');
    if (replace) holder[index] = asReplacementOf(holder[index], value);
    else holder.splice(index, 0, value);
  }

  #remove(path: Pointer): void {
    this.#find(path);
    const [holder, key] = this.#open(path);
    if (Array.isArray(holder)) holder.splice(indexOf(key), 1);
    else drop(holder, key);
  }

  /** An ORM would store all of a moved instance in its new place, also what its `toJSON` hides. */
  #asShown(value: unknown): unknown {
    if (!isObject(value) || ArrayBuffer.isView(value) || this.#moved.has(value)) return value;
    const copy = this.#clone(value, 1);
    if (isObject(copy)) this.#moved.add(copy);
    return copy;
  }

  #clone(value: unknown, depth: number): unknown {
    const { limits } = this;
    const json = jsonOf(value);
    this.#copied += typeof json === 'string' ? json.length + 1 : 1;
    if (this.#copied > limits.properties * COPIED_PER_PROPERTY) {
      throw pastLimit(
        limits,
        'properties',
        `The patch copies more than ${COPIED_PER_PROPERTY} times`,
      );
    }
    if (!isObject(json)) return value instanceof Date ? value : json;
    if (depth > limits.depth)
      throw pastLimit(limits, 'depth', 'A copied value is nested deeper than');
    const items = itemsOf(json);
    if (items) return items.map((item) => this.#clone(item, depth + 1));
    const entries = Object.entries(shownFields(value) ?? {});
    for (const [name] of entries) this.#copied += name.length;
    return Object.fromEntries(
      entries.map(([name, inner]) => [name, this.#clone(inner, depth + 1)]),
    );
  }

  #conflict(what: string): RequestError {
    return new RequestError('patch-conflict', `Patch operation ${this.#number} ${what}.`);
  }
}

function indexOf(name: string): number {
  return /^(?:0|[1-9]\d*)$/.test(name) ? Number(name) : NaN;
}
