import { childrenOf, type Condition, type Location } from './condition.js';
import { scopeOf, valuesAt } from './credentials.js';
import { describeUnreadable } from './describe-unreadable.js';
import { evaluate } from './evaluate.js';
import type { Evaluation } from './evaluation.js';
import { isObject, itemsOf, lookup } from '../base/lookup.js';
import { ABORT, FALSE, TRUE, WAITING, type Outcome } from './outcome.js';
import { Blocked } from './path.js';
import { slotsOf, slotValue } from './template.js';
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

function labelOf(condition: Condition): string {
  if (condition.kind === 'rule') return condition.text ?? `rule:${condition.name}`;
  if (condition.kind === 'scope') return `scope is ${condition.oneOf.join(' or ')}`;
  return 'text' in condition ? condition.text : condition.kind;
}

function detailOf(condition: Condition, outcome: Outcome, evaluation: Evaluation): string {
  const { credentials } = evaluation;
  const facts: string[] = [];
  if ('credential' in condition) {
    const { names, path } = condition.credential;
    const values = valuesAt(credentials, condition.credential);
    const value = values.length > 1 ? values : values[0];
    facts.push(`caller's ${[names[0], ...path].join('.')} is ${show(value)}`);
  }
  if ('role' in condition) facts.push(`caller's roles are ${show(lookup(credentials, 'roles'))}`);
  facts.push(...slotFacts(condition, evaluation));
  const reasons = evaluation.unreadable
    ?.get(condition)
    ?.values.map((found) => `unknown since ${describeUnreadable(found).reason}`);
  switch (condition.kind) {
    case 'fault':
      return condition.reason;
    case 'scope':
      if (!reasons) return `caller's scope is ${scopeOf(credentials)}`;
      break;
    case 'custom':
    case 'remote': {
      const answer = evaluation.answers?.get(condition);
      if (answer === undefined) facts.push('not asked');
      else if (outcome & WAITING) facts.push('not asked, since it is asynchronous');
      else if ('failure' in answer) facts.push(`it failed: ${messageOf(answer.failure)}`);
      break;
    }
    default:
  }
  return [...facts, ...(reasons ?? [])].join(', ');
}

function slotFacts(check: Condition, { target }: Evaluation): string[] {
  const slots = slotsOf(check);
  if (target === undefined) return slots.length > 0 ? ['there is no target'] : [];
  return slots.map((slot) => `target's ${slot.name} is ${show(slotValue(slot, target))}`);
}

function show(value: unknown, nested = false): string {
  if (value === undefined) return 'missing';
  if (value instanceof Blocked) return 'out of reach';
  if (typeof value === 'string') return JSON.stringify(value);
  if (value === null || typeof value === 'boolean') return String(value);
  const items = nested ? undefined : itemsOf(value);
  if (items) return `[${items.map((item) => show(item, true)).join(', ')}]`;
  return textOf(value) ?? (isObject(value) ? 'an object' : 'not comparable');
}

export function messageOf(error: unknown): string {
  const message = isObject(error) ? lookup(error, 'message') : error;
  return textOf(message) ?? 'no reason given';
}
