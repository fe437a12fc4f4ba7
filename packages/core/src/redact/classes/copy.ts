import { drop, get, isRecord, ownFields, type Fields } from '../../base/fields.js';
import { isObject, isThenable } from '../../base/lookup.js';
import { ormOf } from '../../base/orms.js';
import { after, fromApp } from '../../base/wait.js';
import { storedFields } from '../../resources/stored.js';
import { isJsonText } from '../../resources/visibility.js';
import { copyOf, arrayOrSetItems, isAtom } from '../containers.js';
import { difference, type Origin } from '../trace.js';
import { layerOver, runners, type MemberRunner } from './members.js';
import { mayReadAny } from './mentions.js';

/** What the copies of one response share. */
export interface CopyContext {
  /** Every name that is hidden on some object of the response. */
  readonly hidden: Set<string>;
  /** Counts each time that code asks a copy for something which may have been taken out. */
  hiddenReads: number;
  /** How many getters and methods are running. */
  depth: number;
  /** Whether a method and a promise count as properties, as they do for GraphQL. */
  readonly isForGraphql: boolean;
  /** Restores a part of the value that is being restored. */
  part(value: unknown): unknown;
  /** Redacts and restores a value that turns up later. The answer may be a promise. */
  late(redact: () => unknown): unknown;
  /** Whether a redacted value has lost a property or an item, at any depth. */
  hasLost(value: unknown): boolean;
  /** Takes the hidden names out of a value, at every depth. */
  scrub(value: unknown): unknown;
  /** Makes a name of a copy give nothing. */
  hide(copy: object, name: string, valueOf?: () => unknown): void;
}

/**
 * An object of the class of its source, without what is hidden. It shows two views, as its source
 * does: `toJSON` gives the redacted JSON, and its properties are what a serializer would have found.
 */
export class ClassCopy implements MemberRunner {
  readonly copy: Fields;
  readonly #source: Fields;
  /** What JSON shows of the source, and what the redactions kept of that. */
  readonly #shown: Fields;
  readonly #kept: Fields;
  /** An ORM's document keeps its columns in an inner store. Its own properties are the ORM's state. */
  readonly #isDocument: boolean;
  /** The names that no redaction has seen. */
  readonly #unchecked: string[] = [];
  /** The own properties as they were made, so that `toJSON` can follow what an app does to them. */
  readonly #made = new Map<string, PropertyDescriptor>();
  /** The names of the properties that stay, but have lost something inside. */
  #cut: readonly string[] | undefined;

  /** @param redacted What the redactions gave for the source. */
  constructor(
    readonly context: CopyContext,
    readonly origin: Origin,
    readonly redacted: object,
  ) {
    const { source, json } = origin;
    this.#source = source as Fields;
    this.#shown = isRecord(json) ? ownFields(json) : {};
    this.#kept = redacted === source ? this.#shown : isRecord(redacted) ? ownFields(redacted) : {};
    this.#isDocument = json !== source && isDocument(source, this.#shown);
    const base = Object.getPrototypeOf(source) as object | null;
    const layer = base && Object.getPrototypeOf(base) ? layerOver(base) : undefined;
    this.copy = Object.create(layer?.prototype ?? base) as Fields;
    this.#unchecked.push(...(layer?.getters ?? []).filter((name) => !Object.hasOwn(source, name)));
    runners.set(this.copy, this);
  }

