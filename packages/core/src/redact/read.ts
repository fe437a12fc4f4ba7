import { get, shownFields, type Fields } from '../base/fields.js';
import type { Limits } from '../base/limits.js';
import type { MaybePromise } from '../base/wait.js';
import { withAsyncChecks, type Replay } from '../condition/async-checks.js';
import { guardedOf } from '../resources/guarded.js';
import { readOwn, type RightsOn } from '../resources/read.js';
import { checkStored } from '../resources/target.js';
import type { Resource } from '../resources/types.js';
import { checkIsResource, readerOf, ResourceObject } from './declared.js';
import type { Scope } from './scope.js';
import { walk, walkerFor } from './walk.js';

export interface ReadOptions {
  readonly limits: Limits;
  readonly rightsOn: (replay?: Replay) => RightsOn;
}

/** Copies what a response would show of a stored object, without what the caller may not read. */
export function read(resource: Resource, stored: object, options: ReadOptions): Fields {
  const fields = fieldsOf(resource, stored);
  if (needsWalk(resource, fields)) return walked(resource, stored, fields, options, true) as Fields;
  return readOwn(resource, fields, options.rightsOn()(resource, stored));
}

/** The same, and waits for asynchronous checks. */
export function readMaybeAsync(
  resource: Resource,
  stored: object,
  options: ReadOptions,
): MaybePromise<Fields> {
  const fields = fieldsOf(resource, stored);
  if (needsWalk(resource, fields)) return walked(resource, stored, fields, options, false);
  return withAsyncChecks((replay) =>
    readOwn(resource, fields, options.rightsOn(replay)(resource, stored)),
  );
}

function fieldsOf(resource: Resource, stored: object): Fields {
  checkStored(resource, stored);
  const fields = shownFields(stored);
  if (!fields) throw new TypeError(`toJSON of a ${resource.name} must give an object.`);
  checkIsResource(resource, stored, fields);
  return fields;
}

/** A flat object needs no walk, which would take several times as long as its copy. */
function needsWalk(resource: Resource, fields: Fields): boolean {
  const { relations, parent } = resource;
  for (const { name, children } of guardedOf(resource).values())
    if (children.size > 0 && get(fields, name) != null) return true;
  for (const name in relations) if (get(fields, name) != null) return true;
  return parent !== undefined && get(fields, parent.at) != null;
}

function walked(
  resource: Resource,
  stored: object,
  fields: Fields,
  { limits, rightsOn }: ReadOptions,
  isSync: boolean,
): MaybePromise<Fields> {
  const object = new ResourceObject(readerOf(rightsOn), stored, resource, 0);
  const scope: Scope = { declared: { resource }, enter: () => object };
  const walker = { ...walkerFor(limits), isPlain: true, isSync };
  return walk(walker, stored, scope, undefined, fields) as MaybePromise<Fields>;
}
