import type {
  PresentCondition,
  PropertyCondition,
  SameCondition,
  Target,
  Value,
} from './condition.js';
import type { Evaluation } from './evaluation.js';
import { isObject } from '../base/lookup.js';
import { FALSE, TRUE, UNKNOWN, type Outcome } from './outcome.js';
import { slotsOf, slotValue } from './template.js';
import { idOf, textOf } from './text.js';
import { unreadableSlots } from './unreadable.js';

type Check = PropertyCondition | PresentCondition | SameCondition;

/** Evaluates the checks that compare a target's values by their type. */
export function evaluateProperty(check: Check, evaluation: Evaluation): Outcome {
  const { target } = evaluation;
  if (target === undefined) return UNKNOWN;
  if (matchProperty(check, target)) return TRUE;
  const found = unreadableSlots(slotsOf(check), target);
  return evaluation.noteUnreadable(check, found) ? UNKNOWN : FALSE;
}

function matchProperty(check: Check, target: Target): boolean {
  if (check.kind === 'same') {
    const [left, right] = check.slots.map((slot) => slotValue(slot, target));
    if (left == null || right == null) return left == null && right == null;
    return left === right || (idOf(left) !== undefined && idOf(left) === idOf(right));
  }
  const value = slotValue(check.slot, target);
  if (check.kind === 'present') return value != null;
  const single = singleValue(value);
  if (single === undefined) return false;
  return check.values.some((one) => isSameValue(one, single)) === (check.operator === 'eq');
}

function singleValue(value: unknown): Value | undefined {
  if (typeof value === 'string' || typeof value === 'boolean') return value;
  if (typeof value === 'number' || typeof value === 'bigint') {
    return Number.isNaN(value) ? undefined : Number(value);
  }
  return isObject(value) ? textOf(value) : undefined;
}

function isSameValue(a: Value, b: Value): boolean {
  return typeof a === 'string' || typeof b === 'string' ? a === b : Number(a) === Number(b);
}
