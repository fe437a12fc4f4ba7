import { ForbiddenError, RequestError } from '../../base/request-error.js';
import { after, attempt, mapInTurn, type MaybePromise } from '../../base/wait.js';
import type { Limits } from '../../base/limits.js';
import { invalidBody, pastLimit } from '../../resources/body.js';
import type { Change, Resource } from '../../resources/types.js';

/** Checks a list of creates, all or nothing. */
export function checkEach(
  resource: Resource,
  list: unknown,
  limits: Limits,
  check: (item: unknown) => MaybePromise<Change>,
): MaybePromise<Change[]> {
  if (!Array.isArray(list))
    throw invalidBody(`The body must be a list, with one object for each ${resource.name}.`);
  if (list.length > limits.properties)
    throw pastLimit(limits, 'properties', 'The body has more items than');
  // The handler of an empty list runs too, so the caller must be allowed to create something.
  if (list.length === 0) return after(check({}), () => []);
  return mapInTurn([...list.entries()], ([index, item]) =>
    attempt(
      // A hole or a null would pass as a request without a body.
      () => check(item ?? false),
      (error) => {
        throw numbered(error, index + 1);
      },
    ),
  );
}

function numbered(error: unknown, number: number): unknown {
  if (!(error instanceof RequestError)) return error;
  const { code, cause, headers } = error;
  const message = `Item ${number}: ${error.message}`;
  if (!(error instanceof ForbiddenError))
    return new RequestError(code, message, { cause, headers });
  const { action, properties } = error;
  return new ForbiddenError({ action, properties, cause, message });
}
