import { didYouMean } from '../base/nearest.js';
import { ARRAY, BOOLEAN, checkOptions, either, FUNCTION } from '../base/options.js';
import { NAME, NAMES, OBJECT, type Expectation } from '../base/options.js';
import { guardedOf } from './guarded.js';
import type { NotInferred } from './model-type.js';
import { isResource } from './relations.js';
import { targetOf } from './target.js';
import type {
  DefinitionOf,
  PropertyRules,
  Relation,
  Resource,
  ResourceDefinition,
} from './types.js';

export const RESOURCE: Expectation = ['what defineResource returns', isResource];

const OPTIONS: Record<keyof ResourceDefinition, Expectation> = {
  name: NAME,
  core: NAMES,
  closed: BOOLEAN,
  properties: OBJECT,
  relations: OBJECT,
  meta: NAME,
  readOnly: NAMES,
  aliases: OBJECT,
  triggers: ARRAY,
  parent: OBJECT,
};

/**
 * Describes a kind of stored object: its properties, who may read and write each, and its relations.
 *
 * @example
 * const users = defineResource({
 *   name: 'user',
 *   core: ['id', 'name', 'email', 'password'],
 *   closed: true,
 *   readOnly: ['id'],
 *   properties: {
 *     email: { read: 'see_contact', create: true },
 *     password: { read: false, create: true, write: 'is_self' },
 *   },
 *   relations: { posts: { resource: () => posts, each: 'read_post' } },
 * });
 */
export function defineResource(definition: ResourceDefinition): Resource;
/**
 * Describes a kind of stored object, and checks each name in the definition against its type.
 *
 * @example
 * const users = defineResource<User>({ name: 'user', core: ['id', 'name'], closed: true });
 */
export function defineResource<Model>(
  definition: DefinitionOf<NotInferred<Model>>,
): Resource<Model>;
export function defineResource(given: object): Resource {
  const definition = given as ResourceDefinition;
  check(definition);
  const resource: Resource = Object.freeze({
    ...definition,
    core: Object.freeze([...definition.core]),
    closed: definition.closed ?? false,
    properties: propertiesOf(definition),
    relations: checkedRelations(definition),
    readOnly: Object.freeze([...(definition.readOnly ?? [])]),
    aliases: Object.freeze({ ...definition.aliases }),
    triggers: Object.freeze((definition.triggers ?? []).map((trigger) => ({ ...trigger }))),
    target: (stored: object) => targetOf(resource, stored),
  });
  // It throws for a key of `properties` that leads nowhere.
  guardedOf(resource);
  return resource;
}

function propertiesOf({ name, properties = {} }: ResourceDefinition): Resource['properties'] {
  const need = either(['the name of an action', NAME[1]], BOOLEAN);
  const entries = Object.entries(properties).map(([path, given]): [string, PropertyRules] => {
    const owner = `The resource "${name}": the property "${path}"`;
    const rules = (need[1](given) ? { read: given } : given) as PropertyRules;
    checkOptions(owner, rules, { read: need, create: need, write: need });
    // A constant that is misspelled, or not yet imported, must not leave a property open.
    const [unset] = Object.entries(rules).find(([, value]) => value === undefined) ?? [];
    if (unset) throw new TypeError(`${owner}: the option "${unset}" must be ${need[0]}.`);
    return [path, Object.freeze({ ...rules })];
  });
  return Object.freeze(Object.fromEntries(entries));
}

function checkedRelations(definition: ResourceDefinition): Resource['relations'] {
  const { name, relations = {}, aliases = {}, meta, parent } = definition;
  const related = either(RESOURCE, ['a function that gives that', FUNCTION[1]]);
  const entries = Object.entries(relations).map(([key, given]): [string, Relation] => {
    const owner = `The resource "${name}": the relation "${key}"`;
    if (key === meta || key === parent?.at || Object.hasOwn(aliases, key))
      throw new TypeError(`${owner} has the name of an alias, of "meta" or of the parent.`);
    if (related[1](given)) return [key, given];
    if (!OBJECT[1](given)) {
      throw new TypeError(
        `${owner} must be a resource. If that is defined later, or imports this one, write () => resource.`,
      );
    }
    checkOptions(owner, given, { resource: related, each: NAME }, ['resource']);
    return [key, Object.freeze({ ...given }) as Relation];
  });
  return Object.freeze(Object.fromEntries(entries));
}

function check(definition: ResourceDefinition): void {
  checkOptions('defineResource', definition, OPTIONS, ['name', 'core']);
  const { name, core, closed, meta, parent } = definition;
  const { readOnly = [], aliases = {}, triggers = [] } = definition;
  const owner = `The resource "${name}"`;

  const mustBeCore = (property: string, role: string): void => {
    if (core.includes(property)) return;
    const hint = didYouMean(String(property), core, 'Add it to "core".');
    throw new TypeError(`${owner}: ${role} "${property}" is not a core property. ${hint}`);
  };
  for (const property of readOnly) mustBeCore(property, 'the read-only');
  for (const [alias, property] of Object.entries(aliases)) {
    mustBeCore(property, `the alias "${alias}" names`);
    if (core.includes(alias))
      throw new TypeError(`${owner}: the alias "${alias}" is a core property.`);
  }
  if (meta !== undefined && readOnly.includes(meta)) {
    throw new TypeError(`${owner}: "${meta}" holds the meta properties, so protections guard it.`);
  }
  if (closed && meta !== undefined) {
    throw new TypeError(`${owner} is closed, so it has no meta properties, and takes no "meta".`);
  }
  const becomes = either(NAME, BOOLEAN, ['a number', Number.isFinite]);
  for (const trigger of triggers) {
    const keys = { property: NAME, becomes, enforce: NAME };
    checkOptions(`${owner}: a trigger`, trigger, keys, ['property', 'enforce']);
    if (closed) mustBeCore(trigger.property, 'the trigger on');
  }
  if (parent)
    checkOptions(`${owner}: parent`, parent, { at: NAME, resource: RESOURCE }, ['at', 'resource']);
}