  /** Apart from the constructor, since a property may lead back to this copy. */
  fill(): void {
    const { context, origin, copy } = this;
    const source = this.#source;
    // A column that a model keeps out of its JSON is hidden as surely as a protected one.
    const known = { ...ormOf(source)?.fields(source), ...this.#shown };
    const removed = difference(known, this.#kept) ?? {};
    const hidden = new Set([...Object.keys(removed), ...this.#fieldsBehind(removed)]);
    // JSON leaves out a relation that is a promise, but GraphQL waits for it.
    for (const name of context.isForGraphql ? hidden : [])
      if (this.#isRelation(name) && isPending(get(this.#shown, name))) hidden.delete(name);
    for (const name of namesHeldBy(source)) {
      if (name === 'toJSON' || hidden.has(name)) continue;
      const enumerable = Object.prototype.propertyIsEnumerable.call(source, name);
      const descriptor = { ...this.#property(name), enumerable, configurable: true };
      Object.defineProperty(copy, name, descriptor);
      if (enumerable) this.#made.set(name, descriptor);
    }
    for (const name of hidden) context.hide(copy, name);
    for (const key of Object.getOwnPropertySymbols(source)) {
      const value: unknown = Reflect.get(source, key);
      if (isAtom(value)) Object.defineProperty(copy, key, { value, writable: true });
    }
    if (origin.isPart && Symbol.iterator in source)
      Object.defineProperty(copy, Symbol.iterator, { configurable: true, value: refuseIteration });
    if (origin.json === source) return;

    const view = context.part(this.redacted === source ? origin.json : unmarked(this.redacted));
    const method = { writable: true, configurable: true };
    Object.defineProperty(copy, 'toJSON', { ...method, value: () => this.#json(view) });
    const items = arrayOrSetItems(view);
    if (items && Symbol.iterator in source) {
      Object.defineProperty(copy, Symbol.iterator, { ...method, value: () => items.values() });
    }
  }

  /** Hides those of its names that JSON does not show and the caller may not read. */
  hideUnreadableNames(): unknown {
    const { context, origin, copy } = this;
    const { resource } = origin;
    const stored = this.#isDocument && resource ? storedFields(resource, this.#source) : {};
    const names = [...new Set([...this.#unchecked, ...Object.keys(stored)])];
    if (names.length === 0) return undefined;
    return after(origin.readable(names), (readable) => {
      const open = new Set(readable);
      for (const name of names.filter((one) => !open.has(one))) {
        context.hide(copy, name, () => this.#source[name]);
        this.#made.delete(name);
      }
    });
  }

  get(name: string, code: object, run: (self: object) => unknown): unknown {
    // JSON would send this column anyway, so it is read from the document itself.
    const isField = this.#isDocument && Object.hasOwn(this.#kept, name);
    // A lazy relation needs its object's keys, and keeps on that object what it loads, unredacted.
    const isOnSource = isField || this.#isRelation(name);
    return this.#redacted(name, isOnSource ? run(this.#source) : this.#compute(code, [], run));
  }

  set(name: string, value: unknown, run: () => void): void {
    if (!this.#isDocument) return run();
    this.#made.set(name, {});
    Object.defineProperty(this.copy, name, { value, writable: true, configurable: true });
  }

  call(name: string, code: object, args: unknown[], run: (self: object) => unknown): unknown {
    const { context } = this;
    const isInner = context.depth > 0;
    let ranOnSource = false;
    const value = this.#compute(code, args, (self) => {
      ranOnSource = self !== this.copy;
      return run(self);
    });
    if (isInner) return ranOnSource ? this.#redacted(name, value) : value;
    if (!context.isForGraphql || name in Object.prototype) return this.#redacted(name, value);
    return after(this.origin.readable([name]), (open) =>
      open.length > 0 ? this.#redacted(name, value) : undefined,
    );
  }

  #isRelation(name: string): boolean {
    return Object.hasOwn(this.origin.resource?.relations ?? {}, name);
  }

  /** The own properties that `toJSON` shows under a hidden name, as it shows `_token` as `token`. */
  #fieldsBehind(removed: Fields): string[] {
    const source = this.#source;
    if (this.origin.json === source || ormOf(source)) return [];
    const hidden = new Set(Object.keys(removed).map(folded));
    const kept = new Set(Object.keys(this.#kept).map(folded));
    const renamed = new Set<unknown>(
      Object.keys(removed).flatMap((name) =>
        Object.hasOwn(source, name) || removed[name] == null ? [] : [removed[name]],
      ),
    );
    return Object.keys(source).filter(
      (name) =>
        !Object.hasOwn(this.#kept, name) &&
        (hidden.has(folded(name)) || (!kept.has(folded(name)) && renamed.has(source[name]))),
    );
  }

  #property(name: string): PropertyDescriptor {
    const { context } = this;
    const source = this.#source;
    const isShown = Object.hasOwn(this.#kept, name);
    if (!isShown) this.#unchecked.push(name);
    const found = isShown && this.origin.json === source ? this.#shown[name] : source[name];
    const isAwaited = context.isForGraphql && isPending(found);
    if (typeof found === 'function') return { value: this.#ownMethod(name, found), writable: true };
    if (isShown && !isAwaited && Object.is(found, this.#shown[name])) {
      return { value: context.part(this.#kept[name]), writable: true };
    }
    if (isAtom(found)) return { value: found, writable: true };

    // Only when it is read, since it may lead to all that an ORM has in memory.
    const isOrmState = this.#isDocument && !isShown;
    // What `toJSON` leaves out may be where it takes a hidden property from, or an earlier state.
    const mayRepeat = this.origin.json !== source && !isShown;
    let read: { readonly value: unknown } | undefined;
    return {
      get: () => {
        if (isOrmState) context.hiddenReads += 1;
        return (read ??= { value: this.#redacted(name, found, mayRepeat) }).value;
      },
      set(this: object, value: unknown) {
        const enumerable = Object.prototype.propertyIsEnumerable.call(this, name);
        Object.defineProperty(this, name, { value, writable: true, enumerable });
      },
    };
  }

  /** An arrow function or a bound one reads the source, whatever it is called on. */
  #ownMethod(name: string, code: object): unknown {
    if (name === 'constructor') return code;
    return (...args: unknown[]) =>
      this.#mayReadHidden(code, args)
        ? undefined
        : this.call(name, code, args, (self) => Reflect.apply(code as () => unknown, self, args));
  }

  /**
   * A getter or a method runs on the copy, where it finds nothing hidden. No copy has a `#field`, so
   * if it fails there without having asked for anything hidden, it runs on the source.
   */
  #compute(code: object, args: unknown[], run: (self: object) => unknown): unknown {
    const { context } = this;
    const before = context.hiddenReads;
    const onSource = (): unknown => {
      if (context.hiddenReads === before && !this.#mayReadHidden(code, args)) {
        return run(this.#source);
      }
      context.hiddenReads += 1;
      return undefined;
    };
    context.depth += 1;
    try {
      const value = run(this.copy);
      return value instanceof Promise ? value.catch(onSource) : value;
    } catch {
      return onSource();
    } finally {
      context.depth -= 1;
    }
  }

  #mayReadHidden(code: object, args: unknown[]): boolean {
    const { context } = this;
    const { hidden } = context;
    this.#cut ??= Object.keys(this.#kept).filter((name) => context.hasLost(this.#kept[name]));
    const isNamed = args.some((one) => typeof one === 'string' && hidden.has(one));
    return isNamed || mayReadAny(code, this.#source, hidden, this.#cut);
  }

  /** What a member gives may be another stored object, as a lazy relation is. */
  #redacted(name: string, value: unknown, mayRepeat = false): unknown {
    // Text may hold the JSON of a guarded path.
    if (isAtom(value) && !isJsonText(value)) return value;
    const { context, origin } = this;
    const redact = (found: unknown): unknown =>
      context.late(() =>
        after(origin.redact(name, found), (left) => (mayRepeat ? context.scrub(left) : left)),
      );
    const settle = (found: unknown): unknown =>
      context.isForGraphql && Array.isArray(found) && isPending(found) ? Promise.all(found) : found;
    const result = after(after(context.isForGraphql ? fromApp(value) : value, settle), redact);
    // Whoever reads it need not wait for it.
    if (result instanceof Promise) result.catch(() => undefined);
    return result;
  }

  /** The redacted JSON, less what the app has since deleted from the copy or changed on it. */
  #json(view: unknown): unknown {
    if (!isRecord(view)) return view;
    let json = view as Fields;
    for (const [name, made] of this.#made) {
      const now = Object.getOwnPropertyDescriptor(this.copy, name);
      const isSame = now && 'configurable' in made && Object.is(now.value, made.value);
      if ((isSame && now.get === made.get) || get(json, name) === undefined) continue;
      if (json === view) json = copyOf(json);
      if (now) json[name] = now.value;
      else drop(json, name);
    }
    return json;
  }
}

/** An object's own names, and those that it inherits from other data and not from a class. */
function namesHeldBy(source: object): Set<string> {
  const names = new Set(Object.getOwnPropertyNames(source));
  let holder = Object.getPrototypeOf(source) as object | null;
  for (
    ;
    holder && !Object.hasOwn(holder, 'constructor');
    holder = Object.getPrototypeOf(holder) as object | null
  ) {
    for (const [name, { value }] of Object.entries<{ value?: unknown }>(
      Object.getOwnPropertyDescriptors(holder),
    ))
      if (value !== undefined && typeof value !== 'function') names.add(name);
  }
  return names;
}

/** GraphQL takes any iterable for a list, and no redaction has seen the items of this one. */
function refuseIteration(): never {
  throw new TypeError(
    'A list with guarded paths must be an array or a Set, so that it can be filtered.',
  );
}

/** Whether GraphQL would wait for a value, or for an item of it. */
export function isPending(value: unknown): boolean {
  return isThenable(value) || (Array.isArray(value) && value.some(isPending));
}

/** A name without what tells `_apiKey` from `api_key`. */
function folded(name: string): string {
  return name.replace(/[_$-]/g, '').toLowerCase();
}

function isDocument(source: object, shown: Fields): boolean {
  const isOwn = (name: string): boolean => Object.prototype.propertyIsEnumerable.call(source, name);
  const holdsOne = Object.keys(shown).some((name) => !isObject(shown[name]) && isOwn(name));
  return !holdsOne || ormOf(source)?.store(source) !== undefined;
}

/** The same items or properties in an object that no trace knows, so that it gets no class. */
function unmarked(redacted: object): object {
  if (redacted instanceof Map) return new Map(redacted);
  if (redacted instanceof Set) return new Set(redacted);
  return Array.isArray(redacted) ? [...(redacted as unknown[])] : { ...redacted };
}
