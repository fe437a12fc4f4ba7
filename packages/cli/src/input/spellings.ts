import type { Command } from 'commander';

/** What else an option goes by: in oslo.policy's tools, in code, or in another command. */
const SPELLINGS = new Map(
  Object.entries({
    '--policy': ['--rules', '--policy-file'],
    '--policy-dir': ['--policy-dirs', '--dir'],
    '--protections': ['--protection-file'],
    '--config': ['--config-file'],
    '--rule': ['--action'],
    '--action': ['--rule'],
    '--role': ['--roles'],
    '--credentials': ['--creds'],
    '--is-new': ['--isNew'],
    '--is_admin': ['--is-admin'],
    '--enforcer_config': ['--enforcer-config'],
    '--output': ['--out', '--output-file'],
    '--write': ['--in-place'],
  }).flatMap(([name, others]) => others.map((other) => [other, name])),
);

/**
 * The arguments in the command's own words, which keeps its help short. A format is also a flag,
 * as in `--sarif`, and `--format json` is `--json` in every command.
 */
export function respell(argv: readonly string[], { options }: Command): string[] {
  const find = (name?: string): (typeof options)[number] | undefined =>
    name === undefined
      ? undefined
      : options.find(({ long, short }) => [long, short].includes(name));
  const formats = find('--format')?.argChoices ?? [];
  const rest = [...argv];
  const words: string[] = [];
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    if (word === '--') return [...words, word, ...rest];
    const [, name = word, attached] = /^(--[^=]+)=(.*)$/s.exec(word) ?? [];
    const option = find(name) ?? find(SPELLINGS.get(name));
    const isFormat = (option?.long ?? name) === '--format';
    const value = attached ?? (option?.required || isFormat ? rest.shift() : undefined);
    if (isFormat && value === 'json') words.push('--json');
    else if (isFormat && value === 'md') words.push('--format=markdown');
    else if (value !== undefined) words.push(`${option?.long ?? name}=${value}`);
    else if (option || !formats.some((format) => word === `--${format}`))
      words.push(option?.long ?? word);
    else words.push(`--format=${word.slice(2)}`);
  }
  return words;
}
