import { isObject } from '../base/lookup.js';
import type {
  PresentCondition,
  PropertyCondition,
  SameCondition,
  StatementValue,
  Target,
} from './condition.js';
import type { Evaluation } from './evaluation.js';
import { slotsOf } from './kinds.js';
import { FALSE, TRUE, UNKNOWN, type Outcome } from './outcome.js';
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
      return check.values.some((one) => isSameValue(one, value)) !== check.negated ? TRUE : FALSE;
    }
    case 'present':
      return slotValue(check.slot, target) != null ? TRUE : FALSE;
    case 'same': {
      const [left, right] = check.slots.map((slot) => slotValue(slot, target));
      return isSameId(left, right) ? TRUE : FALSE;
    }
  }
}

/** Text equals only text. 0 and 1 equal the booleans too, as databases store them. */
function isSameValue(a: StatementValue, b: StatementValue): boolean {
  return typeof a === 'string' || typeof b === 'string' ? a === b : Number(a) === Number(b);
}

function isSameId(left: unknown, right: unknown): boolean {
  if (left == null || right == null) return left == null && right == null;
  return left === right || (idOf(left) !== undefined && idOf(left) === idOf(right));
}

function singleValue(value: unknown): StatementValue | undefined {
  if (typeof value === 'string' || typeof value === 'boolean') return value;
  if (typeof value === 'number' || typeof value === 'bigint') {
    return Number.isNaN(value) ? undefined : Number(value);
  }
  return isObject(value) ? textOf(value) : undefined;
}
