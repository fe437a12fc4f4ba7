import { evaluate, Evaluation, TRUE, type Condition } from '@bylaw/core/internal';
import type { Witness } from '../solver/types.js';

/** Whether a rule allows a request that has neither credentials nor a context. */
export function passesAnonymously(
  rule: Condition,
  { target, next, now }: Omit<Witness, 'credentials'>,
): boolean {
  const evaluation = new Evaluation('', {}, target ?? undefined, { next });
  evaluation.mayAsk = false;
  if (now !== undefined) evaluation.clock = Date.parse(now);
  return evaluate(rule, evaluation) === TRUE;
}
