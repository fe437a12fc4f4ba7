import type { Admission } from '../../pipeline/types.js';
import { declaresJson } from '../../redact/head.js';
import { dropStaleHeaders, headOf, refuseEncoded, type NodeResponse } from '../node/head.js';
import { hookResponses, type Hook } from '../node/hooks.js';
import { addRedaction, deliver, allRedactions } from '../node/interception.js';
import { WRITE_HOOKS } from '../node/writes.js';

/** Express's `json`, `jsonp` and `send`: the data is redacted before it is serialised. */
const send: Hook = (interception, args, proceed) => {
  const { response } = interception;
  // Only Express 4, which alone has `sendfile`, takes a status beside the body, in either order.
  const hasStatus = args.length === 2 && 'sendfile' in response;
  const at = hasStatus && typeof args[1] !== 'number' ? 1 : 0;
  const head = hasStatus ? { ...headOf(response), status: Number(args[1 - at]) } : headOf(response);
  const body = args[at];
  // `res.send(404)` in Express 4.
  if (typeof body === 'number') {
    interception.phase = 'passThrough';
    return proceed(...args);
  }
  if (ArrayBuffer.isView(body) && declaresJson(head)) refuseEncoded(response);
  const redact = (): unknown => allRedactions(interception)(body, head);
  deliver(interception, redact, (redacted) => {
    dropStaleHeaders(response, body, redacted);
    proceed(...args.toSpliced(at, 1, redacted));
  });
  return response;
};

const sendFile: Hook = (interception, args, proceed) => {
  interception.source = 'file';
  return proceed(...args);
};

const intercept = hookResponses(
  { json: send, jsonp: send, send, sendFile, ...WRITE_HOOKS },
  { staysOutermost: true },
);

/**
 * Redacts the JSON that a handler writes to Node's response, or sends with Express's `json`,
 * `jsonp` and `send`. Piped streams, files, events and other bytes pass as they come, unless the
 * filter refuses a stream.
 *
 * If the filter fails, nothing is sent and `onError` has to answer. Of several filters on one
 * response all apply, the latest first, and the latest `onError` is the one that is called.
 *
 * @param filter The `filter` of an admission.
 * @returns A function that takes the filter off again, for an adapter that has applied it itself.
 */
export function interceptResponse(
  response: NodeResponse,
  filter: NonNullable<Admission['filter']>,
  onError: (error: unknown) => void,
): () => void {
  return addRedaction(intercept(response), { redact: filter, onError });
}
