import { isObject, itemsOf, lookup } from '../base/lookup.js';
import type { Condition, Location } from './condition.js';
import { scopeOf, valuesAt } from './credentials.js';
import { describeUnreadable } from './describe-unreadable.js';
import { evaluate } from './evaluate.js';
import type { Evaluation, ExternalAnswer } from './evaluation.js';
import { childrenOf, credentialPathsOf, labelOf, slotsOf } from './kinds.js';
import { ABORT, FALSE, TRUE, WAITING, type Outcome } from './outcome.js';
import { Blocked } from './path.js';
import { slotValue } from './template.js';
import { textOf } from './text.js';

/** One step of a decision. */
export interface ExplanationNode {
  /** The check as it was written, the operator, or `rule:` and a name. */
  readonly text: string;
  readonly result: 'pass' | 'fail' | 'unknown' | 'error';
  /** The values that were compared, or why there is no answer. */
  readonly detail?: string;
  readonly location?: Location;
  readonly children: readonly ExplanationNode[];
}

/** Describes a condition as the evaluator sees it. A rule is written out only where it first occurs. */
export function explainCondition(
  condition: Condition,
  evaluation: Evaluation,
  shown = new Set<Condition>(),
): ExplanationNode {
  const outcome = evaluate(condition, evaluation);
  const repeated = shown.has(condition);
  if (condition.kind === 'rule') shown.add(condition);
  const detail = repeated ? 'as above' : detailOf(condition, outcome, evaluation);
  const children = repeated ? [] : childrenOf(condition);
  return {
    text: labelOf(condition),
    result: resultOf(outcome),
    ...(detail ? { detail } : {}),
    ...(condition.kind === 'rule' && condition.location ? { location: condition.location } : {}),
    children: children.map((child) => explainCondition(child, evaluation, shown)),
  };
}

function resultOf(outcome: Outcome): ExplanationNode['result'] {
  if (outcome === TRUE) return 'pass';
  if (outcome === FALSE) return 'fail';
  return outcome === ABORT ? 'error' : 'unknown';
}

function detailOf(condition: Condition, outcome: Outcome, evaluation: Evaluation): string {
  const unreadable = evaluation.unreadable?.get(condition)?.values ?? [];
  return [
    ...factsOf(condition, outcome, evaluation),
    ...unreadable.map((found) => `unknown since ${describeUnreadable(found).reason}`),
  ].join(', ');
}

/** What a node saw. */
function factsOf(condition: Condition, outcome: Outcome, evaluation: Evaluation): string[] {
  const { credentials } = evaluation;
  const read = [...credentialFacts(condition, evaluation), ...slotFacts(condition, evaluation)];
  switch (condition.kind) {
    case 'fault':
      return [condition.reason];
    case 'scope':
      return evaluation.unreadable?.has(condition)
        ? []
        : [`caller's scope is ${scopeOf(credentials)}`];
    case 'role':
      return [`caller's roles are ${formatValue(lookup(credentials, 'roles'))}`, ...read];
    case 'custom':
    case 'remote':
      return [...read, ...answerFacts(evaluation.answers?.get(condition), outcome)];
    case 'constant':
    case 'and':
    case 'or':
    case 'not':
    case 'rule':
    case 'credential':
    case 'pattern':
    case 'target':
    case 'compare':
    case 'property':
    case 'present':
    case 'same':
      return read;
  }
}

function answerFacts(answer: ExternalAnswer | undefined, outcome: Outcome): string[] {
  if (answer === undefined) return ['not asked'];
  if (outcome & WAITING) return ['not asked, since it is asynchronous'];
  return 'failure' in answer ? [`it failed: ${messageOf(answer.failure)}`] : [];
}

function credentialFacts(check: Condition, { credentials }: Evaluation): string[] {
  return credentialPathsOf(check).map((credential) => {
    const values = valuesAt(credentials, credential);
    const name = [credential.names[0], ...credential.path].join('.');
    return `caller's ${name} is ${formatValue(values.length > 1 ? values : values[0])}`;
  });
}

function slotFacts(check: Condition, { target }: Evaluation): string[] {
  const slots = slotsOf(check);
  if (target === undefined) return slots.length > 0 ? ['there is no target'] : [];
  return slots.map((slot) => `target's ${slot.name} is ${formatValue(slotValue(slot, target))}`);
}

function formatValue(value: unknown, nested = false): string {
  if (value === undefined) return 'missing';
  if (value instanceof Blocked) return 'out of reach';
  if (typeof value === 'string') return JSON.stringify(value);
  if (value === null || typeof value === 'boolean') return String(value);
  const items = nested ? undefined : itemsOf(value);
  if (items) return `[${items.map((item) => formatValue(item, true)).join(', ')}]`;
  return textOf(value) ?? (isObject(value) ? 'an object' : 'not comparable');
}

export function messageOf(error: unknown): string {
  const message = isObject(error) ? lookup(error, 'message') : error;
  return textOf(message) ?? 'no reason given';
}
