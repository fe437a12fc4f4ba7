import { didYouMean } from '../base/nearest.js';
import { ARRAY, BOOLEAN, checkOptions, either, NAME, NAMES, OBJECT } from '../base/options.js';
import type { Expectation } from '../base/options.js';
import { targetOf } from './target.js';
import type { Resource, ResourceDefinition } from './types.js';

export const RESOURCE: Expectation = [
  'what defineResource returns',
  (value: unknown): boolean =>
    typeof (value as Partial<Resource> | undefined)?.target === 'function',
];

/**
 * Describes a kind of stored object: which properties are the service's, and which are users'.
 *
 * @example
 * const subjects = defineResource({
 *   name: 'subject',
 *   core: ['id', 'name', 'owner', 'visibility'],
 *   readOnly: ['id', 'owner'],
 *   aliases: { project_id: 'owner' },
 *   triggers: [{ property: 'visibility', becomes: 'public', enforce: 'publicize_subject' }],
 * });
 */
export function defineResource(definition: ResourceDefinition): Resource {
  check(definition);
  const resource: Resource = Object.freeze({
    ...definition,
    core: Object.freeze([...definition.core]),
    readOnly: Object.freeze([...(definition.readOnly ?? [])]),
    aliases: Object.freeze({ ...definition.aliases }),
    triggers: Object.freeze((definition.triggers ?? []).map((trigger) => ({ ...trigger }))),
    target: (stored: object) => targetOf(resource, stored),
  });
  return resource;
}

function check(definition: ResourceDefinition): void {
  const expected = { name: NAME, core: NAMES, meta: NAME, readOnly: NAMES };
  const more = { aliases: OBJECT, triggers: ARRAY, parent: OBJECT };
  checkOptions('defineResource', definition, { ...expected, ...more }, ['name', 'core']);
  const { name, core, meta, readOnly = [], aliases = {}, triggers = [], parent } = definition;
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
  const becomes = either(NAME, BOOLEAN, ['a number', Number.isFinite]);
  for (const trigger of triggers) {
    const keys = { property: NAME, becomes, enforce: NAME };
    checkOptions(`${owner}: a trigger`, trigger, keys, ['property', 'enforce']);
  }
  if (parent)
    checkOptions(`${owner}: parent`, parent, { at: NAME, resource: RESOURCE }, ['at', 'resource']);
}
