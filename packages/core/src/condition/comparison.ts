import { lookup } from '../base/lookup.js';
import type { CredentialCondition, ScopeCondition, TemplateCheck } from './condition.js';
import { holdsRole, pathMatches, credentialRoot, scopeOf, type Match } from './credentials.js';
import type { Evaluation } from './evaluation.js';
import { slotsOf } from './kinds.js';
import { ABORT, FALSE, TRUE, UNKNOWN, type Outcome } from './outcome.js';
import { fill, Unfilled } from './template.js';
import { printerOf } from './text.js';
import {
  SINGULAR_ROLE,
  unconfirmedRoles,
  unreadableCredential,
  unreadableRoles,
  unreadableScope,
  unreadableSlots,
  type Unreadable,
} from './unreadable.js';

// Each check looks for a match first, and for unreadable values only if it finds none. So an
// unreadable value can turn false into unknown, but never changes true.

export function evaluateScope(check: ScopeCondition, evaluation: Evaluation): Outcome {
  const { credentials } = evaluation;
  const found = check.onFault === 'unknown' && unreadableScope(credentials);
  if (found && evaluation.noteUnreadable(check, [found])) return UNKNOWN;
  return check.oneOf.includes(scopeOf(credentials)) ? TRUE : FALSE;
}

export function evaluateCredential(check: CredentialCondition, evaluation: Evaluation): Outcome {
  const { credentials } = evaluation;
  const root = credentialRoot(credentials, check.credential);
  let match: Match = false;
  for (const text of check.oneOf) {
    const one = pathMatches(root, check, text);
    if (one === true) return TRUE;
    match ||= one;
  }
  if (check.onFault === 'abort') return match === 'fault' ? ABORT : FALSE;
  const onlyUnloaded = match === false && check.isNullTest;
  const found = unreadableCredential(credentials, check.credential, root, onlyUnloaded);
  if (found) evaluation.noteUnreadable(check, [found]);
  return found || match === 'fault' ? UNKNOWN : FALSE;
}

export function evaluateTemplateCheck(check: TemplateCheck, evaluation: Evaluation): Outcome {
  const { credentials, target } = evaluation;
  const filled = fill(
    check.kind === 'role' ? check.role : check.template,
    target,
    printerOf(check),
  );
  if (filled === Unfilled.noTarget) return UNKNOWN;
  if (filled === Unfilled.missing) return evaluation.isPartial ? UNKNOWN : FALSE;
  const text = typeof filled === 'string' ? filled : undefined;
  const root = check.kind === 'compare' ? credentialRoot(credentials, check.credential) : undefined;
  const match = filled === Unfilled.fault ? 'fault' : matchText(check, text, root, evaluation);
  if (match === true) return TRUE;
  if (check.onFault === 'abort') return match === 'fault' ? ABORT : FALSE;

  const onlyUnloaded = match === false && check.kind === 'target' && check.isNullTest;
  const found =
    text === undefined && target ? unreadableSlots(slotsOf(check), target, onlyUnloaded) : [];
  const ofCaller =
    check.kind === 'compare'
      ? unreadableCredential(credentials, check.credential, root)
      : check.kind === 'role' && whyRoleIsOpen(text, match, evaluation);
  if (ofCaller) found.push(ofCaller);
  return evaluation.noteUnreadable(check, found) || match === 'fault' ? UNKNOWN : FALSE;
}

function matchText(
  check: TemplateCheck,
  text: string | undefined,
  root: unknown,
  { credentials, serviceRoles }: Evaluation,
): Match {
  switch (check.kind) {
    case 'target':
      return text !== undefined && check.oneOf.includes(text);
    case 'compare':
      return pathMatches(root, check, text);
    case 'role': {
      const role = text?.toLowerCase();
      const match = holdsRole(lookup(credentials, 'roles'), role);
      if (match !== false || !serviceRoles) return match;
      return holdsRole(lookup(credentials, 'service_roles') ?? undefined, role);
    }
  }
}

/** Why a caller may have a role that was not found. */
function whyRoleIsOpen(
  role: string | undefined,
  match: Match,
  { credentials, serviceRoles }: Evaluation,
): Unreadable | undefined {
  if (match === 'fault') {
    const found = unreadableRoles(credentials, 'roles');
    return found ?? (serviceRoles ? unreadableRoles(credentials, 'service_roles') : undefined);
  }
  const roles = unconfirmedRoles(credentials);
  if ('problem' in roles) return roles;
  return role !== undefined && roles.includes(role.toLowerCase()) ? SINGULAR_ROLE : undefined;
}
