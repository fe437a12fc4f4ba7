import { AsyncCheckError } from '../base/async-check-error.js';
import type { Condition, QuantifierCondition } from './condition.js';
import { evaluate } from './evaluate.js';
import type { Evaluation } from './evaluation.js';
import { readList, readObject } from './expression/read.js';
import { childrenOf } from './kinds.js';
import { FALSE, TRUE, WAITING, type Outcome } from './outcome.js';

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
  throw new PendingCheckError(evaluation.action, () =>
    waitForFirst(condition, evaluation, (work) => work()),
  );
}

/** Runs some work with the items and the target that a node sees. */
type Enter = <T>(work: () => T) => T;

/**
 * Waits for the leftmost check that matters. In a list it goes on until the list is settled, since
 * to evaluate the whole decision again after each item would take quadratic time.
 */
async function waitForFirst(node: Condition, evaluation: Evaluation, enter: Enter): Promise<void> {
  if (node.kind === 'on') {
    const object = enter(() => readObject(node.path, evaluation)) ?? {};
    return waitForFirst(node.condition, evaluation, (work) =>
      enter(() => evaluation.withTarget(node, object, work)),
    );
  }
  if (node.kind === 'some' || node.kind === 'every') return waitForItems(node, evaluation, enter);
  const child = childrenOf(node).find((one) => enter(() => evaluate(one, evaluation)) & WAITING);
  if (child) return waitForFirst(child, evaluation, enter);
  await evaluation.answers?.get(enter(() => evaluation.keyOf(node)))?.wait?.();
  evaluation.memo = undefined;
}

async function waitForItems(
  node: QuantifierCondition,
  evaluation: Evaluation,
  enter: Enter,
): Promise<void> {
  const proceed = node.kind === 'every' ? TRUE : FALSE;
  for (const [index, item] of enter(() => readList(node.list, evaluation))?.entries() ?? []) {
    const enterItem: Enter = (work) => enter(() => evaluation.withItem(node, index, item, work));
    const outcome = (): Outcome => enterItem(() => evaluate(node.condition, evaluation));
    while (outcome() & WAITING) await waitForFirst(node.condition, evaluation, enterItem);
    if (!(outcome() & proceed)) return;
  }
}

/** Keeps the evaluations of one run of some work, so that the next run reuses their answers. */
export class Replay {
  readonly #evaluations: Evaluation[] = [];
  readonly #shortcuts: (boolean | undefined)[] = [];
  #next = 0;
  #nextShortcut = 0;

  resume(fresh: Evaluation): Evaluation {
    return (this.#evaluations[this.#next++] ??= fresh);
  }

  /** Repeats what a shortcut gave, so that it spares the same evaluations in every run. */
  shortcut(answer: () => boolean | undefined): boolean | undefined {
    const index = this.#nextShortcut++;
    if (index === this.#shortcuts.length) this.#shortcuts.push(answer());
    return this.#shortcuts[index];
  }

  rewind(): this {
    this.#next = this.#nextShortcut = 0;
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
