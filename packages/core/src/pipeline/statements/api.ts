import { didYouMean } from '../../base/nearest.js';
import { checkOptions, FUNCTION, OBJECT, oneOf, type Expectation } from '../../base/options.js';
import { RESOURCE } from '../../resources/define.js';
import { normalizePath, type RequestPath } from '../../statements/path.js';
import { CRUD } from '../../statements/statement.js';
import type { Question } from '../../statements/statements.js';
import type { Collection, StatementOptions } from './types.js';

export interface NamedCollection<Request> extends Collection<Request> {
  readonly name: string;
}

/** What a request is about. Without a collection, it is a path that the app has not described. */
export interface Endpoint<Request> {
  readonly question: Question;
  readonly collection?: NamedCollection<Request>;
  readonly id?: string | undefined;
  /** `custom` is an action that the app declared. `unknown` is none that the collection has. */
  readonly kind: 'standard' | 'custom' | 'unknown';
}

interface CustomAction {
  readonly action: string;
  readonly method: string;
  readonly segments: readonly string[];
}

interface CollectionRoutes<Request> {
  readonly collection: NamedCollection<Request>;
  readonly segments: readonly string[];
  readonly customs: readonly CustomAction[];
}

const ACTIONS = new Map(
  Object.entries({ GET: 'read', POST: 'create', PUT: 'update', PATCH: 'update', DELETE: 'delete' }),
);

/** Those of a collection, and those of an item. */
const STANDARD_METHODS = [
  ['GET', 'POST'],
  ['GET', 'PUT', 'PATCH', 'DELETE'],
];

const PATH: Expectation = [
  'a path that starts with "/"',
  (value) => typeof value === 'string' && /^\/[^?#*]*$/.test(value),
];
const COLLECTION_OPTIONS: Record<keyof Collection<unknown>, Expectation> = {
  resource: RESOURCE,
  path: PATH,
  load: FUNCTION,
  actions: OBJECT,
  relations: OBJECT,
  defaults: FUNCTION,
  put: oneOf('merge', 'replace'),
};

/** The collections of an API, and which of them a request is for. */
export class Api<Request> {
  readonly collections = new Map<string, NamedCollection<Request>>();
  readonly #entries: CollectionRoutes<Request>[] = [];

  constructor(options: StatementOptions<Request>) {
    checkOptions('statements', options, { resources: OBJECT });
    for (const [name, given] of Object.entries(options.resources ?? {})) {
      const owner = `statements: the resource "${name}"`;
      checkOptions(owner, given, COLLECTION_OPTIONS, ['resource', 'path']);
      const collection = { ...given, name };
      this.collections.set(name, collection);
      this.#entries.push({
        collection,
        segments: segmentsOf(given.path),
        customs: customsOf(owner, given),
      });
    }
    for (const { name, relations = {} } of this.collections.values()) {
      for (const [property, related] of Object.entries(relations)) {
        if (this.collections.get(related)?.load) continue;
        const hint = this.collections.has(related)
          ? 'Give it a "load".'
          : didYouMean(String(related), this.collections.keys(), 'Declare it.');
        throw new TypeError(
          `statements: "${property}" of "${name}" refers to "${related}", which cannot be loaded. ${hint}`,
        );
      }
    }
    // The longest first, so that a nested collection is not taken for a part of its parent.
    this.#entries.sort((a, b) => b.segments.length - a.segments.length);
  }

  locate(requestMethod: string, path: RequestPath): Endpoint<Request> {
    const method = requestMethod.toUpperCase().replace(/^HEAD$/, 'GET');
    const question = { action: ACTIONS.get(method) ?? method, path: path.text };
    const entry = this.#entryAt(path.segments);
    if (!entry) return { question, kind: 'standard' };

    const { collection, segments, customs } = entry;
    const rest = path.segments.slice(segments.length);
    const custom = customs.find(
      (one) =>
        one.method === method &&
        one.segments.length === rest.length &&
        startsWith(rest, one.segments),
    );
    if (custom) {
      const prefix = path.text.split('/', segments.length + 1).join('/');
      const id = rest[custom.segments.indexOf(':id')];
      return {
        question: {
          ...question,
          action: custom.action,
          collection: CRUD.includes(custom.action) ? undefined : prefix,
          about: { collection: prefix, id },
        },
        collection,
        id,
        kind: 'custom',
      };
    }
    // The router answers OPTIONS itself, so nothing is loaded. A handler for every method may
    // answer with the resource, which is then filtered.
    if (method === 'OPTIONS') return { question, collection, kind: 'custom' };
    if (STANDARD_METHODS[rest.length]?.includes(method))
      return { question, collection, id: rest[0], kind: 'standard' };
    // A POST to an item is no create, so it goes by its method.
    return { question: { ...question, action: method }, collection, id: rest[0], kind: 'unknown' };
  }

  /** The collection that a route serves, by its path as a router has it: `/networks/:id`. */
  collectionOfRoute(path: string): NamedCollection<Request> | undefined {
    return this.#entryAt(path.split('/').filter(Boolean))?.collection;
  }

  #entryAt(path: readonly string[]): CollectionRoutes<Request> | undefined {
    return this.#entries.find(({ segments }) => startsWith(path, segments));
  }
}

function segmentsOf(path: string): string[] {
  return normalizePath(path).segments.map((segment) => segment.toLowerCase());
}

function startsWith(segments: readonly string[], pattern: readonly string[]): boolean {
  return pattern.every((wanted, index) =>
    wanted.startsWith(':') ? index < segments.length : segments[index]?.toLowerCase() === wanted,
  );
}

function customsOf<Request>(owner: string, { actions = {} }: Collection<Request>): CustomAction[] {
  return Object.entries(actions).flatMap(([action, routes]) =>
    [routes].flat().map((route) => {
      const [, method, path] = /^([A-Z]+) (\/[^?#*]*)$/.exec(route) ?? [];
      // A create or an update declared here would skip the check of its body.
      if (method && path && !['create', 'update', '*', '__attach__'].includes(action)) {
        return { action, method, segments: segmentsOf(path) };
      }
      throw new TypeError(
        `${owner}: write each custom action as in { reboot: 'POST /:id/reboot' }.`,
      );
    }),
  );
}
