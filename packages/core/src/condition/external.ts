import { isThenable } from '../base/lookup.js';
import type { CheckContext, CustomCondition, RemoteCondition } from './condition.js';
import type { Evaluation, ExternalAnswer } from './evaluation.js';
import { slotsOf } from './kinds.js';
import { ABORT, FALSE, TRUE, UNKNOWN, WAITING, type Outcome } from './outcome.js';
import { fill, Unfilled } from './template.js';
import { printerOf } from './text.js';
import { unreadableSlots } from './unreadable.js';

type ExternalCheck = CustomCondition | RemoteCondition;

/** Evaluates a check that the app or a server answers. */
export function evaluateExternal(check: ExternalCheck, evaluation: Evaluation): Outcome {
  const key = evaluation.keyOf(check);
  let answer = evaluation.answers?.get(key);
  if (answer === undefined) {
    if (!evaluation.mayAsk) {
      evaluation.hasUnaskedCheck = true;
      return UNKNOWN;
    }
    answer = ask(check, evaluation);
    if (key !== check) answer.isNested = true;
    (evaluation.answers ??= new Map()).set(key, answer);
  }
  return answer.outcome;
}

function ask(check: ExternalCheck, evaluation: Evaluation): ExternalAnswer {
  const isRemote = check.kind === 'remote';
  const encode = isRemote ? encodeSlot : undefined;
  const match = fill(check.template, evaluation.target, printerOf(check), encode);
  if (typeof match !== 'string') {
    const isLeftOut = match === Unfilled.missing && evaluation.isPartial;
    const outcome = isLeftOut ? UNKNOWN : unfilledOutcome(check, match);
    if (outcome === UNKNOWN && evaluation.target)
      evaluation.noteUnreadable(check, unreadableSlots(slotsOf(check), evaluation.target));
    return { outcome };
  }

  // Read now: under `on`, the evaluation has another target by the time that a check is awaited.
  const { target } = evaluation;
  let lacksTarget = false;
  const context: CheckContext = {
    action: evaluation.action,
    credentials: evaluation.credentials,
    context: evaluation.context as CheckContext['context'],
    get target() {
      // A custom check that reads a missing target is unknown. A remote check is sent `{}` instead.
      lacksTarget ||= target === undefined && !isRemote;
      return (target ?? {}) as CheckContext['target'];
    },
  };

  const answer: ExternalAnswer = { outcome: UNKNOWN | WAITING };
  const fail = (failure: unknown): void => {
    answer.outcome = lacksTarget ? UNKNOWN : ABORT;
    if (!lacksTarget) answer.failure = failure ?? new Error('It threw nothing.');
  };
  const accept = (result: unknown): void => {
    if (typeof result !== 'boolean') fail(new TypeError('It must return true or false.'));
    else if (lacksTarget) answer.outcome = UNKNOWN;
    else answer.outcome = result ? TRUE : FALSE;
  };
  const call = (): Promise<void> | undefined => {
    try {
      const result = check.check(match, context);
      if (isThenable(result)) return Promise.resolve(result).then(accept, fail);
      accept(result);
    } catch (error) {
      fail(error);
    }
    return undefined;
  };

  // A check that is known to be asynchronous is put off: the others may settle the rule without it.
  if (isRemote || isAsyncFunction(check.check)) {
    answer.wait = async () => call();
  } else {
    const running = call();
    if (running) answer.wait = () => running;
  }
  return answer;
}

function unfilledOutcome(check: ExternalCheck, reason: Unfilled): Outcome {
  const fault = check.onFault === 'abort' ? ABORT : UNKNOWN;
  switch (reason) {
    case Unfilled.noTarget:
      return UNKNOWN;
    case Unfilled.missing:
      // oslo.policy raises for a URL that it cannot fill, where its other checks are false.
      return check.kind === 'remote' && fault === ABORT ? ABORT : FALSE;
    case Unfilled.opaque:
    case Unfilled.fault:
      return fault;
  }
}

function encodeSlot(text: string): string {
  // A lone surrogate has no UTF-8 form, and would make the encoder throw.
  return encodeURIComponent(text.replace(/\p{Surrogate}/gu, '\ufffd'));
}

function isAsyncFunction(check: object): boolean {
  return Object.prototype.toString.call(check) === '[object AsyncFunction]';
}
