/**
 * Something that a program can no longer do. Its `path` grows at the start as the comparison returns
 * from the depths of a type, until it begins at a name and is `complete`.
 * @typedef {{ path: string, message: string, complete?: boolean }} Break
 */

/** @type {(message: string) => Break[]} */
export function broken(message) {
  return [{ path: '', message }];
}

/** @type {(step: string, breaks: Break[]) => Break[]} */
export function at(step, breaks) {
  const distinct = new Map(breaks.map((one) => [`${one.path} ${one.message}`, one]));
  return [...distinct.values()].map((one) =>
    one.complete ? one : { ...one, path: step + one.path },
  );
}

/** @type {(name: string, breaks: Break[]) => Break[]} */
export function complete(name, breaks) {
  return at(name, breaks).map((one) => ({ ...one, complete: true }));
}

/**
 * Whether they name parts of a type, and do not just say that it is another.
 * @type {(breaks: Break[]) => boolean}
 */
export function isDetailed(breaks) {
  return breaks.every(({ path }) => path !== '');
}
