import { attempt } from '../../base/wait.js';
import { declaresJson, mayBeJson, mayShowResource, type ResponseHead } from '../../redact/head.js';
import { WATCHES_ERRORS } from './binding.js';
import { dropBodyHeaders, dropStaleHeaders, encodingOf, headOf } from './head.js';
import { refuseEncoded, stageHead } from './head.js';
import { callbackAmong, type Hook } from './hooks.js';
import { deliver, fail, allRedactions, type Interception } from './interception.js';

type Chunk = string | Uint8Array | undefined;

/** Hold back JSON that is written to Node's response until it is whole, and then redact it. */
export const WRITE_HOOKS: Readonly<Record<string, Hook>> = {
  writeHead(interception, args, proceed) {
    const { response } = interception;
    if (response.headersSent) return proceed(...args);
    stageHead(response, args);
    if (mustBeRead(interception, headOf(response))) return response;
    openForStream(interception);
    return proceed(response.statusCode);
  },

  flushHeaders(interception, args, proceed) {
    const { response, source } = interception;
    if (source !== 'pipe' && mustBeRead(interception, headOf(response))) dropBodyHeaders(response);
    interception.phase = 'passThrough';
    proceed(...args);
    // The body is yet to come.
    interception.phase = 'unsent';
  },

  write(interception, args, proceed) {
    if (chunkAmong(args) === undefined || !hold(interception, args)) {
      openForStream(interception);
      return proceed(...args);
    }
    const done = callbackAmong(args);
    if (done) queueMicrotask(done);
    return true;
  },

  end(interception, args, proceed) {
    const { response } = interception;
    const chunk = chunkAmong(args);
    // A pipe ends without a chunk, so this is the handler's own answer, after a stream that failed.
    if (chunk !== undefined) interception.source = undefined;
    const held = hold(interception, args);
    const bytes = held && Buffer.concat(held.chunks);
    if (!held || !bytes?.length) {
      // The answer to a HEAD, measured on a body that is not here to be redacted.
      const isMeasured = response.req?.method === 'HEAD' && interception.source !== 'file';
      if (held && isMeasured && declaresJson(held.head)) dropBodyHeaders(response);
      if (chunk?.length) openForStream(interception);
      interception.phase = 'passThrough';
      return proceed(...args);
    }

    const done = callbackAmong(args);
    if (done) response.once('finish', done);
    if (held.head.status >= 400 && encodingOf(response)) {
      openForStream(interception);
      return proceed(bytes);
    }
    refuseEncoded(response);
    const text = new TextDecoder().decode(bytes);
    const hadLength = response.getHeader('content-length') !== undefined;
    const send = (redacted: unknown): void => {
      dropStaleHeaders(response, text, redacted);
      const body = redacted === text ? bytes : new TextEncoder().encode(redacted as string);
      if (hadLength && !response.headersSent) response.setHeader('content-length', body.length);
      proceed(body);
    };
    deliver(interception, () => allRedactions(interception)(text, held.head), send);
    return response;
  },
};

function isWatchedError({ response }: Interception, { status }: ResponseHead): boolean {
  return status >= 400 && response.req !== undefined && WATCHES_ERRORS in response.req;
}

function mustBeRead(interception: Interception, head: ResponseHead, chunk?: Chunk): boolean {
  return mayBeJson(head, chunk) || isWatchedError(interception, head);
}

/** Keeps the chunk of a `write` or an `end` back if the body must be read. Gives all that is held. */
function hold(interception: Interception, args: readonly unknown[]): Interception['held'] {
  const [head, chunk] = [headOf(interception.response), chunkAmong(args)];
  // An error handler has taken over from a handler that wrote half a body. The half must not be
  // sent as a part of the error.
  if (interception.held?.head.status !== head.status) interception.held = undefined;
  if (!interception.held && interception.source !== 'pipe' && mustBeRead(interception, head, chunk))
    interception.held = { head, chunks: [] };
  interception.held?.chunks.push(bytesOf(chunk, args[1]));
  return interception.held;
}

/** Lets out a body that will not be read. It throws if a guard refuses that, as on a list route. */
function openForStream(interception: Interception): void {
  const { response } = interception;
  const head = headOf(response);
  if (mayShowResource(head) || isWatchedError(interception, head)) {
    // To a redaction the response is a stream like any other, which it passes or refuses at once.
    const answer = allRedactions(interception)(response, head);
    void attempt(
      () => answer,
      (error) => fail(interception, error, true),
    );
  }
  interception.phase = 'passThrough';
}

function chunkAmong([first]: readonly unknown[]): Chunk {
  return typeof first === 'string' || ArrayBuffer.isView(first) ? (first as Chunk) : undefined;
}

/** A copy, since the writer may reuse its buffer once it is told that the chunk is written. */
function bytesOf(chunk: Chunk = '', given: unknown): Uint8Array {
  if (typeof chunk !== 'string') return new Uint8Array(chunk);
  const encoding = typeof given === 'string' ? given : 'utf8';
  if (/^(?:utf-?8|ascii|latin1|binary)$/i.test(encoding))
    return Buffer.from(chunk, encoding as BufferEncoding);
  throw new Error(`Bylaw cannot filter JSON that is written as ${encoding}. Write it as UTF-8.`);
}
