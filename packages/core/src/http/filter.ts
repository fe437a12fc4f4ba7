import { patiently } from '../condition/conclude.js';
import { isObject, isThenable, itemsOf } from '../condition/lookup.js';
import type { Caller } from '../enforcer/access.js';
import type { Policy } from '../enforcer/policy.js';
import {
  get,
  isRecord,
  jsonOf,
  put,
  shownFields,
  storedFields,
  type Fields,
} from '../resources/fields.js';
import { kindsOf } from '../resources/names.js';
import { read, type RightsOn } from '../resources/read.js';
import type { Resource } from '../resources/types.js';
import { isDownload, isStream, parseSerialized } from './serialized.js';
import { awaited, run, type Steps } from './steps.js';
import type { Admission, ResponseHead, RouteDefinition } from './types.js';

/** The last step: takes out of a response what the caller may not see. */
export function responseFilter<Request>(
  { resource, options = {} }: RouteDefinition<Request, string>,
  caller: Caller,
  policy: Policy,
  loaded: object | undefined,
): Admission['filter'] {
  const list = options.list === true ? {} : options.list;
  if (!list && (!resource || !policy.protections || options.filter === false)) return undefined;
  const filter = new ResponseFilter(
    caller,
    policy,
    policy.protections && resource,
    list ? undefined : loaded,
  );
  const at = (list ? list.at : options.at)?.split('.') ?? [];
  const each = list?.each;
  const allows = (item: object): boolean | Promise<boolean> =>
    each === undefined || caller.canPatiently(each, resource ? resource.target(item) : item);

  function* filterData(data: unknown): Steps<unknown> {
    return yield* within(
      data,
      at,
      list ? (items) => filter.list(items, allows) : (one) => filter.one(one),
    );
  }

  function* filterBody(body: unknown, head: ResponseHead): Steps<unknown> {
    if (head.status >= 400 || body == null || body === '') return body;
    if (isThenable(body))
      throw new TypeError('The response is a promise, so it cannot be filtered. Await it.');
    const isWritten = typeof body === 'string' || body instanceof Uint8Array;
    if (isObject(body) && !isWritten && !ArrayBuffer.isView(body) && !isStream(body))
      return yield* filterData(body);
    if (isDownload(head)) return body;
    const serialized = isWritten ? parseSerialized(body, head) : undefined;
    if (serialized) return serialized.write(yield* filterData(serialized.data));
    const isEmpty = isWritten && body.length === 0;
    if (list && head.status < 300 && !isEmpty)
      throw new Error('The response of a list route is not JSON, so it cannot be filtered.');
    return body;
  }

  return (body, head) => run(filterBody(body, head));
}

/** Copies an envelope, with `change` applied to what stands at `path`. */
function* within(
  value: unknown,
  path: readonly string[],
  change: (inner: unknown) => Steps<unknown>,
): Steps<unknown> {
  const [name, ...rest] = path;
  if (name === undefined) return yield* change(value);
  const fields = shownFields(value);
  const inner = fields && get(fields, name);
  if (inner === undefined)
    throw new Error(
      `The response lacks "${name}", which its route declares, so it cannot be filtered.`,
    );
  const copy: Fields = {};
  for (const [key, one] of Object.entries(fields ?? {}))
    if (typeof one !== 'function') put(copy, key, one);
  put(copy, name, yield* within(inner, rest, change));
  return copy;
}

class ResponseFilter {
  constructor(
    readonly caller: Caller,
    readonly policy: Policy,
    /** Absent if there are no properties to strip. */
    readonly resource: Resource | undefined,
    readonly loaded: object | undefined,
  ) {}

  *list(value: unknown, allows: (item: object) => boolean | Promise<boolean>): Steps<unknown[]> {
    const items = itemsOf(jsonOf(value));
    if (!items)
      throw new Error('The response of a list route has no array where its route declares one.');
    const kept: unknown[] = [];
    for (const item of items) {
      // An id alone cannot be judged, and could be that of an item that the caller may not see.
      if (!isRecord(item))
        throw new Error('An item in the response of a list route is not an object.');
      if (yield* awaited(allows(item))) kept.push(yield* this.one(item));
    }
    return kept;
  }

  *one(value: unknown): Steps<unknown> {
    const { resource, caller } = this;
    if (!resource) return value;
    const items = itemsOf(value);
    if (!items) {
      return yield* awaited(
        patiently((replay) =>
          this.#strip(resource, value, this.#completing(caller.rightsOn(replay)), -1, 1),
        ),
      );
    }
    const stripped: unknown[] = [];
    for (const item of items) stripped.push(yield* this.one(item));
    return stripped;
  }

  /**
   * Strips the resource, and also what an undeclared envelope such as `{ data: subject }` holds:
   * anything inside that has more core properties than the object around it.
   */
  #strip(
    resource: Resource,
    value: unknown,
    rightsOn: RightsOn,
    around: number,
    depth: number,
  ): unknown {
    if (!isObject(value)) return value;
    if (depth > this.policy.limits.depth + 1)
      throw new Error('The response is nested too deep to be filtered.');
    const json = jsonOf(value);
    if (Array.isArray(json)) {
      const items = json.map((item) => this.#strip(resource, item, rightsOn, around, depth + 1));
      return items.some((item, index) => item !== json[index]) ? items : value;
    }
    const fields = shownFields(value);
    if (!fields) return value;
    const count = [...resource.core, resource.meta ?? []]
      .flat()
      .filter((name) => get(fields, name) !== undefined).length;
    const isResource = count > around;
    let result = isResource ? read(resource, value, rightsOn) : fields;
    if (count === resource.core.length && count > 0) return isResource ? result : value;

    const kindOf = kindsOf(resource);
    for (const [name, inner] of Object.entries(result)) {
      if (!isObject(inner) || (isResource && ['container', 'parent'].includes(kindOf(name))))
        continue;
      const stripped = this.#strip(resource, inner, rightsOn, Math.max(around, count), depth + 1);
      if (stripped === inner) continue;
      if (result === fields)
        result = { ...fields, ...(typeof fields.toJSON === 'function' && { toJSON: undefined }) };
      put(result, name, stripped);
    }
    return result === fields ? value : result;
  }

  /** A response may leave out a property that a protection's rule reads. The loaded object has it. */
  #completing(rightsOn: RightsOn): RightsOn {
    const { loaded, resource: own } = this;
    return (resource, stored) => {
      if (!loaded || resource !== own || stored === loaded) return rightsOn(resource, stored);
      const [shown, whole] = [storedFields(resource, stored), storedFields(resource, loaded)];
      const isSame = resource.core.every(
        (name) =>
          get(shown, name) === undefined ||
          !resource.readOnly.includes(name) ||
          shown[name] === get(whole, name),
      );
      return rightsOn(resource, isSame ? { ...whole, ...shown } : stored);
    };
  }
}
