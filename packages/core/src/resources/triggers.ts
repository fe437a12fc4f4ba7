import { textOf } from '../condition/text.js';
import { exists, type ExistingObject, type ExistingProperty } from './existing.js';
import type { KeyKind } from './names.js';
import type { RuleRights } from './rights.js';
import type { Spellings } from './spellings.js';
import type { Resource, Trigger, WriteMode } from './types.js';

// What Python's and the usual Node libraries' conversions take for each truth value.
const TRUE_TEXTS = new Set(['true', 't', 'yes', 'y', 'on', '1']);
const FALSE_TEXTS = new Set(['false', 'f', 'no', 'n', 'off', '0']);

interface Context {
  readonly resource: Resource;
  readonly mode: WriteMode;
  readonly rights: RuleRights;
}

/** The object of properties that is being written: the resource, or its nested meta properties. */
interface Level {
  readonly existing: ExistingObject;
  readonly kindOf: (name: string) => KeyKind;
  readonly spellings: Spellings;
}

/** The first action that a new value calls for, and that the caller is denied. */
export function deniedTrigger(
  { resource, mode, rights }: Context,
  level: Level,
  name: string,
  before: ExistingProperty,
  next: unknown,
): string | undefined {
  if (resource.triggers.length === 0) return undefined;
  const others = level.spellings.othersOf(name, next);
  return resource.triggers.find((trigger) => {
    const { property } = trigger;
    if (level.kindOf(property) === 'meta' && resource.core.includes(property)) return false;
    const other = others.find((one) => one.name === property);
    if (property !== name && !other) return false;
    const { stored } = other ? level.existing.property(property) : before;
    const isAbsent = other ? stored === undefined : !exists(before);
    // A key such as `a.b` changes `a` in an unknown way, so the trigger is asked about an object.
    const value = other?.isWhole === false ? {} : next;
    if (value === null && isAbsent && mode === 'merge') return false;
    return isTriggeredBy(trigger, stored, value) && !rights.allows(trigger.enforce);
  })?.enforce;
}

/**
 * Whether a changed value calls for a trigger's action. Bylaw cannot know how the app or its
 * database will convert the value, so it asks whenever the result could be `becomes`.
 */
function isTriggeredBy({ becomes }: Trigger, stored: unknown, sent: unknown): boolean {
  if (becomes === undefined) return sent !== null && sent !== '';
  if (stored === becomes || (typeof becomes === 'boolean' && stored === Number(becomes))) {
    return false;
  }
  // Removing a flag clears it.
  if (sent === null) return becomes === false;
  if (typeof becomes === 'number') return typeof sent !== 'number' || Math.abs(sent - becomes) < 1;
  // An array, an object or a number can be converted to any text, if only as an enum's index.
  if (typeof becomes === 'string')
    return typeof sent !== 'string' || normalizeText(sent) === normalizeText(becomes);
  const text = typeof sent === 'object' ? undefined : textOf(sent);
  if (text === undefined) return true;
  return becomes
    ? !FALSE_TEXTS.has(normalizeText(text)) && sent !== ''
    : !TRUE_TEXTS.has(normalizeText(text));
}

/** Drops what a parser or a collation may ignore: case, accents, spaces and invisible characters. */
function normalizeText(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/[\p{M}\p{Z}\p{C}]/gu, '')
    .toUpperCase()
    .toLowerCase();
}
