import { isThenable } from './lookup.js';

// A loader or a check may be asynchronous, but most requests wait for nothing. These functions stand
// in for `await`, and make a promise only when they are given one.

export type MaybePromise<T> = T | Promise<T>;

/** Calls `next` with a value: at once, or when its promise resolves. */
export function after<T, Next>(
  value: MaybePromise<T>,
  next: (settled: T) => MaybePromise<Next>,
): MaybePromise<Next> {
  return value instanceof Promise ? value.then(next) : next(value);
}

/** As `try` and `catch`: `onError` gets what `work` throws, or what its promise rejects with. */
export function attempt<T>(
  work: () => MaybePromise<T>,
  onError: (error: unknown) => MaybePromise<T>,
): MaybePromise<T> {
  try {
    const result = work();
    return result instanceof Promise ? result.catch(onError) : result;
  } catch (error) {
    return onError(error);
  }
}

/** Maps items one after another: the work on each starts when that on the one before has ended. */
export function mapInTurn<Item, T>(
  items: readonly Item[],
  work: (item: Item) => MaybePromise<T>,
  done: T[] = [],
): MaybePromise<T[]> {
  while (done.length < items.length) {
    const result = work(items[done.length] as Item);
    if (result instanceof Promise) {
      return result.then((settled) => (done.push(settled), mapInTurn(items, work, done)));
    }
    done.push(result);
  }
  return done;
}

/** Maps items side by side, as `Promise.all` does. */
export function mapAtOnce<Item, T>(
  items: readonly Item[],
  work: (item: Item) => MaybePromise<T>,
): MaybePromise<T[]> {
  const started: MaybePromise<T>[] = [];
  try {
    for (const item of items) started.push(work(item));
  } catch (error) {
    void Promise.allSettled(started);
    throw error;
  }
  return started.some((one) => one instanceof Promise) ? Promise.all(started) : (started as T[]);
}

/** What a function of the app returned. An ORM's query is a thenable, and no real promise. */
export function fromApp<T>(value: T | PromiseLike<T>): MaybePromise<T> {
  return isThenable(value) ? Promise.resolve(value) : value;
}

/** For code that cannot wait: the value, or `undefined` in place of a promise, which is dropped. */
export function ifReady<T>(value: MaybePromise<T>): T | undefined {
  if (!(value instanceof Promise)) return value;
  value.catch(() => undefined);
  return undefined;
}
