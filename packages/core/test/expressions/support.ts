import { createEnforcer } from '../../src/index.js';
import { recordingLogger } from '../support.js';

export const NOON = new Date('2030-06-01T12:00:00Z');

/**
 * True, false or `'unknown'`, which is when neither a rule nor its negation allows. It asks often
 * enough for generated code to answer too, and fails if that differs.
 */
export function resultOf(rule, { caller = {}, target, next, context } = {}, options = {}) {
  const enforcer = createEnforcer({
    ...options,
    rules: { ...options.rules, yes: rule, no: `not (${rule})` },
    logger: recordingLogger(),
  });
  const can = (action) => enforcer.can(action, caller, target, { context, next });
  const results = new Set(
    Array.from({ length: 105 }, () =>
      can('yes') ? !can('no') || 'both' : !can('no') && 'unknown',
    ),
  );
  return results.size === 1 ? [...results][0] : [...results];
}

/** An id object, as MongoDB's and Decimal's are. */
export class Id {
  constructor(readonly text) {}

  toString() {
    return this.text;
  }
}
