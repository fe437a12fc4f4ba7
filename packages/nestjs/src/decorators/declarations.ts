import type { RegisteredAction, Resource } from '@bylaw/core';
import type { RouteOptions } from '@bylaw/core/http';
import type { Type } from '@nestjs/common';
import type { BylawRequest, Loader, StatementOptions } from '../options.js';

export interface Enforcement {
  readonly actions: readonly RegisteredAction[];
  readonly options: RouteOptions<BylawRequest>;
}

export interface Served {
  readonly resource: Resource;
  readonly load: Loader['load'] | Type<Loader> | undefined;
}

/** What one decorator says. */
interface Declaration {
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

const KEY = 'bylaw:declarations';

const isGuard = (one: Declaration): boolean => Boolean(one.enforcement ?? one.statements);

function stored(holder: object, name?: string | symbol): Declaration[] | undefined {
  return Reflect.getOwnMetadata(KEY, holder, name as string) as Declaration[] | undefined;
}

export function declare(declaration: Declaration): ClassDecorator & MethodDecorator {
  return (holder: object, name?: string | symbol, descriptor?: PropertyDescriptor): void => {
    // Decorators are applied from the bottom up.
    const all = [declaration, ...(stored(holder, name) ?? [])];
    if (all.some((one) => one.public) && all.some(isGuard)) {
      const place = name ? `${holder.constructor.name}.${String(name)}` : (holder as Type).name;
      const guard = all.some((one) => one.enforcement) ? '@Enforce' : '@Statements';
      throw new TypeError(`${place} has both @Public and ${guard}. Remove one.`);
    }
    // By name, to outlast a decorator that wraps the method; on the function, for a mixin's copy.
    Reflect.defineMetadata(KEY, all, holder, name as string);
    if (descriptor) Reflect.defineMetadata(KEY, all, descriptor.value as object);
  };
}

function lineage(start: object): object[] {
  const parent = Object.getPrototypeOf(start) as object | null;
  return parent === null ? [start] : [start, ...lineage(parent)];
}

/** The declarations on each version of a method, the one that runs first. */
function methodLevels(type: Type, name: string): Declaration[][] {
  return lineage(type.prototype as object).flatMap((prototype) => {
    const method: unknown = Object.getOwnPropertyDescriptor(prototype, name)?.value;
    return typeof method === 'function' ? [stored(prototype, name) ?? stored(method) ?? []] : [];
  });
}

const isPublic = (level: Declaration[] = []): boolean => level.some((one) => one.public);
const enforcements = (level: Declaration[] = []): Enforcement[] =>
  level.flatMap((one) => one.enforcement ?? []);

export function declaredFor(type: Type, name: string): Declared {
  const methods = methodLevels(type, name);
  const classes = lineage(type).map((one) => stored(one) ?? []);
  const served = [...methods, ...classes].flat().find((one) => one.served)?.served;
  const servedByClass = classes.flat().find((one) => one.served)?.served;
  // An override keeps the @Enforce of the method that it replaces, but never its @Public.
  if (isPublic(methods[0]))
    return { onClass: [], onMethod: [], served, servedByClass, status: 'public' };
  const onMethod = enforcements(
    methods.find((level) => isPublic(level) || enforcements(level).length > 0),
  );
  const open = classes.findIndex(isPublic);
  const closed = open < 0 ? classes : classes.slice(0, open);
  const onClass = enforcements(closed.toReversed().flat());
  const opened = methods.findIndex(isPublic);
  const inForce = [...(opened < 0 ? methods : methods.slice(0, opened)), ...closed];
  const statements = inForce.flat().find((one) => one.statements)?.statements;
  const fallback = open < 0 ? 'unguarded' : 'public';
  const status = statements || onClass.length + onMethod.length > 0 ? 'enforced' : fallback;
  return { onClass, onMethod, served, servedByClass, statements, status };
}

/** Whether the version of a method that runs was itself given `@Enforce` or `@Statements`. */
export function hasOwnGuard(type: Type, name: string): boolean {
  return methodLevels(type, name)[0]?.some(isGuard) ?? false;
}
