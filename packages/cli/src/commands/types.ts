import { policyOf } from '@bylaw/core/internal';
import type { Command } from 'commander';
import type { Status } from '../failure.js';
import { addSourceFlags, type SourceFlags } from '../input/flags.js';
import { loadPolicy } from '../input/policy.js';
import { addOutputFlags, writeOutput, type OutputFlags } from '../output/files.js';
import { quote } from '../rule-files/yaml.js';

type Flags = SourceFlags & OutputFlags & { readonly register?: boolean };

const REGISTER = `
declare global {
  namespace Bylaw {
    interface Register {
      action: Action;
    }
  }
}
`;

export const examples = [
  'bylaw types policy.yaml',
  'bylaw types policy.yaml --register --output src/actions.ts --force',
];

export function define(command: Command): void {
  command
    .argument('[files...]', 'the parts of the policy')
    .option('--register', 'also narrow the action names of every enforcer and decorator');
  addSourceFlags(addOutputFlags(command));
}

export async function run(paths: string[], flags: Flags): Promise<Status> {
  const actions = [...policyOf(await loadPolicy(paths, flags)).rules.keys()].sort();
  const union = actions.map((action) => `\n  | ${quote(action)}`).join('') || ' never';
  const head = '// Written by "bylaw types". Run it again when the rules change.\n';
  const text = `${head}export type Action =${union};\n${flags.register ? REGISTER : ''}`;
  await writeOutput(text, flags, { actions });
  return 0;
}
