import { pieceOf } from './intercept-body.js';
import type { NodeResponse } from './intercept-head.js';
import * as hooks from './intercept-methods.js';
import { fail, type Guard, type Output } from './intercept-output.js';

type Method = (...args: unknown[]) => unknown;

/** Registered, so that the ESM and the CommonJS copy of this package find each other's work. */
const OUTPUT = Symbol.for('@bylaw/core/output');

const HOOKS: Readonly<Record<string, hooks.Hook>> = {
  json: hooks.sendBody,
  jsonp: hooks.sendBody,
  send: hooks.sendBody,
  sendFile: hooks.sendFile,
  writeHead: hooks.writeHead,
  flushHeaders: hooks.flushHeaders,
  write: hooks.write,
  end: hooks.end,
};

/**
 * Filters the JSON that a handler writes to Node's response, or sends with Express's `json`,
 * `jsonp` and `send`. Piped streams, files, events and other bytes pass as they come, unless the
 * filter refuses a stream.
 *
 * If the filter fails, nothing is sent and `onError` has to answer. Of several filters on one
 * response all apply, the latest first, and the latest `onError` is the one that is called.
 *
 * @returns A function that takes the filter off again, for an adapter that has filtered the body
 * by other means.
 */
export function interceptResponse(
  response: NodeResponse,
  filter: Guard['filter'],
  onError: Guard['onError'],
): () => void {
  const output = ((response as { [OUTPUT]?: Output })[OUTPUT] ??= watch(response));
  const guard = { filter, onError };
  output.guards = [guard, ...output.guards];
  return () => {
    output.guards = output.guards.filter((other) => other !== guard);
  };
}

function watch(response: NodeResponse): Output {
  const output: Output = {
    response,
    guards: [],
    phase: 'watching',
    held: undefined,
    source: undefined,
    failed: false,
  };
  response.once('pipe', () => (output.source = 'pipe'));

  for (const [name, hook] of Object.entries(HOOKS)) {
    const original: unknown = Reflect.get(response, name);
    if (typeof original !== 'function') continue;
    let outermost = wrap(output, hook, original as Method);
    // Middleware that runs after the guard, such as compression, wraps these methods too. The hook
    // stays on the outside, where the body can still be read.
    Object.defineProperty(response, name, {
      configurable: true,
      get: () => outermost,
      set: (method: Method) => (outermost = wrap(output, hook, method)),
    });
  }
  return output;
}

function wrap(output: Output, hook: hooks.Hook, method: Method): Method {
  const { response } = output;
  const proceed: Method = (...args) => method.apply(response, args);

  return (...args) => {
    if (output.phase === 'open' || output.guards.length === 0) return proceed(...args);
    if (output.phase === 'watching') {
      try {
        return hook(output, args, proceed);
      } catch (error) {
        fail(output, error, hook === hooks.write || hook === hooks.writeHead);
      }
    }
    // The call is dropped, but whoever waits for it must not wait for ever.
    const { done } = pieceOf(args);
    if (done) queueMicrotask(done);
    return hook === hooks.write ? true : response;
  };
}
