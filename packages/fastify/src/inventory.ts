import type { RouteEntry } from '@bylaw/core/http';
import { describeGuard, fastifyPrivate, routeEntry } from '@bylaw/core/internal/http';
import type { FastifyInstance, RouteOptions } from 'fastify';

const PHASES = ['onRequest', 'preValidation', 'preHandler'] as const;

interface Registered {
  readonly instance: object;
  /** Later `onRoute` hooks may still change them. */
  readonly options: RouteOptions;
  readonly url: string;
}

/**
 * Records the routes of an app, and what guards each. Fastify keeps no list of them, so call this
 * before the first route, and the function that it returns once the app is ready.
 *
 * @example
 * const routes = inventory(app);
 * await app.register(api).ready();
 * console.table(routes());
 */
export function inventory(given: { printRoutes(): string }): () => RouteEntry[] {
  const app = given as FastifyInstance;
  if (app.printRoutes().includes('──')) {
    throw new Error(
      'The app already has routes, which would be missed. Call inventory(app) first.',
    );
  }
  const registered: Registered[] = [];
  let isReady = false;
  app.addHook('onRoute', function (options) {
    if (!fastifyPrivate.isAutomaticHead(options))
      registered.push({ instance: this, options, url: options.url });
  });
  app.addHook('onReady', (done) => {
    isReady = true;
    done();
  });
  return () => {
    if (!isReady)
      throw new Error('Plugins may still add routes and hooks. Await app.ready() first.');
    return registered.flatMap((route) => entriesOf(route, app.supportedMethods));
  };
}

function entriesOf({ instance, options, url }: Registered, all: readonly string[]): RouteEntry[] {
  const hooks = fastifyPrivate.hooksOf(instance);
  const guards = PHASES.flatMap((phase) => [hooks[phase], options[phase]].flat()).flatMap(
    (hook) => describeGuard(hook) ?? [],
  );
  // For the root of a prefix, Fastify uses the same options again with a final slash.
  const path = options.url === `${url}/` ? url : options.url;
  const methods: string[] = [options.method].flat();
  const isAll = all.every((method) => methods.includes(method));
  return (isAll ? ['all'] : methods).map((method) => routeEntry(method, path, guards));
}
