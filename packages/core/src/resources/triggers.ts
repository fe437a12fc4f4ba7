import { textOf } from '../condition/text.js';
import type { Trigger } from './types.js';

// What Python's and the usual Node libraries' conversions take for each truth value.
const TRUE_TEXTS = new Set(['true', 't', 'yes', 'y', 'on', '1']);
const FALSE_TEXTS = new Set(['false', 'f', 'no', 'n', 'off', '0']);

/**
 * Whether a changed value calls for a trigger's action. Bylaw cannot know how the app or its
 * database will convert the value, so it asks whenever the result could be `becomes`.
 */
export function isTriggeredBy({ becomes }: Trigger, stored: unknown, sent: unknown): boolean {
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
