import type { Command } from 'commander';
import type { Status } from '../failure.js';

/** What the file of each subcommand exports. */
interface Subcommand {
  readonly examples: readonly string[];
  /** Adds its arguments and options. */
  define(command: Command): void;
  run(words: string[], options: never): Status | Promise<Status>;
}

interface Entry {
  readonly name: string;
  readonly summary: string;
  /** Only the command that is asked for is loaded. */
  readonly load: () => Promise<Subcommand>;
}

export const COMMANDS: readonly Entry[] = [
  {
    name: 'check',
    summary: 'decide one action, or all, for a caller',
    load: () => import('./check.js'),
  },
  {
    name: 'explain',
    summary: 'show why an action is allowed or denied',
    load: () => import('./explain.js'),
  },
  { name: 'lint', summary: 'find mistakes in a policy', load: () => import('./lint.js') },
  {
    name: 'diff',
    summary: 'show who gains and who loses by a change',
    load: () => import('./diff.js'),
  },
  {
    name: 'who-can',
    summary: 'list the ways to be allowed an action',
    load: () => import('./who-can.js'),
  },
  { name: 'matrix', summary: 'tabulate personas by actions', load: () => import('./matrix.js') },
  { name: 'test', summary: 'run cases and prove invariants', load: () => import('./test.js') },
  {
    name: 'sample',
    summary: 'write a commented policy file from defaults',
    load: () => import('./sample.js'),
  },
  {
    name: 'effective',
    summary: 'write the rules in force as one file',
    load: () => import('./effective.js'),
  },
  {
    name: 'upgrade',
    summary: 'move overrides from deprecated names to new ones',
    load: () => import('./upgrade.js'),
  },
  {
    name: 'convert',
    summary: 'turn JSON and the list form into YAML',
    load: () => import('./convert.js'),
  },
  {
    name: 'types',
    summary: 'write the action names as a TypeScript type',
    load: () => import('./types.js'),
  },
  { name: 'init', summary: 'write starter files', load: () => import('./init.js') },
  {
    name: 'push',
    summary: 'publish a policy to a fleet, after showing what changes',
    load: () => import('./push.js'),
  },
  { name: 'history', summary: "list a fleet's publications", load: () => import('./history.js') },
  {
    name: 'rollback',
    summary: 'publish an earlier version again',
    load: () => import('./rollback.js'),
  },
  {
    name: 'status',
    summary: 'show which process runs which version',
    load: () => import('./status.js'),
  },
];
