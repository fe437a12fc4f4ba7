import { get, heldFields, isPlain } from '../../base/fields.js';
import { isMap, isObject } from '../../base/lookup.js';
import { ormOf } from '../../base/orms.js';
import { ABORT, FALSE, TRUE, UNKNOWN, type Outcome } from '../outcome.js';
import type { Inputs } from './inputs.js';
import { isSingle, valueOf, type Scalar, type Value } from './values.js';

/** Deeper than a body may be by default. It also ends a walk round a cycle of relations. */
const DEEPEST = 200;

/** Whether two values are the same in every part. `compare` answers for two single values. */
export function isUnchanged(
  after: Value,
  before: Value,
  inputs: Inputs,
  compare: (after: Scalar, before: Scalar) => Outcome,
  depth = 0,
): Outcome {
  if (after === before) return TRUE;
  if (after === null || before === null) return FALSE;
  if (isSingle(after) && isSingle(before)) return compare(after, before);
  // A client may send an id for an object, or an ORM's operation for a value.
  if (isSingle(after) || isSingle(before) || depth > DEEPEST) return UNKNOWN;
  if (Array.isArray(after) !== Array.isArray(before)) return UNKNOWN;
  const pairs = partsOf(after, before);
  if (!pairs) return FALSE;
  // An instance that shows nothing may keep its value in private fields.
  if (pairs.length === 0 && [after, before].some(isOpaque)) return UNKNOWN;

  let outcome = TRUE;
  for (const [one, other] of pairs) {
    if (!inputs.visit()) return ABORT;
    if (one === other && (isObject(one) || one === undefined)) continue;
    if (one === undefined || other === undefined) return FALSE;
    const [a, b] = [valueOf(one), valueOf(other)];
    const part =
      a === undefined || b === undefined ? UNKNOWN : isUnchanged(a, b, inputs, compare, depth + 1);
    if (!(part & TRUE)) return part;
    outcome |= part;
  }
  return outcome;
}

function isOpaque(value: object): boolean {
  return !Array.isArray(value) && !isPlain(value) && !isMap(value) && !ormOf(value);
}

/** The parts of two lists or two objects side by side, unless the lists differ in length. */
function partsOf(after: object, before: object): [unknown, unknown][] | undefined {
  if (Array.isArray(after) && Array.isArray(before)) {
    if (after.length !== before.length) return undefined;
    return Array.from(after, (item, index) => [item, before[index]]);
  }
  const [a, b] = [heldFields(after), heldFields(before)];
  const names = new Set([...Object.keys(a), ...Object.keys(b)]);
  return Array.from(names, (name) => [get(a, name), get(b, name)]);
}
