import type { Access, Filter, Target } from '@bylaw/core';
import {
  beforeWrite,
  conditionOfNeed,
  evaluate,
  evaluationOfNeed,
  residual,
  TRUE,
  type Condition,
  type Evaluation,
  type Policy,
  type PropertyQuestion,
  type PropertyRequest,
} from '@bylaw/core/internal';
import { dependenciesOf, type Dependency } from './dependencies.js';
import type { MatrixCell } from './types.js';

/** A request that statements decide. */
export interface Request {
  readonly action: string;
  readonly path: string;
}

export interface Cell {
  readonly value: MatrixCell;
  /** Empty unless the value is `depends`. */
  readonly dependencies: readonly Dependency[];
}

const ALLOWED: Cell = { value: 'allowed', dependencies: [] };
const DENIED: Cell = { value: 'denied', dependencies: [] };

/** Reads `read /v2.0/networks`, unless a rule has that very name. */
export function requestIn(policy: Policy, text: string): Request | undefined {
  const [, action, path] = /^(\S+) +(\/.*)$/s.exec(text) ?? [];
  return action && path && !policy.rules.has(text) ? { action, path } : undefined;
}

/** What a rule comes to, without a further call to any custom or remote check. */
export function ruleCell(condition: Condition, evaluation: Evaluation): Cell {
  evaluation.mayAsk = false;
  const outcome = evaluate(condition, evaluation);
  if (outcome === TRUE) return ALLOWED;
  if (!(outcome & TRUE)) return DENIED;
  if (evaluation.target === undefined) {
    // The filter also sees checks that exclude each other, or that together cover every target.
    const { kind } = residual(condition, evaluation);
    if (kind === 'all') return ALLOWED;
    if (kind === 'none' && residual(beforeWrite(condition), evaluation).kind === 'none')
      return DENIED;
  }
  const dependencies = dependenciesOf(condition, evaluation);
  return dependencies ? { value: 'depends', dependencies } : DENIED;
}

/** What all the rules on the way to a property come to. */
export function propertyCell(
  policy: Policy,
  { target, needs, refusal }: PropertyQuestion,
  request: PropertyRequest,
  clock: number,
): Cell {
  if (refusal !== undefined) return DENIED;
  const open = new Map<string, Dependency>();
  let value: MatrixCell = 'allowed';
  for (const need of needs) {
    const condition = conditionOfNeed(policy, need);
    const evaluation = evaluationOfNeed(target, need, condition, request);
    evaluation.clock = clock;
    const cell = ruleCell(condition, evaluation);
    if (cell.value === 'allowed') continue;
    // No read is ever given a `next`.
    const usable = cell.dependencies.filter(
      ({ kind }) => kind !== 'next' || need.askedAs !== 'read',
    );
    if (cell.value === 'denied' || (usable.length === 0 && cell.dependencies.length > 0))
      return DENIED;
    value = 'depends';
    for (const one of usable) open.set(one.name, one);
  }
  return { value, dependencies: [...open.values()] };
}

export function requestCell(
  access: Access<string>,
  { action, path }: Request,
  target: Target | undefined,
): Cell {
  const grant = access.grant(action, path);
  if (!grant) return DENIED;
  if (target !== undefined) return grant.allows(target) ? ALLOWED : DENIED;
  const filter = grant.filter();
  if (filter.kind === 'all') return ALLOWED;
  if (filter.kind === 'none') return DENIED;
  const names = [...new Set(namesIn(filter))];
  return { value: 'depends', dependencies: names.map((name) => ({ kind: 'target', name })) };
}

function namesIn(filter: Filter): string[] {
  switch (filter.kind) {
    case 'all':
    case 'none':
      return [];
    case 'and':
    case 'or':
      return filter.filters.flatMap(namesIn);
    case 'not':
      return namesIn(filter.filter);
    case 'external':
      return [filter.text];
    case 'in':
    case 'caseless':
    case 'whole':
    case 'type':
      return [`target.${filter.property}`];
  }
}
