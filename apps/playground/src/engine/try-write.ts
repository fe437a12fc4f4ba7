import { factsOfWrite, outcomeOfError, WatchedCaller } from '@bylaw/analysis/internal';
import type { WriteOutcome } from '@bylaw/analysis/internal';
import { ForbiddenError, type Credentials, type Enforcer } from '@bylaw/core';
import { policyOf } from '@bylaw/core/internal';
import type { Request } from './request.js';
import type { Specimen } from './specimen.js';

export interface WriteAttempt {
  readonly enforcer: Enforcer<string>;
  readonly credentials: Credentials;
  readonly specimen: Specimen;
  readonly context: object;
  readonly write: NonNullable<Request['write']>;
  /** The request by which a statement decides, if one does. */
  readonly under?: { readonly action: string; readonly path: string } | undefined;
}

/**
 * What comes of a body, and what the rule of the route then sees.
 *
 * @param assumed The result of each decision that hangs on a remote or custom check.
 */
export function tryWrite(
  { enforcer, credentials, specimen, context, write, under }: WriteAttempt,
  assumed: boolean,
): { outcome: WriteOutcome; facts: ReturnType<typeof factsOfWrite> } {
  const { resource } = specimen;
  const stored = write.mode === 'create' ? write.filled : specimen.stored;
  const request = { mode: write.mode, body: write.body, stored };
  const caller = new WatchedCaller(policyOf(enforcer), credentials, context, assumed);
  let outcome: WriteOutcome;
  try {
    const grant = under && caller.grant(under.action, under.path);
    if (under && !grant) throw new ForbiddenError({ action: under.action });
    const change = grant ? grant.write(request, resource) : caller.write(resource, request);
    outcome = { kind: 'allowed', change };
  } catch (error) {
    outcome = outcomeOfError(error);
  }
  return { outcome, facts: factsOfWrite(resource, stored, write, outcome) };
}
