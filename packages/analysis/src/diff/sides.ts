import type { Enforcer } from '@bylaw/core';
import { PolicyEnforcer, policyOf, type Policy } from '@bylaw/core/internal';
import type { Answer } from '../solver/types.js';
import type { PolicyChange } from './types.js';

/** One of the two policies: the model to reason about, and the enforcer to replay on. */
export interface DiffSide {
  readonly enforcer: Enforcer<string>;
  readonly policy: Policy;
}

/** Replays go to an enforcer of their own, which no reload changes and nobody listens to. */
export function sideOf(given: Enforcer<string>): DiffSide {
  const live = policyOf(given);
  const policy = { ...live, unreadableLog: live.unreadableLog.muted() };
  return { enforcer: new PolicyEnforcer(policy), policy };
}

/** What a change is about. */
export type ChangeSubject = Omit<PolicyChange, 'verdict' | 'gained' | 'lost' | 'reason'>;

export const NO_ANSWER: Answer = { answer: 'no' };

/** Whether the policy is in oslo.policy's mode. */
export function isCompat({ origin }: Policy): boolean {
  return origin.settings.compat;
}

/** Nothing only if both directions are proved impossible. */
export function changeOf(subject: ChangeSubject, gained: Answer, lost: Answer): PolicyChange[] {
  if (gained.answer === 'no' && lost.answer === 'no') return [];
  const open = [gained, lost].find((one) => one.answer === 'unknown');
  const known = lost.answer === 'no' ? 'wider' : gained.answer === 'no' ? 'narrower' : 'both';
  return [
    {
      ...subject,
      verdict: open ? 'unknown' : known,
      ...(gained.answer === 'yes' && { gained: gained.witness }),
      ...(lost.answer === 'yes' && { lost: lost.witness }),
      ...(open && { reason: open.reason }),
    },
  ];
}
