import type { Access, Credentials, Filter, Target } from '@bylaw/core';
import {
  childrenOf,
  conditionFor,
  evaluate,
  Evaluation,
  FALSE,
  isExternal,
  residual,
  TRUE,
  type Condition,
  type Policy,
} from '@bylaw/core/internal';
import type { MatrixCell } from './types.js';

/** A request that statements decide. */
export interface Request {
  readonly action: string;
  readonly path: string;
}

/** Reads `read /v2.0/networks`, unless a rule has that very name. */
export function requestIn(policy: Policy, text: string): Request | undefined {
  const [, action, path] = /^(\S+) +(\/.*)$/s.exec(text) ?? [];
  return action && path && !policy.rules.has(text) ? { action, path } : undefined;
}

/** What a rule comes to, without a call to any custom or remote check. */
export function ruleCell(
  policy: Policy,
  action: string,
  credentials: Credentials,
  target: Target | undefined,
): MatrixCell {
  const condition = conditionFor(policy, action);
  const evaluation = new Evaluation(action, credentials, target);
  evaluation.mayAsk = false;
  const outcome = evaluate(condition, evaluation);
  if (outcome === TRUE) return 'allowed';
  if (!(outcome & TRUE)) return 'denied';
  // The filter also sees that no target helps, as for `project_id:%(owner)s` without a project.
  if (target === undefined) return filterCell(residual(condition, evaluation));
  return couldBeAnswered(condition, evaluation) ? 'depends' : 'denied';
}

/** With a target, an open outcome comes from a check that was not asked, or from a faulty value. */
function couldBeAnswered(condition: Condition, evaluation: Evaluation): boolean {
  const open = new Set([condition]);
  for (const node of open) {
    if (isExternal(node)) return true;
    for (const child of childrenOf(node)) {
      const outcome = evaluate(child, evaluation);
      if (outcome & TRUE && outcome & FALSE) open.add(child);
    }
  }
  return false;
}

export function requestCell(
  access: Access<string>,
  { action, path }: Request,
  target: Target | undefined,
): MatrixCell {
  const grant = access.grant(action, path);
  if (!grant) return 'denied';
  if (target === undefined) return filterCell(grant.filter());
  return grant.allows(target) ? 'allowed' : 'denied';
}

function filterCell({ kind }: Filter): MatrixCell {
  return kind === 'all' ? 'allowed' : kind === 'none' ? 'denied' : 'depends';
}
