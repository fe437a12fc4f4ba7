import { isCredentialsOrTarget, lookup } from '../base/lookup.js';
import type { Condition, Credentials, Target } from '../condition/condition.js';
import { systemOf } from '../condition/credentials.js';
import { evaluatePart } from '../condition/evaluate.js';
import { Evaluation, type Circumstances } from '../condition/evaluation.js';
import { isOpen } from '../condition/expression/values.js';
import { fitsRuns } from '../condition/expression/wildcards.js';
import { FALSE, TRUE, UNKNOWN } from '../condition/outcome.js';
import { followPath } from '../condition/path.js';
import { isWholeToken, roleClaimOf } from '../condition/token.js';

/** What generated code may use, by name. */
export const RUNTIME = {
  ROOT: Object.prototype,
  /** A value that no fast case takes, and whose `constructor` is not `Object`. */
  OTHER: Symbol('other'),
  isCredentialsOrTarget,
  isWholeToken,
  lookup,
  followPath,
  systemOf,
  hasRole,
  hasText,
  fitsRuns,
  stepInto,
  startQuietly,
  evaluated,
};

/** For the usual array of strings. `role` is in lower case. */
function hasRole(roles: unknown, role: string): boolean | undefined {
  if (!Array.isArray(roles)) return undefined;
  if (roles.length === 0) return roleClaimOf(roles) === undefined ? false : undefined;
  let found = false;
  // An iterator would make this too large to inline.
  for (let index = 0; index < roles.length; index += 1) {
    const held: unknown = roles[index];
    if (typeof held !== 'string') return undefined;
    if (held.length === role.length && (held === role || differsInCase(held, role))) found = true;
  }
  return found;
}

function differsInCase(held: string, role: string): boolean {
  const first = held.charCodeAt(0);
  // Most roles differ in their first letter, which settles it without a new string.
  return (
    (first > 0x7f || (first | 0x20) === (role.charCodeAt(0) | 0x20)) && held.toLowerCase() === role
  );
}

/** For the usual list of texts. */
function hasText(list: readonly unknown[], text: unknown): boolean | undefined {
  if (typeof text !== 'string') return undefined;
  for (let index = 0; index < list.length; index += 1) {
    if (list[index] === text) return true;
    if (typeof list[index] !== 'string') return undefined;
  }
  return false;
}

function stepInto(holder: unknown, name: string): unknown {
  return isOpen(holder) ? lookup(holder, name) : undefined;
}

/** An evaluation that asks no custom or remote check, which only the evaluator may do. */
function startQuietly(
  credentials: Credentials,
  target: Target | undefined,
  circumstances: Circumstances | undefined,
): Evaluation {
  const evaluation = new Evaluation('', credentials, target, circumstances);
  evaluation.mayAsk = false;
  return evaluation;
}

/**
 * An unknown check gives `undefined`, so that the evaluator takes the decision and logs why. With
 * `mayBeOpen`, one that lacks only a target or an answer gives `null`.
 */
function evaluated(
  evaluation: Evaluation,
  check: Condition,
  mayBeOpen: boolean,
): boolean | null | undefined {
  const outcome = evaluatePart(check, evaluation);
  if (evaluation.unreadable || (evaluation.hasUnaskedCheck && !mayBeOpen)) return undefined;
  if (outcome === UNKNOWN) return mayBeOpen ? null : undefined;
  return outcome === TRUE || (outcome === FALSE ? false : undefined);
}
