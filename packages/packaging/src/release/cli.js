import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ANY_VALUE, helpOf, refusalOf, STOPS } from './command-line.js';

/** @import { Help } from './command-line.js' */

/**
 * What one command of a release takes.
 * @typedef {object} Command
 * @property {Help['operands']} operands
 * @property {string[]} variables
 * @property {string[]} required The phrases without which it does not run.
 * @property {string[]} listed Those in its help.
 * @property {string[]} unlisted Those that it takes besides, such as oslo.policy's spellings.
 *
 * @typedef {Record<string, Command>} Cli By name, with `''` for `bylaw` itself.
 */

/**
 * It runs the command several hundred times, and so is only for pinning a release.
 * @type {(root: string) => Cli}
 */
export function readCli(root) {
  const names = helpOf(root, '')?.commands.filter((name) => name !== 'help') ?? [];
  const candidates = flagsInCode(root);
  return Object.fromEntries(
    ['', ...names].map((name) => {
      const help = helpOf(root, name);
      if (!help) throw new Error(`"bylaw --help" lists "${name}", which has no help.`);
      const { operands, variables, phrases: listed } = help;
      const required = name ? requiredBy(root, name) : [];
      const unlisted = name ? unlistedOf(root, name, required, listed, candidates) : [];
      return [name, { operands, variables, required, listed, unlisted }];
    }),
  );
}

/**
 * What a script that was written for `released` can no longer do with the command in `root`.
 * @type {(released: Cli, root: string) => string[]}
 */
export function compareCli(released, root) {
  return Object.entries(released).flatMap(([name, before]) =>
    compareCommand(root, name, before).map((problem) => `${`bylaw ${name}`.trim()} ${problem}`),
  );
}

/** @type {(root: string, name: string, before: Command) => string[]} */
function compareCommand(root, name, { operands, variables, required, listed, unlisted }) {
  const help = helpOf(root, name);
  if (!help) return ['was removed.'];
  const refusal = (/** @type {string[]} */ phrases) =>
    refusalOf(root, name, [...required, ...phrases]);

  // One run usually vouches for all that the help does not show.
  const isRefused = refusal(unlisted) !== undefined;
  const demand = isRefused && refusal([]);
  if (demand) return [`no longer runs with the options that it needed: ${demand}`];
  const isListed = (/** @type {string} */ phrase) =>
    [phrase, phrase.replace(/=.*/, `=${ANY_VALUE}`)].some((one) => help.phrases.includes(one));
  const suspects = [
    ...listed.filter((phrase) => !isListed(phrase)),
    ...(isRefused ? unlisted : []),
  ];

  const { least, most } = help.operands;
  return [
    ...suspects.filter((one) => refusal([one])).map((one) => `no longer takes ${one}.`),
    ...variables
      .filter((one) => !help.variables.includes(one))
      .map((one) => `no longer reads ${one}.`),
    ...(least > operands.least ? ['needs more arguments.'] : []),
    ...((most ?? Infinity) < (operands.most ?? Infinity) ? ['takes fewer arguments.'] : []),
  ];
}

/** @type {(root: string, name: string) => string[]} */
function requiredBy(root, name) {
  /** @type {string[]} */
  const required = [];
  for (let refusal; (refusal = refusalOf(root, name, required));) {
    const [, flag] = /required option '.*?(--[\w-]+)/.exec(refusal) ?? [];
    const phrase = `${flag}=${ANY_VALUE}`;
    if (!flag || required.includes(phrase))
      throw new Error(`Cannot try "bylaw ${name}": ${refusal}`);
    required.push(phrase);
  }
  return required;
}

/** @type {(root: string, name: string, required: string[], listed: string[], flags: string[]) => string[]} */
function unlistedOf(root, name, required, listed, flags) {
  // A format is also a flag, and two formats are known only to the reader of spellings.
  const formats = listed.flatMap((phrase) => /^--format=(.*)/.exec(phrase)?.[1] ?? []);
  const candidates = [
    ...flags,
    ...formats.map((one) => `--${one}`),
    '--format=json',
    '--format=md',
  ];
  return [...new Set(candidates)]
    .filter((candidate) => !listed.some((one) => `${one}=`.startsWith(`${candidate}=`)))
    .flatMap((candidate) => {
      const refusal = refusalOf(root, name, [...required, candidate]);
      if (!refusal) return candidate;
      const tookValue = refusal.includes(`unknown option '${STOPS[1]}'`);
      return tookValue ? `${candidate}=${ANY_VALUE}` : [];
    });
}

/**
 * Every text in the built code that is a flag, or that declares a hidden one.
 * @type {(root: string) => string[]}
 */
function flagsInCode(root) {
  const dist = join(root, 'packages/cli/dist');
  const flag = /(?<=["'`])--[a-z][\w-]*(?=["'`]| [<[][^)]*\)\.hideHelp)/g;
  const found = readdirSync(dist)
    .filter((name) => name.endsWith('.cjs'))
    .flatMap((name) => readFileSync(join(dist, name), 'utf8').match(flag) ?? []);
  return [...new Set(found)].sort();
}
