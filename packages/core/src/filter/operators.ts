import type { Slot } from '../condition/condition.js';
import type { Operator, Value } from '../condition/operators.js';
import { NONE } from './algebra.js';
import type { Filter } from './filter.js';
import type { SlotFilters } from './slot-filters.js';

/** Of the rows whose property is a single value, those for which a test is true, and unknown. */
interface Tested {
  readonly holds: Filter;
  readonly unknown: Filter;
}

/** Gives `undefined` if no kind of filter can say it, so that `can` must be asked about each row. */
type OperatorFilter = (
  filters: SlotFilters,
  slot: Slot,
  operands: readonly Value[],
) => Tested | undefined;

/** The test of each operator in `condition/operators.ts`, as a condition on rows. */
export const OPERATOR_FILTERS: Readonly<Record<Operator, OperatorFilter>> = {
  eq: (filters, slot, operands) => ({
    holds: filters.isOneOf(slot, operands.flatMap(valuesEqualTo)),
    unknown: NONE,
  }),
};

/** A filter compares by type, where to `eq` 0 and 1 are booleans too. */
function valuesEqualTo(value: Value): Value[] {
  if (typeof value === 'boolean') return [value, Number(value)];
  return value === 0 || value === 1 ? [value, Boolean(value)] : [value];
}
