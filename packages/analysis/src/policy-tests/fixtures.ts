import type { DataReader, Node } from '@bylaw/core/internal';
import type { JsonObject } from '../solver/types.js';
import { Definitions } from './definitions.js';
import { ResourceReader, type ResourceReaderOptions } from './read-resources.js';
import type { Context, Persona } from './suite.js';
import { readTime } from './time.js';

export interface Fixtures {
  readonly personas: Definitions<Persona>;
  readonly targets: Definitions<JsonObject>;
  readonly resources: ResourceReader;
  readonly contexts: Definitions<Context>;
  /** The time of the cases that state none. */
  readonly now: Date | undefined;
}

/** Reads the personas, targets, resources and contexts that cases refer to by name, and the time. */
export function readFixtures(
  nodes: Partial<Record<keyof Fixtures, Node>>,
  reader: DataReader,
  options: ResourceReaderOptions,
): Fixtures {
  const fixtures: Fixtures = {
    personas: new Definitions('persona', (node, name) => readPersona(node, name, reader), reader),
    targets: new Definitions('target', (node) => reader.object(node, 'a target'), reader),
    resources: new ResourceReader(nodes.resources, reader, options),
    contexts: new Definitions('context', (node) => readContext(node, reader), reader),
    now: nodes.now && readTime(nodes.now, reader),
  };
  fixtures.personas.define(nodes.personas);
  fixtures.targets.define(nodes.targets);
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
