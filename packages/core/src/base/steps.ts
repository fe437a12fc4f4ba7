import { isThenable } from './lookup.js';
import type { Awaitable } from '../pipeline/types.js';

/**
 * Work that reads like an async function, with `yield* awaited(x)` for `await x`, but that stays
 * synchronous for as long as it meets no promise.
 */
export type Steps<T> = Generator<PromiseLike<unknown>, T, unknown>;

export function* awaited<T>(value: Awaitable<T>): Steps<T> {
  return (isThenable(value) ? yield value : value) as T;
}

/** Starts `work` on every item, and then waits for those that need it. */
export function* all<Item, T>(
  items: readonly Item[],
  work: (item: Item) => T | Promise<T>,
): Steps<T[]> {
  const started: (T | Promise<T>)[] = [];
  try {
    for (const item of items) started.push(work(item));
  } catch (error) {
    void Promise.allSettled(started);
    throw error;
  }
  return started.some(isThenable) ? yield* awaited(Promise.all(started)) : (started as T[]);
}

export function run<T>(steps: Steps<T>): T | Promise<T> {
  const step = advance(() => steps.next());
  return step.done ? step.value : finish(steps, step.value);
}

async function finish<T>(steps: Steps<T>, first: PromiseLike<unknown>): Promise<T> {
  for (let waiting = first; ;) {
    let resume: () => IteratorResult<PromiseLike<unknown>, T>;
    try {
      const value = await waiting;
      resume = () => steps.next(value);
    } catch (error) {
      resume = () => steps.throw(error);
    }
    const step = advance(resume);
    if (step.done) return step.value;
    waiting = step.value;
  }
}

/** To Express, `next(undefined)` and `next('route')` mean "go on", so only an Error may come out. */
function advance<T>(resume: () => T): T {
  try {
    return resume();
  } catch (thrown) {
    if (thrown instanceof Error || Object.prototype.toString.call(thrown) === '[object Error]')
      throw thrown;
    throw new Error('A function of the app threw something that is not an Error.', {
      cause: thrown,
    });
  }
}
