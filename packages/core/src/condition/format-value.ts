import { isObject, itemsOf } from '../base/lookup.js';
import { Blocked } from './path.js';
import { textOf } from './text.js';

/** A value as an explanation shows it, with at most so many items of a list. */
export function formatValue(value: unknown, mostItems = Infinity): string {
  if (value === undefined) return 'missing';
  if (value instanceof Blocked) return 'out of reach';
  if (typeof value === 'string') return JSON.stringify(value);
  if (value === null || typeof value === 'boolean') return String(value);
  const items = mostItems > 0 ? itemsOf(value) : undefined;
  if (!items) return textOf(value) ?? (isObject(value) ? 'an object' : 'not comparable');
  const shown = items.slice(0, mostItems).map((item) => formatValue(item, 0));
  return `[${shown.join(', ')}${items.length > mostItems ? ', ...' : ''}]`;
}
