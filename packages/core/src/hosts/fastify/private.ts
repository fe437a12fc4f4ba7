/**
 * Reads a property that Fastify keeps under a private symbol, by the symbol's description. An app
 * may hold several copies of Fastify, each with symbols of its own.
 */
export function fastifyInternal(description: string): (holder: object) => unknown {
  let key: symbol | undefined;
  return (holder) => {
    if (key === undefined || !(key in holder)) {
      key = Object.getOwnPropertySymbols(holder).find((one) => one.description === description);
    }
    if (key !== undefined) return (holder as Record<symbol, unknown>)[key];
    throw new Error(`Bylaw does not work with this version of Fastify: it lacks ${description}.`);
  };
}
