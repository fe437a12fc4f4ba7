import { InvalidArgumentError, Option, type Command } from 'commander';
import type { JsonFlag } from '../output/terminal.js';

/** Where a policy comes from, and how it is read. */
export interface SourceFlags extends JsonFlag {
  readonly policy?: readonly string[];
  readonly policyDir?: readonly string[];
  readonly defaults?: readonly string[];
  readonly protections?: readonly string[];
  readonly statements?: readonly string[];
  readonly config?: readonly string[];
  readonly protectionFormat?: 'roles' | 'policies' | undefined;
  readonly compat?: 'oslo' | undefined;
  readonly defaultRule?: string | undefined;
  readonly enforceScope?: boolean | undefined;
  readonly enforceNewDefaults?: boolean | undefined;
  readonly remote?: boolean;
  readonly checks?: string;
  readonly checkKind?: readonly string[];
  readonly limit?: readonly string[];
}

/** Call it after a command's own options, since it starts a group in the help. */
export function addSourceFlags(command: Command): void {
  command
    .optionsGroup('The policy (a plain file argument is recognised by its content):')
    .option('-p, --policy <file>', 'rules, in YAML or JSON; a later file wins', collect)
    .option('--policy-dir <directory>', 'a directory of rule files', collect)
    .option('--defaults <file>', 'defaults, as YAML or as module.js[#export]', collect)
    .option('--protections <file>', 'property protections', collect)
    .addOption(
      new Option('--protection-format <format>', 'what they name').choices(['roles', 'policies']),
    )
    .option('--statements <file>', "Gohan's statements", collect)
    .option('--config <file>', "a service's configuration, which names its files", collect)
    .addOption(new Option('--compat <mode>', "give oslo.policy's answers").choices(['oslo']))
    .option('--default-rule <name>', 'the rule for actions that have none')
    .option('--enforce-scope', 'deny callers of the wrong scope (the default)')
    .option('--no-enforce-scope', 'ignore the scope types of the defaults')
    .option('--enforce-new-defaults', 'ignore deprecated rules (the default)')
    .option('--no-enforce-new-defaults', 'also let in whoever passes a deprecated rule')
    .option('--checks <module>', 'custom checks, as module.js[#export]')
    .option('--check-kind <kinds>', 'kinds of custom check whose code is not at hand', collectList)
    .option('--no-remote', 'make a remote check an error, as in rules that customers write')
    .option('--limit <name=number>', 'raise a limit, such as depth=200', collect);
}

export function addBudgetFlag(command: Command): Command {
  return command.option(
    '--budget <steps>',
    'steps for one search, and 16 times that for the run (default: 5000000)',
    wholeNumber,
  );
}

export function collect(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

/** For an option that can be repeated, or list its values with commas. */
export function collectList(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, ...value.split(',').flatMap((one) => one.trim() || [])];
}

export function wholeNumber(text: string): number {
  if (/^[1-9]\d{0,14}$/.test(text)) return Number(text);
  throw new InvalidArgumentError('It must be a whole number above 0.');
}
