// All that Bylaw uses of Fastify and that Fastify does not document. The Fastify adapter's
// test/private.test.ts names each part that a release of Fastify changes.

/**
 * Reads a property that Fastify keeps under a private symbol, by the symbol's description. An app
 * may hold several copies of Fastify, each with symbols of its own.
 */
function symbolReader<Value>(description: string): (holder: object) => Value {
  let key: symbol | undefined;
  return (holder) => {
    if (key === undefined || !(key in holder)) {
      key = Object.getOwnPropertySymbols(holder).find((one) => one.description === description);
    }
    if (key !== undefined) return (holder as Record<symbol, Value>)[key] as Value;
    throw new Error(`Bylaw does not work with this version of Fastify: it lacks ${description}.`);
  };
}

const contextOf = symbolReader<{ preHandler: unknown[] | null }>('fastify.context');

export const fastifyPrivate = {
  /** True while Fastify hands a reply's `send` what was thrown, which need not be an Error. */
  isSendingError: symbolReader<boolean>('fastify.reply.isError'),
  /** What `reply.serializer` has set. */
  serializerOf: symbolReader<unknown>('fastify.reply.serializer'),
  /** The hooks that an instance has added or inherited, by their names. */
  hooksOf: symbolReader<Record<string, unknown[]>>('fastify.hooks'),

  /** Makes a hook the first `preHandler` of a request's route, unless the route has it already. */
  prependPreHandler(request: object, hook: unknown): void {
    const context = contextOf(request);
    // A new list, since Fastify may be halfway through the old one.
    if (!context.preHandler?.includes(hook))
      context.preHandler = [hook, ...(context.preHandler ?? [])];
  },

  /** After a hook has answered, only `reply.sent` keeps Fastify from running the handler. */
  pretendSent(reply: object, isSent: boolean): void {
    if (isSent) Object.defineProperty(reply, 'sent', { configurable: true, value: true });
    else if (Object.hasOwn(reply, 'sent')) Reflect.deleteProperty(reply, 'sent');
  },

  /** Whether the options of a route are those of the HEAD that Fastify adds to a GET. */
  isAutomaticHead({ method, onSend = [] }: { method: unknown; onSend?: unknown }): boolean {
    const hooks = [onSend].flat() as { name: string }[];
    return method === 'HEAD' && hooks.some(({ name }) => name === 'headRouteOnSendHandler');
  },
};
