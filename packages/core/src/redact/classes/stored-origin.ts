import type { Replay } from '../../condition/async-checks.js';
import type { Limits } from '../../base/limits.js';
import type { RightsOn } from '../../resources/read.js';
import type { Resource } from '../../resources/types.js';
import { readerOf, ResourceObject } from '../declared.js';
import type { Scope } from '../scope.js';
import { createTrace, Origin } from '../trace.js';
import { walk, walkerFor } from '../walk.js';

interface ReadingCaller {
  readonly policy: { readonly limits: Limits };
  rightsOn(replay?: Replay): RightsOn;
}

/**
 * Treats the properties of an object as if a redaction had seen it as this resource.
 *
 * @param earlier What it has been redacted as instead, which goes on applying.
 */
export function originOfStored(
  resource: Resource,
  stored: object,
  caller: ReadingCaller,
  earlier?: Origin,
): Origin {
  const reader = readerOf((replay) => caller.rightsOn(replay));
  const scope: Scope = { enter: () => new ResourceObject(reader, stored, resource, 0) };
  const trace = earlier?.trace ?? createTrace();
  // Shown without properties, so that no rule is asked until one of them is.
  const copy = walk(walkerFor(caller.policy.limits), {}, scope, trace);
  const own = trace.origins.get(copy as object) as Origin;
  // The resource's rules come first, so that they judge a value before it has lost anything.
  const redactors = new Map([...own.redactors, ...(earlier?.redactors ?? [])]);
  return new Origin(stored, earlier?.json ?? {}, redactors, trace);
}
