import {
  childrenOf,
  decodeFile,
  nodesOf,
  policyOf,
  type Policy,
  type WrittenRule,
} from '@bylaw/core/internal';
import { Option, type Command } from 'commander';
import { Failure, type Status } from '../failure.js';
import { fileBytes } from '../input/bytes.js';
import { addBudgetFlag, addSourceFlags, type SourceFlags } from '../input/flags.js';
import { addOutputFlags, writeOutput, type OutputFlags } from '../output/files.js';
import { printJson, printNote, safe } from '../output/terminal.js';
import { loadChosenFile, type ChosenFile } from '../rule-files/chosen-file.js';
import { proveSame } from '../rule-files/proof.js';
import { entryLine, quote } from '../rule-files/yaml.js';

type Flags = SourceFlags & OutputFlags & { readonly budget?: number; readonly write?: boolean };

interface Rename {
  readonly old: WrittenRule;
  readonly names: readonly string[];
  /** Whether the old name stays too, since something still uses it. */
  readonly kept: boolean;
}

export const examples = [
  'bylaw upgrade policy.yaml --defaults defaults.yaml',
  'bylaw upgrade policy.yaml --defaults dist/defaults.js --write',
];

export function define(command: Command): void {
  command
    .argument('[files...]', 'the file of rules, and the defaults that name the new rules')
    .addOption(new Option('-w, --write', 'change the file itself').conflicts('output'));
  addSourceFlags(addBudgetFlag(addOutputFlags(command)));
}

export async function run(paths: string[], flags: Flags): Promise<Status> {
  const chosen = await loadChosenFile(paths, flags);
  const { enforcer, source, written, replacedBy } = chosen;
  if (written.defaults.size === 0) {
    throw new Failure('Only the defaults know which rules were renamed. Pass --defaults.');
  }
  if (flags.write && source.file === '-') throw new Failure('--write needs a file.');
  const renames = renamesOf(chosen);
  const text = edit(renames[0]?.old.place.source.text ?? source.text, renames);
  const retired = new Set(renames.flatMap(({ old, kept }) => (kept ? [] : old.name)));
  proveSame(enforcer, replacedBy(text), { budget: flags.budget, retired });

  const renamed = renames.map(({ old, names, kept }) => ({ from: old.name, to: names, kept }));
  if (!flags.json) {
    for (const { from, to, kept } of renamed) {
      printNote(
        safe(`${from} -> ${to.join(', ')}${kept ? ' (kept too, since it is in use)' : ''}`),
      );
    }
    if (renamed.length === 0) printNote('No rule has a deprecated name.');
  }
  if (flags.write && renamed.length === 0) {
    if (flags.json) printJson({ renamed });
    return 0;
  }
  const bytes = fileBytes(source.file, policyOf(enforcer).limits);
  const hasCrLf = bytes !== undefined && decodeFile(bytes).text.includes('\r\n');
  const place = flags.write ? { ...flags, output: source.file, force: true } : flags;
  await writeOutput(hasCrLf ? text.replaceAll('\n', '\r\n') : text, place, { renamed });
  return 0;
}

function renamesOf({ enforcer, written, rules }: ChosenFile): Rename[] {
  const heirs = new Map<WrittenRule, string[]>();
  for (const one of written.defaults.values()) {
    const old = one.inherited;
    if (old) heirs.set(old, [...(heirs.get(old) ?? []), one.name]);
  }
  const used = namesInUse(policyOf(enforcer));
  return rules.flatMap((old) => {
    const names = heirs.get(old);
    if (!names) return [];
    // Without it, the rule that it overrides in another file would be back in force.
    const overrides = written.layers.some((other) => other !== old && other.name === old.name);
    return { old, names, kept: overrides || used.has(old.name) || written.defaults.has(old.name) };
  });
}

function namesInUse({ rules, protections, fallback }: Policy): Set<string> {
  const permissions = protections?.sections.flatMap((section) => Object.values(section.rules));
  const conditions = [...rules.values(), ...(permissions ?? [])].flatMap(childrenOf);
  const reached = [...nodesOf({ kind: 'or', conditions }), ...(fallback ? [fallback] : [])];
  return new Set(reached.flatMap((node) => (node.kind === 'rule' ? node.name : [])));
}

/** Touches only the old names, so that comments, quotes and layout stay. */
function edit(text: string, renames: readonly Rename[]): string {
  const isJson = /^(?:\s|#.*\n|---)*\{/.test(text);
  const lastFirst = renames.toSorted((a, b) => b.old.place.start - a.old.place.start);
  return lastFirst.reduce((edited, { old, names, kept }) => {
    const { place, column } = old;
    const before = text.slice(place.start - column + 1, place.start);
    const between = `${isJson ? ',' : ''}\n${before.replace(/\S/g, ' ')}`;
    const copies = (kept ? names : names.slice(0, -1)).map(
      (name) => entryLine({ ...old, name }) + between,
    );
    const key = kept ? text.slice(place.start, place.end) : quote(names.at(-1) ?? '');
    return edited.slice(0, place.start) + copies.join('') + key + edited.slice(place.end);
  }, text);
}
