import type { Replay } from '../../condition/async-checks.js';
import type { Limits } from '../../base/limits.js';
import type { RightsOn } from '../../resources/read.js';
import type { Resource } from '../../resources/types.js';
import { readerOf, ResourceObject } from '../declared.js';
import type { Scope } from '../scope.js';
import { createTrace, type Origin } from '../trace.js';
import { walk, walkerFor } from '../walk.js';

interface ReadingCaller {
  readonly policy: { readonly limits: Limits };
  rightsOn(replay?: Replay): RightsOn;
}

/** Treats the properties of an object that no redaction has seen as if one had. */
export function originOfStored(resource: Resource, stored: object, caller: ReadingCaller): Origin {
  const reader = readerOf((replay) => caller.rightsOn(replay));
  const scope: Scope = { enter: () => new ResourceObject(reader, stored, resource, 0) };
  const trace = createTrace();
  // Shown without properties, so that no rule is asked until one of them is.
  const copy = walk(walkerFor(caller.policy.limits), stored, scope, trace, {});
  return trace.origins.get(copy as object) as Origin;
}
