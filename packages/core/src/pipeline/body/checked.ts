import type { Replay } from '../../condition/async-checks.js';
import type { RedactBody } from '../../redact/body.js';
import type { RightsOn } from '../../resources/read.js';
import type { Change, Resource, WriteMode } from '../../resources/types.js';
import type { RequestedWrite } from '../../resources/write.js';
import type { RequestContext } from '../context.js';
import { echoRedaction } from './echo.js';
import { errorRedaction } from './errors.js';
import { editsOf, restorer } from './restore.js';
import type { SentBody } from './sent.js';

/** The checked writes of a request, and what they call for in its body and its response. */
export interface CheckedWrite {
  readonly changes: readonly Change[];
  readonly restore?: ((body: unknown) => unknown) | undefined;
  readonly redactEcho?: RedactBody | undefined;
  readonly redactError?: RedactBody | undefined;
}

export interface AllowedWrite {
  readonly write: RequestedWrite;
  readonly change: Change;
}

interface FinishOptions {
  readonly resource: Resource;
  /** Where the resource is in the request's body, or `undefined` if that must stay as it is. */
  readonly restoreAt: readonly string[] | undefined;
  /** False if the route asks to leave the body as it was sent. */
  readonly restores?: boolean | undefined;
  /** False if the response is not the resource. */
  readonly respondsWithResource: boolean;
  readonly rightsOn: (replay?: Replay) => RightsOn;
}

/** A request without a body changes nothing, where an empty replace would purge everything. */
export function writeOf(
  mode: WriteMode,
  stored: object | undefined,
  { body, isForm }: SentBody,
): RequestedWrite {
  if (mode === 'create') return { mode, stored, body: body ?? {}, isForm };
  return body === undefined ? { mode: 'merge', stored, body: {} } : { mode, stored, body, isForm };
}

/** Works out what must go back into the body of an allowed write, and stay out of its response. */
export function finishWrite<Request>(
  { write, change }: AllowedWrite,
  { caller, host, log }: RequestContext<Request>,
  { resource, restoreAt, restores = true, respondsWithResource, rightsOn }: FinishOptions,
): CheckedWrite {
  const { value } = change;
  const { limits } = caller.policy;
  const additions = restoreAt && editsOf(resource, write, change, restores);
  return {
    changes: [change],
    restore: additions && restorer(resource, additions, restoreAt, host),
    redactEcho: respondsWithResource ? echoRedaction(value, limits) : undefined,
    redactError:
      additions?.mayBeHidden === true
        ? errorRedaction({ resource, sent: write.body, value, additions, rightsOn, limits, log })
        : undefined,
  };
}
