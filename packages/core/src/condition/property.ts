import { isObject } from '../base/lookup.js';
import type { PresentCondition, PropertyCondition, SameCondition, Target } from './condition.js';
import type { Evaluation } from './evaluation.js';
import { slotsOf } from './kinds.js';
import { OPERATORS, type Value } from './operators.js';
import { FALSE, negate, TRUE, UNKNOWN, type Outcome } from './outcome.js';
import { slotValue } from './template.js';
import { idOf, textOf } from './text.js';
import { unreadableSlots } from './unreadable.js';

type ValueCheck = PropertyCondition | PresentCondition | SameCondition;

/** Evaluates the checks that compare a target's values by their type. */
export function evaluateProperty(check: ValueCheck, evaluation: Evaluation): Outcome {
  const { target } = evaluation;
  if (target === undefined) return UNKNOWN;
  const outcome = compareValues(check, target);
  if (outcome !== FALSE) return outcome;
  const found = unreadableSlots(slotsOf(check), target);
  return evaluation.noteUnreadable(check, found) ? UNKNOWN : FALSE;
}

/** A value that cannot be read gives `FALSE` here. */
function compareValues(check: ValueCheck, target: Target): Outcome {
  switch (check.kind) {
    case 'property': {
      const value = singleValue(slotValue(check.slot, target));
      if (value === undefined) return FALSE;
      const outcome = OPERATORS[check.operator].test(value, check.values);
      return check.negated ? negate(outcome) : outcome;
    }
    case 'present':
      return slotValue(check.slot, target) != null ? TRUE : FALSE;
    case 'same': {
      const [left, right] = check.slots.map((slot) => slotValue(slot, target));
      return isSameId(left, right) ? TRUE : FALSE;
    }
  }
}

function isSameId(left: unknown, right: unknown): boolean {
  if (left == null || right == null) return left == null && right == null;
  return left === right || (idOf(left) !== undefined && idOf(left) === idOf(right));
}

function singleValue(value: unknown): Value | undefined {
  if (typeof value === 'string' || typeof value === 'boolean') return value;
  if (typeof value === 'number' || typeof value === 'bigint') {
    return Number.isNaN(value) ? undefined : Number(value);
  }
  return isObject(value) ? textOf(value) : undefined;
}
