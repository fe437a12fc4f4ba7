import { defineResource, type Resource, type ResourceDefinition } from '@bylaw/core';
import { scalarOf, type DataReader, type Node, type Place } from '@bylaw/core/internal';
import type { ScalarNode } from '@bylaw/core/internal';
import { Definitions } from './definitions.js';

/** In the order in which they are tried, so that each comes after those that it is checked against. */
const KEYS = {
  ...{ name: [], core: [], closed: [], meta: [], parent: [], aliases: [], relations: [] },
  ...{ readOnly: [], triggers: [], properties: [] },
} satisfies Record<keyof ResourceDefinition, unknown>;
const RULES = { read: [], create: [], write: [] };
const RELATION = { resource: [], each: [] };
const PARENT = { at: [], resource: [] };

type Key = keyof typeof KEYS;
type Draft = Readonly<Partial<Record<Key, unknown>>>;

export interface ResourceReaderOptions {
  /** The app's own resources, by name. */
  readonly given?: ReadonlyMap<string, Resource>;
  /** Is told of each action that a property or a relation names. */
  readonly checkAction?: (action: ScalarNode) => void;
}

/** Reads what a service passes to `defineResource`, with a name where its code has a resource. */
export class ResourceReader {
  readonly #definitions: Definitions<Resource>;
  /** The names in relations, while they may still refer to a resource further down. */
  #unchecked: ScalarNode[] | undefined = [];

  /** @param node The resources by name. */
  constructor(
    node: Node | undefined,
    readonly reader: DataReader,
    readonly options: ResourceReaderOptions = {},
  ) {
    const read = (one: Node, name: string | undefined): Resource | undefined =>
      this.#read(one, name);
    this.#definitions = new Definitions('resource', read, reader, options.given);
    this.#definitions.define(node);
    for (const name of this.#unchecked ?? []) this.#definitions.checkName(name);
    this.#unchecked = undefined;
  }

  /** The one resource, if there is just one. */
  get only(): Resource | undefined {
    return this.#definitions.only;
  }

  get all(): Resource[] {
    return this.#definitions.all;
  }

  /** What a node names, or else spells out in place. Its relations hold only if there are no errors. */
  resolve(node: Node): Resource | undefined {
    return this.#definitions.resolve(node);
  }

  #read(node: Node, name = 'resource'): Resource | undefined {
    const { reader } = this;
    const errors = reader.errorCount;
    const fields = reader.fields(node, 'a resource', KEYS, ['core']);
    if (!fields) return undefined;
    const written = reader.errorCount === errors ? reader.object(node, 'a resource') : {};
    if (reader.errorCount > errors) return undefined;
    this.#checkProperties(fields.properties);
    const parent = fields.parent && this.#parent(fields.parent, name);
    const relations = fields.relations && this.#relations(fields.relations, name);
    if (reader.errorCount > errors || (parent && !parent.resource)) return undefined;

    const whole: Draft = { name, ...written, parent, relations };
    const resource = tryDefine(whole);
    if (!(resource instanceof TypeError)) return resource;
    const [place, { message }] = firstMistake(whole, fields) ?? [node, resource];
    const hint = 'Write it as the service passes it to defineResource.';
    reader.error(place, { code: 'invalid-value', message, hint });
    return undefined;
  }

  #parent(node: Node, owner: string): { at: string | undefined; resource: Resource | undefined } {
    const { at, resource } = this.reader.fields(node, '"parent"', PARENT, ['at', 'resource']) ?? {};
    return {
      at: at && this.reader.text(at, '"at"')?.text,
      resource:
        resource?.type === 'map'
          ? this.#read(resource, `${owner}.parent`)
          : resource && this.resolve(resource),
    };
  }

  #checkProperties(node: Node | undefined): void {
    for (const { key, value } of this.reader.entries(node, '"properties"')) {
      const what = `the property "${key.text}"`;
      const rules = value.type === 'map' ? this.reader.fields(value, what, RULES, []) : { value };
      for (const rule of Object.values(rules ?? {})) {
        const need = rule.type === 'scalar' ? scalarOf(rule) : undefined;
        if (rule.type === 'scalar' && need && typeof need === 'string')
          this.options.checkAction?.(rule);
        else if (typeof need !== 'boolean') {
          const message = `a rule of ${what} must be one action, true or false`;
          const hint = 'Write it as { read: see_contact, create: true, write: false }.';
          this.reader.error(rule, { code: 'invalid-value', message, hint });
        }
      }
    }
  }

  #relations(node: Node, owner: string): object {
    const { reader } = this;
    const entries = reader.entries(node, '"relations"').map(({ key, value }): [string, object] => {
      const what = `the relation "${key.text}"`;
      const fields =
        value.type === 'map'
          ? reader.fields(value, what, RELATION, ['resource'])
          : { resource: value, each: undefined };
      const each = fields?.each && reader.text(fields.each, '"each"');
      if (each) this.options.checkAction?.(each);
      const resource = fields?.resource && this.#related(fields.resource, `${owner}.${key.text}`);
      return [key.text, { resource, ...(each && { each: each.text }) }];
    });
    return Object.fromEntries(entries);
  }

  /** A function, since the resource may be defined further down, or be the one that is being read. */
  #related(node: Node, path: string): () => Resource | undefined {
    if (node.type === 'map') {
      const resource = this.#read(node, path);
      return () => resource;
    }
    const name = this.reader.text(node, `the resource of ${path}`);
    if (name && this.#unchecked) this.#unchecked.push(name);
    else if (name) this.#definitions.checkName(name);
    return () => name && this.#definitions.get(name.text);
  }
}

function tryDefine(draft: Draft): Resource | TypeError {
  try {
    return defineResource(draft as ResourceDefinition);
  } catch (error) {
    if (error instanceof TypeError) return error;
    throw error;
  }
}

/** `defineResource` knows no places, so this adds one part after another until it objects. */
function firstMistake(
  whole: Draft,
  fields: Partial<Record<Key, Node>>,
): [Place, TypeError] | undefined {
  let sound: Draft = { name: whole.name, core: [] };
  for (const key of Object.keys(KEYS) as Key[]) {
    const node = fields[key];
    if (!node) continue;
    const parts = key === 'parent' ? [] : partsOf(node, whole[key]);
    for (const [place, part] of [...parts, [node, whole[key]] as const]) {
      const error = tryDefine({ ...sound, [key]: part });
      if (error instanceof TypeError) return [place, error];
    }
    sound = { ...sound, [key]: whole[key] };
  }
  return undefined;
}

/** A list or a mapping once for each thing in it, with only that thing. */
function partsOf(node: Node, value: unknown): (readonly [Place, unknown])[] {
  if (node.type === 'scalar') return [];
  if (node.type === 'list')
    return node.items.map((item, index) => [item, [(value as unknown[])[index]]]);
  const fields = value as Record<string, unknown>;
  return node.entries.map(({ key }) => [key, { [key.text]: fields[key.text] }]);
}
