// Learns what the built `bylaw` command takes as a user would: from its help, and by trying.
import { spawnSync } from 'node:child_process';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/**
 * A phrase is one way to write an option: `--yes`, `-y`, `--format=csv`, or `--name=VALUE` for any.
 * @typedef {object} Help
 * @property {string[]} phrases
 * @property {string[]} variables Of the environment.
 * @property {string[]} commands
 * @property {{ least: number, most: number | null }} operands
 */

export const ANY_VALUE = 'VALUE';
/** Options that no command has. They stop it after it has read the others, before it does anything. */
export const STOPS = /** @type {const} */ (['--stop-here', '--stop-at-last']);

/** @type {(root: string, args: string[]) => string} */
function run(root, args) {
  const { stdout, stderr, error } = spawnSync(
    process.execPath,
    [join(root, 'packages/cli/bin/bylaw.cjs'), ...args],
    { cwd: tmpdir(), encoding: 'utf8', env: {} },
  );
  if (error) throw error;
  return stdout + stderr;
}

/**
 * The help of a command, or with `''` that of `bylaw` itself. Nothing if there is no such command.
 * @type {(root: string, command: string) => Help | undefined}
 */
export function helpOf(root, command) {
  const output = run(root, command ? [command, '--help'] : ['--help']);
  const [, name, usage] = /^Usage: bylaw ?(.*?) \[options\](.*)/.exec(output) ?? [];
  if (usage === undefined) throw new Error(`"bylaw ${command} --help" printed no help:\n${output}`);
  if (command && !name) return undefined;

  const text = output.replace(/\n {3,}/g, ' ');
  const options = text.matchAll(/^ {2}(-[\w-]+(?:, -[\w-]+)*)(?: ([<[])\S+)?(.*)$/gm);
  const operands = usage.match(/<[^>]+>|\[[^\]]+\]/g) ?? [];
  return {
    phrases: [...options].flatMap(([, flags = '', bracket, description = '']) => {
      const choices = /\(choices: ((?:"[^"]*"(?:, )?)+)/.exec(description)?.[1];
      const values = choices?.split('"').filter((_, index) => index % 2) ?? [ANY_VALUE];
      return flags
        .split(', ')
        .flatMap((flag) => [
          ...(bracket === '<' ? [] : [flag]),
          ...(bracket ? values.map((value) => `${flag}=${value}`) : []),
        ]);
    }),
    variables: text.match(/(?<=\benv: )\w+/g) ?? [],
    commands: /^Commands:\n((?: {2}.*\n)+)/m.exec(text)?.[1]?.match(/(?<=^ {2})[\w-]+/gm) ?? [],
    operands: {
      least: operands.filter((operand) => operand.startsWith('<')).length,
      most: usage.includes('...') ? null : operands.length,
    },
  };
}

/**
 * Why the command refuses these options, or nothing if it takes them.
 * @type {(root: string, command: string, phrases: string[]) => string | undefined}
 */
export function refusalOf(root, command, phrases) {
  const words = phrases.map((phrase) =>
    phrase.replace(`=${ANY_VALUE}`, '=1').replace(/^(-\w)=/, '$1'),
  );
  const output = run(root, [...(command ? [command] : []), ...words, ...STOPS]);
  return output.includes(`unknown option '${STOPS[0]}'`) ? undefined : output.trim();
}
