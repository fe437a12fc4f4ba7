import type { Condition, Slot, Target, Template } from './condition.js';
import { lookup, lookupPath } from './lookup.js';
import { idOf, textOf } from './text.js';

/** Why a template has no text. */
export const Unfilled = {
  noTarget: 0,
  missing: 1,
  /** A slot holds a value that equals nothing. */
  opaque: 2,
  fault: 3,
} as const;
export type Unfilled = (typeof Unfilled)[keyof typeof Unfilled];

const FORMATS = { text: textOf, integer: integerText, id: idOf };

/** What a check reads of the target. */
export function slotsOf(check: Condition): readonly Slot[] {
  if ('slot' in check) return [check.slot];
  if ('slots' in check) return check.slots;
  const template = 'template' in check ? check.template : 'role' in check ? check.role : undefined;
  return template?.parts.filter((part) => typeof part !== 'string') ?? [];
}

export function slotValue(slot: Slot, target: Target): unknown {
  const value = lookup(target, slot.name);
  return value === undefined && slot.path ? lookupPath(target, slot.path) : value;
}

/** Fills the slots from the target, passing each value through `encode` if there is one. */
export function fill(
  template: Template,
  target: Target | undefined,
  encode?: (text: string) => string,
): string | Unfilled {
  let filled = '';
  let opaque = template.flaw === 'opaque';
  for (const part of template.parts) {
    if (typeof part === 'string') {
      filled += part;
      continue;
    }
    if (target === undefined) return Unfilled.noTarget;
    const value = slotValue(part, target);
    if (value === undefined) return Unfilled.missing;
    const text = FORMATS[part.format](value);
    if (text !== undefined) filled += encode ? encode(text) : text;
    else if (part.format !== 'integer') opaque = true;
    else return Unfilled.fault;
  }
  if (template.flaw === 'fault') return Unfilled.fault;
  return opaque ? Unfilled.opaque : filled;
}

function integerText(value: unknown): string | undefined {
  if (typeof value === 'bigint' || typeof value === 'boolean') return String(BigInt(value));
  if (typeof value !== 'number' || !Number.isFinite(value)) return undefined;
  // The digits that JSON has for it, and so those of %(name)s, unless they need an exponent.
  return String(Math.abs(value) < 1e21 ? Math.trunc(value) : BigInt(value));
}
