import type {
  PresentCondition,
  PropertyCondition,
  SameCondition,
  Target,
  Value,
} from './condition.js';
import { isObject } from './lookup.js';
import { slotValue } from './template.js';
import { idOf, textOf } from './text.js';

/** Evaluates the checks that compare a target's values by their type. */
export function matchProperty(
  check: PropertyCondition | PresentCondition | SameCondition,
  target: Target,
): boolean {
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
