import type { Settings, WrittenDefault } from '@bylaw/core/internal';
import { printNote, safe } from '../output/terminal.js';
import { orRule } from './text-form.js';
import type { Entry } from './yaml.js';

/**
 * A default that no file overrides, as the entry of a rule file. It carries the message, which an
 * override does not inherit. A description alone makes no rule map, since oslo.policy reads none.
 */
export function defaultEntry(
  { name, rule: own, deprecated, description, message }: WrittenDefault,
  { enforceNewDefaults, compat }: Settings,
): Entry {
  const rule =
    enforceNewDefaults || deprecated?.rule === undefined ? own : orRule(own, deprecated.rule);
  if (message === undefined) return { name, rule };
  if (!compat) return { name, rule, description, message };
  printNote(
    safe(`note: the message of "${name}" is only a comment, since --compat oslo has no rule maps.`),
  );
  return { name, rule };
}

/** The text of a comment for a message that `entry` could not take. */
export function messageLeftOut({ message }: Pick<Entry, 'message'>, entry: Entry): string[] {
  return message === undefined || entry.message !== undefined ? [] : [`Message: ${message}`];
}
