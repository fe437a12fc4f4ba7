import type { RouteEntry } from '@bylaw/core/http';
import { routeEntry } from '@bylaw/core/internal/http';
import { VersioningType } from '@nestjs/common';
import type { INestApplicationContext, RequestMethod } from '@nestjs/common';
import { ModulesContainer, type ApplicationConfig } from '@nestjs/core';
import { RoutePathFactory } from '@nestjs/core/router/route-path-factory.js';
import { declaredFor } from '../decorators/declarations.js';
import type { Transport } from '../options.js';
import { CONFIG, ROUTES } from '../tokens.js';
import { verbOf } from './nest-metadata.js';
import type { Entry, RouteTable } from './table.js';

/** Outside HTTP, `method` is the kind of handler and `path` its field or pattern. */
export interface HandlerEntry extends RouteEntry {
  readonly transport: 'http' | Transport;
  /** Such as `SubjectsController.remove`. */
  readonly handler: string;
  /** The versions that the route serves, where the path does not show them. */
  readonly versions?: readonly string[];
  /** Set if it is denied to everyone, for want of a guard. */
  readonly denied?: true;
}

type Place = Pick<HandlerEntry, 'method' | 'path' | 'versions'>;
type Version = Parameters<RoutePathFactory['create']>[0]['methodVersion'];

/**
 * Lists the app's routes, resolvers and message handlers, and what guards each. Call it once the
 * global prefix and the versioning are set.
 *
 * @example
 * console.table(inventory(app));
 */
export function inventory(app: INestApplicationContext): HandlerEntry[] {
  const config = app.get<ApplicationConfig>(CONFIG);
  const { applicationId } = app.get(ModulesContainer);
  return app.get<RouteTable>(ROUTES).entries.flatMap((entry) => {
    const { handler, route, call } = entry;
    const places: Place[] = call
      ? call.names.map((path) => ({ method: call.method, path }))
      : placesOf(entry, config, applicationId);
    const isPublic = declaredFor(handler.type, handler.name).status === 'public';
    return places.map(({ method, path, versions }) => ({
      ...routeEntry(method, path, typeof route === 'object' ? route.descriptions : []),
      ...(isPublic && { guard: 'public' as const }),
      ...(route === 'denied' && { denied: true as const }),
      ...(versions && { versions }),
      transport: call?.transport ?? 'http',
      handler: handler.label,
    }));
  });
}

/** Nest's own factory makes the paths, so that exclusions from the prefix count too. */
function placesOf({ handler, module }: Entry, config: ApplicationConfig, id: string): Place[] {
  const { type, method } = handler;
  const read = (key: string, holder: object): unknown => Reflect.getMetadata(key, holder);
  const pathsOf = (holder: object): string[] => [read('path', holder) as string | string[]].flat();
  const versioningOptions = config.getVersioning();
  const version = (read('__version__', method) ??
    read('__version__', type) ??
    versioningOptions?.defaultVersion) as Version;
  const modulePath = (read(`__module_path__${id}`, module.metatype) ??
    read('__module_path__', module.metatype)) as string | undefined;
  const globalPrefix = config.getGlobalPrefix().replace(/^(?=[^/])/, '/');
  const shared = { modulePath, globalPrefix, versioningOptions, methodVersion: version } as const;

  const factory = new RoutePathFactory(config);
  const verb = read('method', method) as RequestMethod;
  const paths = pathsOf(type).flatMap((ctrlPath) =>
    pathsOf(method).flatMap((methodPath) =>
      factory.create({ ...shared, ctrlPath, methodPath }, verb),
    ),
  );
  const isBesidePath =
    version && versioningOptions && versioningOptions.type !== VersioningType.URI;
  const versions = isBesidePath
    ? [version].flat().map((one) => (typeof one === 'string' ? one : '*'))
    : undefined;
  return paths.map((path) => ({ method: verbOf(handler) ?? 'ALL', path, versions }));
}
