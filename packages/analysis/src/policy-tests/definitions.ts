import { defineResource, type Resource, type ResourceDefinition } from '@bylaw/core';
import { findStray, readFields, readText, type Node, type Reporter } from '@bylaw/core/internal';
import type { JsonObject } from '../solver/types.js';
import type { Persona } from './suite.js';
import { entriesOf, objectOf } from '@bylaw/core/internal';

export interface Cast {
  readonly personas: Definitions<Persona>;
  readonly targets: Definitions<JsonObject>;
  readonly resources: Definitions<Resource>;
}

/** Reads the personas, targets and resources that cases refer to by name. */
export function readCast(nodes: Partial<Record<keyof Cast, Node>>, reporter: Reporter): Cast {
  const cast: Cast = {
    personas: new Definitions(
      'persona',
      (node, name) => readPersona(node, name, reporter),
      reporter,
    ),
    targets: new Definitions('target', (node) => objectOf(node, 'a target', reporter), reporter),
    resources: new Definitions(
      'resource',
      (node, name) => readResource(node, name, cast, reporter),
      reporter,
    ),
  };
  cast.personas.define(nodes.personas);
  cast.targets.define(nodes.targets);
  cast.resources.define(nodes.resources);
  return cast;
}

function readPersona(node: Node, name: string | undefined, reporter: Reporter): Persona {
  const credentials = objectOf(node, 'a persona', reporter);
  const { roles } = credentials;
  // Either would be denied everything, and so pass every "deny".
  if (
    typeof roles === 'string' ? roles.includes(',') : Object.hasOwn(credentials, 'role') && !roles
  ) {
    const hint = 'Write them as roles: [admin, member].';
    reporter.error(node, { code: 'invalid-value', message: 'these are not read as roles', hint });
  }
  return { name: name ?? JSON.stringify(credentials), credentials };
}

function readResource(
  node: Node,
  name: string | undefined,
  cast: Cast,
  reporter: Reporter,
): Resource | undefined {
  const errors = reporter.errorCount;
  const keys = { core: [], meta: [], readOnly: [], aliases: [], triggers: [], parent: [] };
  const fields = readFields(node, 'a resource', keys, ['core'], reporter);
  const link =
    fields?.parent && readFields(fields.parent, '"parent"', PARENT, ['at', 'resource'], reporter);
  const parent = link?.at &&
    link.resource && {
      at: readText(link.at, '"at"', reporter)?.text,
      resource: cast.resources.resolve(link.resource),
    };
  const written = fields && objectOf(node, 'a resource', reporter);
  if (reporter.errorCount > errors) return undefined;
  try {
    // It checks every field itself.
    return defineResource({ ...written, name: name ?? 'resource', parent } as ResourceDefinition);
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    const hint = 'Write it as the service passes it to defineResource, without the name.';
    reporter.error(node, { code: 'invalid-value', message: error.message, hint });
    return undefined;
  }
}

const PARENT = { at: [], resource: [] };

/** Things that a test file defines under a name, such as its personas. */
export class Definitions<Value> {
  readonly #byName = new Map<string, Value | undefined>();

  constructor(
    readonly what: 'persona' | 'target' | 'resource',
    readonly read: (node: Node, name: string | undefined) => Value | undefined,
    readonly reporter: Reporter,
  ) {}

  define(node: Node | undefined): void {
    for (const { key, value } of entriesOf(node, `"${this.what}s"`, this.reporter)) {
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
    const { what, reporter } = this;
    if (!this.#byName.has(node.text)) {
      const hint = reporter.suggest(node.text, this.#byName.keys(), `Define it under "${what}s".`);
      const unknown = { code: `unknown-${what}`, message: `unknown ${what} "${node.text}"`, hint };
      reporter.error(node, findStray(node.text) ?? unknown);
    }
    return this.#byName.get(node.text);
  }
}
