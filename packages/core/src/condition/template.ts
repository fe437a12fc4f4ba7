import { lookup, lookupPath } from '../base/lookup.js';
import type { Slot, Target, Template } from './condition.js';
import { followPath } from './path.js';
import { idOf, textOf, type Printer } from './text.js';

/** Why a template has no text. */
export const Unfilled = {
  noTarget: 0,
  missing: 1,
  /** A slot holds a value that has no text. */
  opaque: 2,
  fault: 3,
} as const;
export type Unfilled = (typeof Unfilled)[keyof typeof Unfilled];

const SLOT_PRINTERS = { text: textOf, integer: integerText, id: idOf };

/** A slot's value, or `Blocked` if its path runs through a value that it cannot enter. */
export function slotValue({ name, path, format }: Slot, target: Target): unknown {
  const value = lookup(target, name);
  if (value !== undefined || !path) return value;
  // An id's path only picks one of a statement's two objects, each of which is a target itself.
  if (format === 'id') return lookupPath(target, path);
  const [first = '', ...rest] = path;
  return followPath(lookup(target, first), rest);
}

/** A value as its slot prints it, or `undefined` if it has no such text. */
export function slotText({ format }: Slot, value: unknown): string | undefined {
  return SLOT_PRINTERS[format](value);
}

/** Fills the slots from the target, passing each value through `encode` if there is one. */
export function fill(
  template: Template,
  target: Target | undefined,
  print: Printer,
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
    const text = part.format === 'text' ? print(value) : slotText(part, value);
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
