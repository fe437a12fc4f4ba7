import { signal } from '@preact/signals';
import type { Failure, Jobs } from '../engine/types.js';
import PolicyWorker from './worker.js?worker&inline';

/** How long outdated work may go on. A new worker starts cold, so a short wait is quicker. */
const GRACE = 1000;
const LONGEST = 60_000;

type Reply<Job extends keyof Jobs> = { readonly answer: Jobs[Job]['answer'] } | Failure;
export type JobResult<Job extends keyof Jobs> = Reply<Job> & {
  readonly question: Jobs[Job]['question'];
};

/** A worker for one job, in which only the latest question counts. */
export class Lane<Job extends keyof Jobs> {
  readonly outcome = signal<JobResult<Job>>();
  readonly isBusy = signal(false);
  #worker: Worker | undefined;
  #running: Jobs[Job]['question'] | undefined;
  #wanted: Jobs[Job]['question'] | undefined;
  #debounce: number | undefined;
  #deadline: number | undefined;
  #isOutdated = false;

  constructor(readonly job: Job) {}

  /** Takes the place of any earlier question, and starts unless another follows within `delay`. */
  ask(question: Jobs[Job]['question'], delay: number): void {
    this.cancel();
    this.isBusy.value = true;
    this.#debounce = window.setTimeout(() => {
      this.#wanted = question;
      if (!this.#running) this.#start();
    }, delay);
  }

  cancel(): void {
    clearTimeout(this.#debounce);
    this.#wanted = undefined;
    this.isBusy.value = false;
    if (!this.#running || this.#isOutdated) return;
    this.#isOutdated = true;
    this.#stopAfter(GRACE);
  }

  /** Cancels, and forgets the last outcome too. */
  clear(): void {
    this.cancel();
    this.outcome.value = undefined;
  }

  #start(): void {
    if (!this.#wanted) return;
    [this.#running, this.#wanted, this.#isOutdated] = [this.#wanted, undefined, false];
    this.#worker ??= this.#spawn();
    this.#worker.postMessage([this.job, this.#running]);
    this.#stopAfter(LONGEST);
  }

  #spawn(): Worker {
    const worker = new PolicyWorker();
    worker.onmessage = ({ data }: MessageEvent<Reply<Job>>) => this.#finish(data);
    worker.onerror = () => this.#stop('The browser could not run the policy in a worker.');
    return worker;
  }

  #stopAfter(delay: number): void {
    clearTimeout(this.#deadline);
    const reason = 'This took more than a minute, and was stopped.';
    this.#deadline = window.setTimeout(() => this.#stop(reason), delay);
  }

  /** Policy work is synchronous, so the only way to stop it is to end its worker. */
  #stop(failure: string): void {
    if (this.#worker) this.#worker.onmessage = null;
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#finish({ failure });
  }

  #finish(reply: Reply<Job>): void {
    clearTimeout(this.#deadline);
    const question = this.#running;
    this.#running = undefined;
    if (question && !this.#isOutdated) {
      this.isBusy.value = false;
      this.outcome.value = { ...reply, question };
    }
    this.#start();
  }
}
