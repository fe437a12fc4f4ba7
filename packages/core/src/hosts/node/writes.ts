import { SCREENS_ERRORS } from '../../pipeline/body/errors.js';
import {
  bytesOf,
  declaresJson,
  decode,
  join,
  mayBeJson,
  pieceOf,
  showsResource,
} from './chunks.js';
import type { Piece } from './chunks.js';
import { dropMeasures, encodingOf, headOf, refuseEncoded, stageHead } from './head.js';
import { deliver, fail, type Output } from './interception.js';
import type { ResponseHead } from '../../pipeline/types.js';

/** Stands in for one method of the response while nothing has left. `proceed` is the real one. */
export type Hook = (
  output: Output,
  args: unknown[],
  proceed: (...args: unknown[]) => unknown,
) => unknown;

/** Express's `json`, `jsonp` and `send`: the data is filtered before it is serialised. */
export const sendBody: Hook = (output, args, proceed) => {
  const { response } = output;
  // Only Express 4, which alone has `sendfile`, takes a status beside the body, in either order.
  const legacy = args.length === 2 && 'sendfile' in response;
  const at = legacy && typeof args[1] !== 'number' ? 1 : 0;
  const head = { ...headOf(response), ...(legacy && { status: Number(args[1 - at]) }) };
  const body = args[at];
  // `res.send(404)` in Express 4.
  if (typeof body === 'number') return pass(output, () => proceed(...args));
  if (ArrayBuffer.isView(body) && declaresJson(head)) refuseEncoded(response);

  deliver(output, body, head, (filtered) => proceed(...args.toSpliced(at, 1, filtered)));
  return response;
};

export const sendFile: Hook = (output, args, proceed) => {
  output.source = 'file';
  return proceed(...args);
};

export const writeHead: Hook = (output, args, proceed) => {
  const { response } = output;
  if (response.headersSent) return proceed(...args);
  stageHead(response, args);
  return mustBeRead(output, headOf(response))
    ? response
    : stream(output, () => proceed(response.statusCode));
};

export const flushHeaders: Hook = (output, args, proceed) => {
  if (output.source !== 'pipe' && mustBeRead(output, headOf(output.response))) {
    dropMeasures(output.response);
  }
  pass(output, () => proceed(...args));
  // The body is yet to come.
  output.phase = 'watching';
  return undefined;
};

export const write: Hook = (output, args, proceed) => {
  const piece = pieceOf(args);
  if (piece.chunk === undefined || !hold(output, piece))
    return stream(output, () => proceed(...args));
  if (piece.done) queueMicrotask(piece.done);
  return true;
};

export const end: Hook = (output, args, proceed) => {
  const { response } = output;
  const piece = pieceOf(args);
  // A pipe ends without a chunk, so this is the handler's own answer, after a stream that failed.
  if (piece.chunk !== undefined) output.source = undefined;
  const held = hold(output, piece);
  if (!held) return (piece.chunk?.length ? stream : pass)(output, () => proceed(...args));

  const bytes = join(held.chunks);
  if (bytes.length === 0) {
    // The answer to a HEAD, measured on a body that is not here to be filtered.
    const measured = response.req?.method === 'HEAD' && output.source !== 'file';
    if (measured && declaresJson(held.head)) dropMeasures(response);
    return pass(output, () => proceed(...args));
  }

  if (piece.done) response.once('finish', piece.done);
  if (held.head.status >= 400 && encodingOf(response)) return stream(output, () => proceed(bytes));
  refuseEncoded(response);
  const text = decode(bytes);
  const hadLength = response.getHeader('content-length') !== undefined;
  deliver(output, text, held.head, (filtered) => {
    const body = filtered === text ? bytes : new TextEncoder().encode(filtered as string);
    if (hadLength && !response.headersSent) response.setHeader('content-length', body.length);
    proceed(body);
  });
  return response;
};

function isScreenedError({ response }: Output, { status }: ResponseHead): boolean {
  return status >= 400 && response.req !== undefined && SCREENS_ERRORS in response.req;
}

function mustBeRead(output: Output, head: ResponseHead, chunk?: Piece['chunk']): boolean {
  return mayBeJson(head, chunk) || isScreenedError(output, head);
}

/** Keeps a chunk back if the body must be read, and gives all that is held. */
function hold(output: Output, piece: Piece): Output['held'] {
  const head = headOf(output.response);
  // An error handler has taken over from a handler that wrote half a body. The half must not
  // leave as a part of the error.
  if (output.held && output.held.head.status !== head.status) output.held = undefined;
  if (!output.held && output.source !== 'pipe' && mustBeRead(output, head, piece.chunk)) {
    output.held = { head, chunks: [] };
  }
  output.held?.chunks.push(bytesOf(piece));
  return output.held;
}

/** Lets out a body that will not be read, unless a filter objects, as that of a list does. */
function stream(output: Output, proceed: () => unknown): unknown {
  const head = headOf(output.response);
  for (const { filter } of showsResource(head) || isScreenedError(output, head)
    ? output.guards
    : []) {
    // The response stands in for the body: to a filter it is a stream like any other, on which no
    // rule is asked, so the answer comes at once.
    const answer = filter(output.response, head);
    if (answer instanceof Promise) answer.catch((error: unknown) => fail(output, error, true));
  }
  return pass(output, proceed);
}

function pass(output: Output, proceed: () => unknown): unknown {
  output.phase = 'open';
  return proceed();
}
