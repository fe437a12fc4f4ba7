import { resourceUnder } from '@bylaw/core/internal';
import { after, originOf, redactWithOrigins, withClasses } from '@bylaw/core/internal/http';
import type { Origin, RedactBody } from '@bylaw/core/internal/http';
import { isFieldOfParent } from '../plan/handler.js';
import { isGuarded, ownRedactionOf, type Invocation } from '../runtime/invocation.js';
import type { ResolverCall } from './call.js';
import { parentOf, type Parent } from './parent.js';
import { awaitNested } from './result.js';

const HEAD = { status: 200 };

/** Redacts what a field resolver returned as the parent's redaction would, had the parent held it. */
export function redactProperty(invocation: Invocation, result: unknown): unknown {
  const { info } = invocation.request as ResolverCall;
  const parent = parentOf(info) as Parent;
  return after(awaitNested(result), (value) =>
    after(parent.origin(), (origin) => {
      const { trace } = origin;
      invocation.trace = trace;
      const redacted = redactUnder(invocation, origin, info.fieldName, value);
      return after(redacted, (left) => withClasses({ ...trace, value: left }, true));
    }),
  );
}

function redactUnder(
  invocation: Invocation,
  origin: Origin,
  name: string,
  given: unknown,
): unknown {
  const { plan } = invocation;
  const own = ownRedactionOf(invocation);
  const related = origin.resource && resourceUnder(origin.resource, name);
  // A copy needs no more work, unless it was made as something else.
  const asRelated = (one: unknown): unknown => {
    const earlier = originOf(one);
    return related && earlier && earlier.resource !== related ? earlier.source : one;
  };
  const value = Array.isArray(given) ? given.map(asRelated) : asRelated(given);

  // The class's resource is the parent's, and a second pass would show the rules a copy.
  const isRedundant =
    origin.resource && (isFieldOfParent(plan) || plan.declared.served?.resource === related);
  if (own && !isRedundant)
    return after(origin.redact(name, value), (left) => own(left, HEAD, origin.trace));
  const isList = isGuarded(invocation) && invocation.plan.options.list;
  return after(own && isList ? selected(own, value) : value, (kept) => origin.redact(name, kept));
}

/** The items that a list's redaction keeps, as they were before it. */
function selected(redact: RedactBody, list: unknown): unknown {
  return after(redactWithOrigins(redact, list, HEAD), ({ value, origins }) =>
    Array.isArray(value) ? value.map((item: object) => origins.get(item)?.source ?? item) : value,
  );
}
