import { instantOf } from '@bylaw/core/internal';
import { InvalidArgumentError, type Command } from 'commander';
import { printNote } from '../output/terminal.js';
import { optionalObject, type Data } from './data.js';

/** What rules read as `context` and `now`. */
export interface ContextFlags {
  readonly context?: string;
  readonly now?: Date;
}

export function addContextFlags(command: Command): Command {
  return command
    .option('--context <json|file>', 'facts about the request, which rules read as context')
    .option('--now <time>', 'the time to decide at, such as 2026-03-02T09:30:00Z', isoTime);
}

/** The context as core takes it, where a `Date` under `now` replaces the clock. */
export async function contextOf({ context, now }: ContextFlags): Promise<Data | undefined> {
  const given = await optionalObject('--context', context);
  if (now) return { ...given, now };
  if (given?.now !== undefined) {
    printNote('note: "now" in --context does not set the clock. For that, pass --now.');
  }
  return given;
}

/** `Date` would read a time without a zone as local, and guess at 01/02/2026. */
function isoTime(text: string): Date {
  const instant = instantOf(text);
  if (instant) return new Date(instant.milliseconds);
  throw new InvalidArgumentError(
    'It must be an ISO date, such as 2026-03-02, or a date and time with its zone, such as ' +
      '2026-03-02T09:30:00Z or 2026-03-02T10:30+01:00.',
  );
}
