import { describedAt } from '../pipeline/statements/description.js';
import type { RouteDescription } from '../pipeline/types.js';
import type { PropertyRules } from '../resources/types.js';
import { describeGuard } from './guards.js';

/** One route of an app, and what guards it. */
export interface RouteEntry {
  /** In upper case. `ALL` for a route that takes every method. */
  readonly method: string;
  /** The whole path, in the framework's own notation. */
  readonly path: string;
  /** `statements` if they guard the route, with or without rules. `none` if nothing does. */
  readonly guard: 'rule' | 'statements' | 'public' | 'none';
  /** The actions that must all pass, in the order in which they are asked. */
  readonly actions: readonly string[];
  /** The actions that each item of a list must pass. */
  readonly each?: readonly string[];
  /**
   * The name of the resource, from the last guard that has `properties`, or else a resource.
   * Statements name it only beside `properties`.
   */
  readonly resource?: string;
  /**
   * The rules of that resource's properties, by path. Those of its related objects follow, with
   * their rule for reading, under the shortest path that leads to them.
   */
  readonly properties?: Readonly<Record<string, PropertyRules>>;
}

/** The entry of a route that these guards stand before, in this order. */
export function routeEntry(
  method: string,
  path: string,
  guards: readonly RouteDescription[],
): RouteEntry {
  const each = [...new Set(guards.flatMap((one) => one.each ?? []))];
  const described = guards.map((one) => describedAt(path, one));
  const { resource, properties } =
    described.findLast((one) => one.properties) ?? described.findLast((one) => one.resource) ?? {};
  const hasStatements = guards.some((one) => one.guard === 'statements');
  return {
    method: method.toUpperCase(),
    path,
    guard: hasStatements ? 'statements' : guards.length > 0 ? 'rule' : 'none',
    actions: [...new Set(guards.flatMap((one) => one.actions))],
    ...(each.length > 0 && { each }),
    ...(resource !== undefined && { resource }),
    ...(properties && { properties }),
  };
}

/** Stands in a path for a part that the framework does not keep. */
export const UNKNOWN_PATH = '<unknown>';

/** The guards among a route's middleware. One that follows the handler guards nothing. */
export function guardsAmong(middleware: readonly unknown[]): RouteDescription[] {
  const handler = middleware.findLastIndex((one) => !describeGuard(one));
  return (handler < 0 ? middleware : middleware.slice(0, handler)).flatMap(
    (one) => describeGuard(one) ?? [],
  );
}
