import type { RegisteredAction, Resource } from '@bylaw/core';
import type { RouteOptions } from '@bylaw/core/http';
import type { ExecutionContext, Type } from '@nestjs/common';
import { handlersOf } from '../base/handlers.js';
import { originalOf } from '../base/marks.js';
import type { BylawRequest, Loader, StatementOptions } from '../base/options.js';

export const DECLARATIONS = 'bylaw:declarations';

/** The arguments of `@Enforce`. */
export interface Enforcement {
  readonly actions: readonly RegisteredAction[];
  readonly options: RouteOptions<BylawRequest>;
}

/** The arguments of `@Resource`. */
export interface Served {
  readonly resource: Resource;
  readonly load: Loader['load'] | Type<Loader> | undefined;
}

/** What one decorator says. */
export interface Declaration {
  readonly enforcement?: Enforcement;
  readonly statements?: StatementOptions;
  readonly served?: Served;
  readonly public?: true;
}

/** What holds for one handler of one class, once inheritance is worked out. */
export interface Declared {
  readonly onClass: readonly Enforcement[];
  readonly onMethod: readonly Enforcement[];
  readonly served: Served | undefined;
  /** What the class serves, whatever the method does. */
  readonly servedByClass: Served | undefined;
  /** The options of the nearest `@Statements`. */
  readonly statements?: StatementOptions | undefined;
  readonly status: 'enforced' | 'public' | 'unguarded';
}

export function declarationsOn(holder: object, name?: string | symbol): Declaration[] | undefined {
  return Reflect.getOwnMetadata(DECLARATIONS, holder, name as string) as Declaration[] | undefined;
}

export const hasGuard = (level: Declaration[] = []): boolean =>
  level.some((one) => one.enforcement ?? one.statements);
export const hasPublic = (level: Declaration[] = []): boolean => level.some((one) => one.public);
const enforcementsIn = (level: Declaration[] = []): Enforcement[] =>
  level.flatMap((one) => one.enforcement ?? []);

function prototypeChain(start: object): object[] {
  const parent = Object.getPrototypeOf(start) as object | null;
  return parent === null ? [start] : [start, ...prototypeChain(parent)];
}

/** The declarations on a method, and then on each method that it overrides. */
export function methodLevels(type: Type, name: string): Declaration[][] {
  return prototypeChain(type.prototype as object).flatMap((prototype) => {
    const method: unknown = Object.getOwnPropertyDescriptor(prototype, name)?.value;
    if (typeof method !== 'function') return [];
    return [declarationsOn(prototype, name) ?? declarationsOn(method) ?? []];
  });
}

/** `@Public` sets aside its own level and those that it inherits from. */
function untilPublic(levels: Declaration[][]): Declaration[][] {
  const index = levels.findIndex(hasPublic);
  return index < 0 ? levels : levels.slice(0, index);
}

export function readDeclared(type: Type, name: string): Declared {
  const methods = methodLevels(type, name);
  const classes = prototypeChain(type).map((one) => declarationsOn(one) ?? []);
  const servedByClass = classes.flat().find((one) => one.served)?.served;
  const served = methods.flat().find((one) => one.served)?.served ?? servedByClass;
  // An override keeps the @Enforce of the method that it replaces, but never its @Public.
  if (hasPublic(methods[0])) {
    return { onClass: [], onMethod: [], served, servedByClass, status: 'public' };
  }
  const onMethod = enforcementsIn(untilPublic(methods).find((one) => enforcementsIn(one).length));
  const onClass = enforcementsIn(untilPublic(classes).toReversed().flat());
  const inForce = [...untilPublic(methods), ...untilPublic(classes)].flat();
  const statements = inForce.find((one) => one.statements)?.statements;
  const fallback = classes.some(hasPublic) ? 'public' : 'unguarded';
  const status = hasGuard(inForce) ? 'enforced' : fallback;
  return { onClass, onMethod, served, servedByClass, statements, status };
}

/** A global guard asks on every request, and decorators do not change once the app runs. */
const answers = new WeakMap<Type, WeakMap<object, boolean>>();

/**
 * Whether `@Public` opens the handler, as Bylaw itself reads it. It lets an authentication guard
 * share that decorator, on any transport.
 *
 * @example
 * canActivate(context: ExecutionContext) {
 *   return isPublic(context) || super.canActivate(context);
 * }
 */
export function isPublic(context: ExecutionContext): boolean {
  const type = context.getClass<unknown>();
  const handler = context.getHandler();
  const known = answers.get(type) ?? new WeakMap<object, boolean>();
  let answer = known.get(handler);
  if (answer === undefined) {
    const names = namesOf(type, handler);
    answer =
      names.length > 0 && names.every((name) => readDeclared(type, name).status === 'public');
    answers.set(type, known.set(handler, answer));
  }
  return answer;
}

/**
 * The methods that a function may be. A decorator that wraps a method often loses its name, and one
 * that cannot be traced at all may be any of them.
 */
function namesOf(type: Type, handler: { readonly name: string }): string[] {
  const all = handlersOf(type);
  const same = all.filter(({ method }) => originalOf(method) === originalOf(handler));
  const named = all.filter(({ name }) => name === handler.name.replace(/^(?:bound )+/, ''));
  return ([same, named].find((found) => found.length > 0) ?? all).map(({ name }) => name);
}
