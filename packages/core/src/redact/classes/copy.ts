import { drop, get, isPlain, isRecord, ownFields, type Fields } from '../../base/fields.js';
import { isObject, isThenable } from '../../base/lookup.js';
import { isCollection, ormOf } from '../../base/orms.js';
import { after, fromApp } from '../../base/wait.js';
import { kindsOf } from '../../resources/names.js';
import { hasOwnRules } from '../../resources/guarded.js';
import { storedFields } from '../../resources/stored.js';
import type { Resource } from '../../resources/types.js';
import { isJsonText } from '../../resources/visibility.js';
import { copyOf, arrayOrSetItems, isAtom } from '../containers.js';
import { difference, type Origin } from '../trace.js';
import { layerOver, runners, type MemberRunner } from './members.js';
import { mayReadAny } from './mentions.js';
import { asReference, isReference, isSettings, isStore, settingsIn } from './orm-state.js';
import { OWNER_LINKS, PERSISTENCE } from './orm-state.js';
import {
  asCollection,
  shownKeyOf,
  storeWith,
  type Collection,
  type Reference,
} from './orm-state.js';

const INSPECT = Symbol.for('nodejs.util.inspect.custom');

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
  /** What each object has become under one relation of a resource. */
  relatedBy(resource: Resource, name: string): Map<object, unknown>;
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
  /** The names that give nothing on this copy. */
  readonly #hidden = new Set<string>();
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
    // A resolver may load a collection that JSON leaves out.
    const unloaded = [...hidden].filter((name) => {
      const held = context.isForGraphql && this.#isRelation(name) && get(known, name);
      return isObject(held) && isCollection(held) && !held.isInitialized();
    });
    for (const name of unloaded) hidden.delete(name);
    for (const name of namesHeldBy(source)) {
      if (name === 'toJSON' || hidden.has(name)) continue;
      const state = this.#ormState(name);
      const enumerable =
        Object.prototype.propertyIsEnumerable.call(source, name) &&
        !(state && origin.resource?.closed) &&
        !unloaded.includes(name);
      const descriptor = { ...(state ?? this.#property(name)), enumerable, configurable: true };
      Object.defineProperty(copy, name, descriptor);
      if (enumerable) this.#made.set(name, descriptor);
    }
    for (const name of [...hidden, ...this.#unsafeState()]) this.#hide(name);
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
    // The ORM's own way of logging an object reads state that a closed resource hides.
    if (origin.resource?.closed && ormOf(source))
      Object.defineProperty(copy, INSPECT, { ...method, value: () => this.#json(view) });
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
    return after(names.length > 0 ? origin.readable(names) : names, (readable) => {
      const open = new Set(readable);
      for (const name of names.filter((one) => !open.has(one))) {
        this.#hide(name, () => this.#source[name]);
        this.#made.delete(name);
      }
      if (context.isForGraphql) keepTypeName(this.#source, copy);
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
    const isOnOrm = ormOf(this.#source) !== undefined;
    // A document's `get` computes a virtual by its name, without the getter that is hidden.
    if (isOnOrm && name === 'get' && this.#hidden.has(args[0] as string)) {
      context.hiddenReads += 1;
      return undefined;
    }
    // No resource lists `toObject`, which a resolver calls on its parent, and which is no field.
    const isOfResolver = !isInner && context.isForGraphql && !isCalledAsField(name, args);
    if (isOfResolver && isOnOrm && this.#isUnlisted(name))
      return this.#onCopyAlone(code, args, run);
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

  /** Never runs on the source. `toObject` computes virtuals without their getters, so it loses those. */
  #onCopyAlone(code: object, args: unknown[], run: (self: object) => unknown): unknown {
    const value = this.#compute(code, args, (self) => (self === this.copy ? run(self) : undefined));
    const isData =
      isRecord(value) && isPlain(value) && Object.keys(value).some((one) => this.#hidden.has(one));
    if (!isData) return value;
    return Object.fromEntries(Object.entries(value).filter(([one]) => !this.#hidden.has(one)));
  }

  #hide(name: string, valueOf?: () => unknown): void {
    this.#hidden.add(name);
    this.context.hide(this.copy, name, valueOf);
  }

  #isUnlisted(name: string): boolean {
    const { resource } = this.origin;
    return resource !== undefined && kindsOf(resource)(name) === 'unlisted';
  }

  /**
   * Where a resource declares what is hidden, taking names out of the ORM's state is not enough, as
   * with an item that fails `each`. So that state is made anew, of what the redactions kept.
   */
  #ormState(name: string): PropertyDescriptor | undefined {
    const { context, origin } = this;
    const { closed, relations = {}, properties = {} } = origin.resource ?? {};
    const isDeclared = closed === true || Object.keys({ ...relations, ...properties }).length > 0;
    const isState = isDeclared && (isStore(name) || isSettings(name));
    if (!isState || Object.hasOwn(this.#shown, name) || !ormOf(this.#source)) return undefined;
    const state = this.#source[name];
    if (!isRecord(state)) return undefined;
    const kept = this.#kept;
    const valueOf = (key: string, stored: unknown): unknown =>
      isAtom(stored) && isAtom(kept[key]) && !isJsonText(stored) ? stored : context.part(kept[key]);
    let made: Fields | undefined;
    return {
      get: () => {
        context.hiddenReads += 1;
        return (made ??= isStore(name)
          ? storeWith(state as Fields, Object.keys(kept), valueOf)
          : settingsIn(name, state as Fields));
      },
    };
  }

  #unsafeState(): string[] {
    const { resource, isPart } = this.origin;
    const names = isPart ? OWNER_LINKS : resource && hasOwnRules(resource) ? PERSISTENCE : [];
    return names.filter((name) => name in this.#source);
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
    if (isReference(value)) return this.#referred(name, value, mayRepeat);
    const { context, origin } = this;
    if (context.isForGraphql && this.#isRelation(name) && isObject(value) && isCollection(value))
      return this.#collected(name, value);
    const redact = (found: unknown): unknown =>
      context.late(() =>
        after(origin.redact(name, found), (left) => (mayRepeat ? context.scrub(left) : left)),
      );
    const settle = (found: unknown): unknown =>
      context.isForGraphql && Array.isArray(found) && isPending(found) ? Promise.all(found) : found;
    // Each item of a list may lead back to its owner, whose JSON holds the whole list.
    const { resource } = origin;
    const isEntity = resource && this.#isRelation(name) && isRecord(value) && !isPending(value);
    const known = isEntity ? context.relatedBy(resource, name) : undefined;
    if (known?.has(value as object)) return known.get(value as object);
    const result = after(after(context.isForGraphql ? fromApp(value) : value, settle), redact);
    known?.set(value as object, result);
    // Whoever reads it need not wait for it.
    if (result instanceof Promise) result.catch(() => undefined);
    return result;
  }

  /** A reference shows the properties of its entity, as its JSON does. */
  #referred(name: string, reference: Reference, mayRepeat: boolean): unknown {
    const redact = (entity: unknown): unknown => this.#redacted(name, entity, mayRepeat);
    if (!reference.isInitialized())
      return asReference(shownKeyOf(reference, get(this.#kept, name)), reference, redact);
    const entity = reference.unwrap();
    return this.context.late(() =>
      after(redact(entity), (left) => {
        if (!isObject(left)) return left;
        const shown = left === entity ? (Object.create(entity) as object) : left;
        return asReference(shown, reference, redact);
      }),
    );
  }

  /** Gives the entities of a collection, since its JSON has only ids for their own relations. */
  #collected(name: string, collection: Collection): unknown {
    const redact = (entities: unknown): unknown => this.#redacted(name, entities);
    if (!collection.isInitialized()) return asCollection(undefined, collection, redact);
    return this.context.late(() =>
      after(redact(collection.getItems()), (items) =>
        asCollection(items as unknown[], collection, redact),
      ),
    );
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

/** GraphQL resolves a union by `__typename`, and sends no more of it than the name of a type. */
export function keepTypeName(source: object, copy: object): void {
  const { __typename: value } = source as Fields;
  if (typeof value !== 'string' || (copy as Fields).__typename === value) return;
  Object.defineProperty(copy, '__typename', { value, enumerable: false, configurable: true });
}

/** GraphQL calls a method with the field's arguments, the context and its `info`. */
function isCalledAsField(name: string, [, , info]: unknown[]): boolean {
  return isObject(info) && (info as Fields).fieldName === name;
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
