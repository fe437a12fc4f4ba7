import { policyOf, writtenRules, type WrittenDefault } from '@bylaw/core/internal';
import type { Command } from 'commander';
import { Failure, type Status } from '../failure.js';
import { addSourceFlags, type SourceFlags } from '../input/flags.js';
import { loadPolicy } from '../input/policy.js';
import { addOutputFlags, writeOutput, type OutputFlags } from '../output/files.js';
import { defaultEntry, messageLeftOut } from '../rule-files/in-force.js';
import { comment, entryLine, quote } from '../rule-files/yaml.js';

/** Prose has two marks, so that it stays a comment when an editor uncomments a whole block. */
const PROSE = '##';

export const examples = [
  'bylaw sample defaults.yaml',
  'bylaw sample dist/defaults.js --output policy.yaml',
];

export function define(command: Command): void {
  command.argument('[files...]', 'the defaults, as YAML or a JavaScript module');
  addSourceFlags(addOutputFlags(command));
}

export async function run(paths: string[], flags: SourceFlags & OutputFlags): Promise<Status> {
  const policy = policyOf(await loadPolicy(paths, flags));
  const defaults = [...writtenRules(policy).defaults.values()];
  if (defaults.length === 0) throw new Failure('There are no defaults. Pass --defaults.');
  const blocks = defaults.map((one) => {
    const entry = defaultEntry(one, policy.origin.settings);
    return [
      ...[...notesOf(one), ...messageLeftOut(one, entry)].flatMap((note) => comment(note, PROSE)),
      // On one line, so that no rule is uncommented without its message. The description is above.
      `#${entryLine({ ...entry, description: undefined })}`,
    ];
  });
  const head = comment('The defaults. To change a rule, remove its "#" and edit it.', PROSE);
  const text = [head, ...blocks].map((lines) => `${lines.join('\n')}\n`).join('\n');
  await writeOutput(text, flags, { rules: defaults.map(({ name }) => name) });
  return 0;
}

function notesOf(one: WrittenDefault): string[] {
  const { name, description, operations, scopeTypes, deprecated, removal } = one;
  const notes = description === undefined ? [] : [description];
  for (const { methods, path } of operations) notes.push(`${methods.join(', ')} ${path}`);
  if (scopeTypes.length > 0) notes.push(`Scope: ${scopeTypes.join(', ')}`);
  const why = ({ since, reason }: NonNullable<typeof removal>): string =>
    `${since === undefined ? '' : ` since ${since}`}.${reason === undefined ? '' : `\n${reason}`}`;
  if (deprecated) {
    const was = [deprecated.name === name ? undefined : deprecated.name, deprecated.rule];
    const text = was.flatMap((part) => (part === undefined ? [] : quote(part))).join(': ');
    if (text !== '') notes.push(`Replaces ${text}${why(deprecated)}`);
  }
  if (removal) notes.push(`Deprecated for removal${why(removal)}`);
  return notes;
}
