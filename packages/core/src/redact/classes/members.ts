/** Runs the getters and the methods of one copy. */
export interface MemberRunner {
  /** @param run Runs the member with a given `this`. */
  get(name: string, code: object, run: (self: object) => unknown): unknown;
  set(name: string, value: unknown, run: () => void): void;
  call(name: string, code: object, args: unknown[], run: (self: object) => unknown): unknown;
}

/** A prototype between a class and its copies, which hands each member to the copy's runner. */
export interface Layer {
  readonly prototype: object;
  readonly getters: readonly string[];
}

type Method = (this: unknown, ...args: unknown[]) => unknown;

export interface Member {
  readonly get?: Method;
  readonly set?: Method;
  readonly value?: unknown;
}

export const runners = new WeakMap<object, MemberRunner>();
const layers = new WeakMap<object, Layer>();

/** The members that objects have from `prototype`, by name, short of those of every object. */
function membersOf(prototype: object): Map<string, Member> {
  const members = new Map<string, Member>();
  for (let holder = prototype; Object.getPrototypeOf(holder) !== null;) {
    for (const [name, member] of Object.entries(Object.getOwnPropertyDescriptors(holder))) {
      if (!members.has(name)) members.set(name, member);
    }
    holder = Object.getPrototypeOf(holder) as object;
  }
  return members;
}

/** Once for a class, since an ORM's has hundreds of members. */
export function layerOver(base: object): Layer {
  const known = layers.get(base);
  if (known) return known;
  const prototype = Object.create(base) as object;
  const getters: string[] = [];
  for (const [name, { get, set, value }] of membersOf(base)) {
    if (get) {
      getters.push(name);
      Object.defineProperty(prototype, name, accessor(name, get, set));
    } else if (isMethod(name, value)) {
      const wrapped = { value: method(name, value), writable: true, configurable: true };
      Object.defineProperty(prototype, name, wrapped);
    }
  }
  const layer = { prototype, getters };
  // A cache may hand back a copy, which needs no second layer.
  layers.set(base, layer).set(prototype, layer);
  return layer;
}

/** A class that a prototype holds, as an ORM's does its model, has a `prototype` that is fixed. */
function isMethod(name: string, value: unknown): value is Method {
  if (typeof value !== 'function' || name === 'constructor' || name === 'toJSON') return false;
  return Object.getOwnPropertyDescriptor(value, 'prototype')?.writable !== false;
}

function accessor(name: string, get: Method, set: Method | undefined): PropertyDescriptor {
  return {
    configurable: true,
    get(this: object) {
      const runner = runners.get(this);
      return runner ? runner.get(name, get, (self) => get.call(self)) : get.call(this);
    },
    ...(set && {
      set(this: object, value: unknown) {
        const run = (): void => void set.call(this, value);
        const runner = runners.get(this);
        if (runner) runner.set(name, value, run);
        else run();
      },
    }),
  };
}

function method(name: string, code: Method): Method {
  return function (...args) {
    const runner = runners.get(this as object);
    if (!runner) return code.apply(this, args);
    return runner.call(name, code, args, (self) => code.apply(self, args));
  };
}
