import { isObject, isThenable } from '../condition/lookup.js';
import type { Caller } from '../enforcer/access.js';
import type { Policy } from '../enforcer/policy.js';
import { get, put, shownFields, type Fields } from '../resources/fields.js';
import { isDownload, isStream, parseSerialized } from './serialized.js';
import { run, type Steps } from './steps.js';
import { Stripper } from './strip.js';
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
  const stripper = new Stripper(
    (replay) => caller.rightsOn(replay),
    policy.limits,
    policy.protections && resource,
    list ? undefined : loaded,
  );
  const at = (list ? list.at : options.at)?.split('.') ?? [];
  const each = list?.each;
  const allows = (item: object): boolean | Promise<boolean> =>
    each === undefined || caller.canPatiently(each, resource ? resource.target(item) : item);
  const change = (inner: unknown): Steps<unknown> =>
    list ? stripper.list(inner, allows) : stripper.one(inner);
  return bodyFilter((data) => within(data, at, change), list !== undefined);
}

/** Applies `filterData` to a body that is data or JSON. A list must be one of the two. */
export function bodyFilter(
  filterData: (data: unknown) => Steps<unknown>,
  isList: boolean,
): Admission['filter'] {
  return (body, head) => run(filterBody(body, head, filterData, isList));
}

function* filterBody(
  body: unknown,
  head: ResponseHead,
  filterData: (data: unknown) => Steps<unknown>,
  isList: boolean,
): Steps<unknown> {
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
  if (isList && head.status < 300 && !isEmpty)
    throw new Error('The response of a list route is not JSON, so it cannot be filtered.');
  return body;
}

/** Copies an envelope, with `change` applied to what stands at `path`. */
export function* within(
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
