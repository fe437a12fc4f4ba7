import { AsyncCheckError } from '../base/async-check-error.js';
import type { Condition } from './condition.js';
import { evaluate } from './evaluate.js';
import type { Evaluation, ExternalAnswer } from './evaluation.js';
import { readList, readObject } from './expression/read.js';
import { childrenOf } from './kinds.js';
import { TRUE, WAITING, type Outcome } from './outcome.js';

/** An `AsyncCheckError` with which `withAsyncChecks` can wait for the check. */
class PendingCheckError extends AsyncCheckError {
  readonly #wait: () => Promise<void>;

  constructor(action: string, wait: () => Promise<void>) {
    super(
      `"${action}" depends on a remote or asynchronous check, which this call cannot wait for. ` +
        'Use canAsync, enforceAsync, readAsync or writeAsync.',
    );
    this.#wait = wait;
  }

  wait(): Promise<void> {
    return this.#wait();
  }
}

/** The outcome of a condition. It throws if an asynchronous check could still make it allow. */
export function evaluateSync(condition: Condition, evaluation: Evaluation): Outcome {
  const outcome = evaluate(condition, evaluation);
  if (!(outcome & WAITING && outcome & TRUE)) return outcome;
  const answer = firstWaiting(condition, evaluation);
  throw new PendingCheckError(evaluation.action, async () => {
    await answer?.wait?.();
    evaluation.memo = undefined;
  });
}

/** The answer of the leftmost check that is still awaited, and that matters. */
function firstWaiting(condition: Condition, evaluation: Evaluation): ExternalAnswer | undefined {
  const search = (child: Condition): ExternalAnswer | undefined =>
    evaluate(child, evaluation) & WAITING ? firstWaiting(child, evaluation) : undefined;
  if (condition.kind === 'on') {
    const object = readObject(condition.path, evaluation) ?? {};
    return evaluation.withTarget(condition, object, () => search(condition.condition));
  }
  if (condition.kind === 'some' || condition.kind === 'every') {
    for (const [index, item] of readList(condition.list, evaluation)?.entries() ?? []) {
      const found = evaluation.withItem(condition, index, item, () => search(condition.condition));
      if (found) return found;
    }
    return undefined;
  }
  for (const child of childrenOf(condition)) {
    const found = search(child);
    if (found) return found;
  }
  return evaluation.answers?.get(evaluation.keyOf(condition));
}

/** Keeps the evaluations of one run of some work, so that the next run reuses their answers. */
export class Replay {
  readonly #evaluations: Evaluation[] = [];
  #next = 0;

  resume(fresh: Evaluation): Evaluation {
    return (this.#evaluations[this.#next++] ??= fresh);
  }

  rewind(): this {
    this.#next = 0;
    return this;
  }
}

/**
 * Runs synchronous work that may meet asynchronous checks: it waits for each, and runs the work
 * again. So the work must have no effects, and must make its decisions in the same order each time.
 * It returns a promise only if it had to wait.
 */
export function withAsyncChecks<T>(
  work: (replay: Replay) => T,
  replay = new Replay(),
): T | Promise<T> {
  try {
    return work(replay);
  } catch (error) {
    // The other copy of this package has its own subclass, and may have made the caller.
    if (!(error instanceof AsyncCheckError && 'wait' in error)) throw error;
    return (error as PendingCheckError).wait().then(() => withAsyncChecks(work, replay.rewind()));
  }
}

/** Evaluates a condition, and waits for each asynchronous check that its outcome depends on. */
export async function evaluateAsync(
  condition: Condition,
  evaluation: Evaluation,
): Promise<Outcome> {
  return withAsyncChecks(() => evaluateSync(condition, evaluation));
}
