import { defineResource, type Resource, type ResourceDefinition } from '@bylaw/core';
import { findStray, type DataReader, type Node } from '@bylaw/core/internal';
import type { JsonObject } from '../solver/types.js';
import type { Context, Persona } from './suite.js';
import { readTime } from './time.js';

export interface Fixtures {
  readonly personas: Definitions<Persona>;
  readonly targets: Definitions<JsonObject>;
  readonly resources: Definitions<Resource>;
  readonly contexts: Definitions<Context>;
  /** The time of the cases that state none. */
  readonly now: Date | undefined;
}

/** Reads the personas, targets, resources and contexts that cases refer to by name, and the time. */
export function readFixtures(
  nodes: Partial<Record<keyof Fixtures, Node>>,
  reader: DataReader,
): Fixtures {
  const fixtures: Fixtures = {
    personas: new Definitions('persona', (node, name) => readPersona(node, name, reader), reader),
    targets: new Definitions('target', (node) => reader.object(node, 'a target'), reader),
    resources: new Definitions(
      'resource',
      (node, name) => readResource(node, name, fixtures, reader),
      reader,
    ),
    contexts: new Definitions('context', (node) => readContext(node, reader), reader),
    now: nodes.now && readTime(nodes.now, reader),
  };
  fixtures.personas.define(nodes.personas);
  fixtures.targets.define(nodes.targets);
  fixtures.resources.define(nodes.resources);
  fixtures.contexts.define(nodes.contexts);
  return fixtures;
}

function readPersona(node: Node, name: string | undefined, reader: DataReader): Persona {
  const credentials = reader.object(node, 'a persona');
  const { roles } = credentials;
  // Either would be denied everything, and so pass every "deny".
  if (
    typeof roles === 'string' ? roles.includes(',') : Object.hasOwn(credentials, 'role') && !roles
  ) {
    const hint = 'Write them as roles: [admin, member].';
    reader.error(node, { code: 'invalid-value', message: 'these are not read as roles', hint });
  }
  return { name: name ?? JSON.stringify(credentials), credentials };
}

/** A file has no `Date`, and as text a `now` in a context would silently leave the clock alone. */
function readContext(node: Node, reader: DataReader): Context {
  const facts = reader.object(node, 'a context');
  const now = node.type === 'map' && node.entries.find(({ key }) => key.text === 'now')?.value;
  return { facts, now: now ? readTime(now, reader) : undefined };
}

function readResource(
  node: Node,
  name: string | undefined,
  fixtures: Fixtures,
  reader: DataReader,
): Resource | undefined {
  const errors = reader.errorCount;
  const keys = { core: [], meta: [], readOnly: [], aliases: [], triggers: [], parent: [] };
  const fields = reader.fields(node, 'a resource', keys, ['core']);
  const link =
    fields?.parent && reader.fields(fields.parent, '"parent"', PARENT, ['at', 'resource']);
  const parent = link?.at &&
    link.resource && {
      at: reader.text(link.at, '"at"')?.text,
      resource: fixtures.resources.resolve(link.resource),
    };
  const written = fields && reader.object(node, 'a resource');
  if (reader.errorCount > errors) return undefined;
  try {
    // It checks every field itself.
    return defineResource({ ...written, name: name ?? 'resource', parent } as ResourceDefinition);
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    const hint = 'Write it as the service passes it to defineResource, without the name.';
    reader.error(node, { code: 'invalid-value', message: error.message, hint });
    return undefined;
  }
}

const PARENT = { at: [], resource: [] };

/** Things that a test file defines under a name, such as its personas. */
export class Definitions<Value> {
  readonly #byName = new Map<string, Value | undefined>();

  constructor(
    readonly what: 'persona' | 'target' | 'resource' | 'context',
    readonly read: (node: Node, name: string | undefined) => Value | undefined,
    readonly reader: DataReader,
  ) {}

  define(node: Node | undefined): void {
    for (const { key, value } of this.reader.entries(node, `"${this.what}s"`)) {
      this.#byName.set(key.text, this.read(value, key.text));
    }
  }

  /** The one definition, if there is just one. */
  get only(): Value | undefined {
    return this.#byName.size === 1 ? [...this.#byName.values()][0] : undefined;
  }

  /** What a node names, or else spells out in place. */
  resolve(node: Node): Value | undefined {
    if (node.type !== 'scalar') return this.read(node, undefined);
    const { what, reader } = this;
    if (!this.#byName.has(node.text)) {
      const hint = reader.suggest(node.text, this.#byName.keys(), `Define it under "${what}s".`);
      const unknown = { code: `unknown-${what}`, message: `unknown ${what} "${node.text}"`, hint };
      reader.error(node, findStray(node.text) ?? unknown);
    }
    return this.#byName.get(node.text);
  }
}
