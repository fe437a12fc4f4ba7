import type { Operator, Slot, Value } from '@bylaw/core/internal';
import { NO, type Formula } from './circuit.js';
import type { TargetFormulas } from './target.js';

/** For a property that is a single value: when a test is true, and when it is unknown. */
type OperatorFormula = (
  target: TargetFormulas,
  slot: Slot,
  operands: readonly Value[],
) => { readonly holds: Formula; readonly unknown: Formula };

/** The test of each operator in core's `condition/operators.ts`, as formulas. */
export const OPERATOR_FORMULAS: Readonly<Record<Operator, OperatorFormula>> = {
  eq: (target, slot, operands) => ({ holds: target.isOneOf(slot, operands), unknown: NO }),
};
