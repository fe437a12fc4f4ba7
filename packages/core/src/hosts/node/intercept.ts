import { pieceOf } from './chunks.js';
import type { NodeResponse } from './head.js';
import * as hooks from './writes.js';
import { fail, type Guard, type Output } from './interception.js';
import { loosen } from '../express/loosen.js';

type Method = (...args: unknown[]) => unknown;

/** Registered, so that the ESM and the CommonJS copy of this package find each other's work. */
const OUTPUT = Symbol.for('@bylaw/core/output');

interface Watched extends NodeResponse {
  /** With the response's own methods, and the hooks in their place, in one order. */
  [OUTPUT]: Output & { readonly methods: unknown[]; readonly hooked: (Method | undefined)[] };
}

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
  const output = ((response as Partial<Watched>)[OUTPUT] ??= watch(response));
  return addGuard(output, { filter, onError });
}

export function addGuard(output: Output, guard: Guard): () => void {
  output.guards = [guard, ...output.guards];
  return () => {
    output.guards = output.guards.filter((other) => other !== guard);
  };
}

/**
 * Hooks Node's own four methods by plain assignment, which is cheaper than accessors. It is for a
 * framework whose plugins do not wrap these methods.
 */
export function watchNodeResponse(response: NodeResponse): Output {
  const watched = response as unknown as Pick<Watched, typeof OUTPUT> & typeof NODE_METHODS;
  if (OUTPUT in response) return watched[OUTPUT];
  const { writeHead, flushHeaders, write, end } = watched;
  watched[OUTPUT] = createOutput(response, [writeHead, flushHeaders, write, end]);
  watched.writeHead = NODE_METHODS.writeHead;
  watched.flushHeaders = NODE_METHODS.flushHeaders;
  watched.write = NODE_METHODS.write;
  watched.end = NODE_METHODS.end;
  return watched[OUTPUT];
}

const NODE_METHODS = {
  writeHead: shared(hooks.writeHead, 0),
  flushHeaders: shared(hooks.flushHeaders, 1),
  write: shared(hooks.write, 2),
  end: shared(hooks.end, 3),
};

function shared(hook: hooks.Hook, index: number): Method {
  return function (this: Watched, ...args) {
    const output = this[OUTPUT];
    return call(output, hook, output.methods[index] as Method, args);
  };
}

/**
 * Middleware that runs after the guard, such as compression, wraps these methods too. An accessor
 * keeps the hook on the outside, where the body can still be read. All responses share the
 * accessors, since V8 would otherwise give each response a class of its own.
 */
const ACCESSORS = Object.entries(HOOKS).map(([name, hook], index) => ({
  name,
  descriptor: {
    configurable: true,
    get(this: Watched): Method {
      const output = this[OUTPUT];
      return (output.hooked[index] ??= wrap(output, hook, output.methods[index] as Method));
    },
    set(this: Watched, method: Method): void {
      this[OUTPUT].hooked[index] = wrap(this[OUTPUT], hook, method);
    },
  },
}));

function watch(response: NodeResponse): Watched[typeof OUTPUT] {
  if ('locals' in response) loosen(response, 'sendDate');
  const methods = ACCESSORS.map(({ name }): unknown => Reflect.get(response, name));
  for (const [index, { name, descriptor }] of ACCESSORS.entries()) {
    if (typeof methods[index] === 'function') Object.defineProperty(response, name, descriptor);
  }
  return createOutput(response, methods);
}

function createOutput(response: NodeResponse, methods: unknown[]): Watched[typeof OUTPUT] {
  response.on('pipe', notePipe);
  return {
    response,
    guards: [],
    phase: 'watching',
    held: undefined,
    source: undefined,
    isWritten: false,
    failed: false,
    methods,
    hooked: [],
  };
}

function notePipe(this: Watched): void {
  this[OUTPUT].source = 'pipe';
  this.off('pipe', notePipe);
}

function wrap(output: Output, hook: hooks.Hook, method: Method): Method {
  return (...args) => call(output, hook, method, args);
}

function call(output: Output, hook: hooks.Hook, method: Method, args: unknown[]): unknown {
  const { response } = output;
  if (output.phase === 'open' || output.guards.length === 0) return method.apply(response, args);
  if (output.phase === 'watching') {
    output.isWritten = true;
    try {
      return hook(output, args, (...given) => method.apply(response, given));
    } catch (error) {
      fail(output, error, hook === hooks.write || hook === hooks.writeHead);
    }
  }
  // The call is dropped, but whoever waits for it must not wait for ever.
  const { done } = pieceOf(args);
  if (done) queueMicrotask(done);
  return hook === hooks.write ? true : response;
}
