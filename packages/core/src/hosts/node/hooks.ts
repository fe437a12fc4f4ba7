import type { NodeResponse } from './head.js';
import { fail, type Interception } from './interception.js';

type Method = (...args: unknown[]) => unknown;

/** Runs in place of one method of a response while nothing is sent. `proceed` is the real one. */
export type Hook = (interception: Interception, args: unknown[], proceed: Method) => unknown;

/** Registered, so that the ESM and the CommonJS copy of this package find each other's work. */
const INTERCEPTION = Symbol.for('@bylaw/core/interception');

interface Hooked extends NodeResponse {
  [INTERCEPTION]: Interception & { readonly methods: Method[] };
}

/**
 * Gives a function that puts hooks on a response, once, and returns its interception.
 *
 * @param staysOutermost Middleware that runs after the guard, such as compression, may wrap these
 * methods too. An accessor then keeps the hook on the outside, where the body can still be read.
 * That costs a microsecond more than to assign the hook.
 */
export function hookResponses(
  hooks: Readonly<Record<string, Hook>>,
  { staysOutermost }: { readonly staysOutermost: boolean },
): (response: NodeResponse) => Interception {
  // All responses share the accessors, since V8 would otherwise give each a class of its own.
  const members = Object.entries(hooks).map(([name, hook], index) => ({
    name,
    hook,
    accessor: {
      configurable: true,
      get(this: Hooked) {
        return this[INTERCEPTION].methods[index];
      },
      set(this: Hooked, method: Method) {
        this[INTERCEPTION].methods[index] = wrap(this[INTERCEPTION], name, hook, method);
      },
    },
  }));

  return (given) => {
    const response = given as Hooked & Record<string, unknown>;
    if (INTERCEPTION in given) return response[INTERCEPTION];
    const interception = (response[INTERCEPTION] = {
      response,
      redactions: [],
      phase: 'unsent',
      held: undefined,
      source: undefined,
      isWritten: false,
      hasFailed: false,
      methods: [],
    });
    response.on('pipe', notePipe);
    for (const { name, hook, accessor } of members) {
      const method = response[name] as Method | undefined;
      if (typeof method !== 'function') continue;
      if (staysOutermost) Object.defineProperty(response, name, accessor);
      response[name] = staysOutermost ? method : wrap(interception, name, hook, method);
    }
    return interception;
  };
}

function notePipe(this: Hooked): void {
  this[INTERCEPTION].source = 'pipe';
  this.off('pipe', notePipe);
}

function wrap(interception: Interception, name: string, hook: Hook, method: Method): Method {
  return (...args) => {
    const { response, phase, redactions } = interception;
    if (phase === 'passThrough' || redactions.length === 0) return method.apply(response, args);
    if (phase === 'unsent') {
      interception.isWritten = true;
      try {
        return hook(interception, args, (...given) => method.apply(response, given));
      } catch (error) {
        fail(interception, error, name === 'write' || name === 'writeHead');
      }
    }
    // The call is dropped, but whoever waits for it must not wait for ever.
    const done = callbackAmong(args);
    if (done) queueMicrotask(done);
    return name === 'write' ? true : response;
  };
}

export function callbackAmong(args: readonly unknown[]): (() => void) | undefined {
  return args.find((one): one is () => void => typeof one === 'function');
}
