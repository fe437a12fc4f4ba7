import { Command, CommanderError } from 'commander';
import manifest from '../package.json' with { type: 'json' };
import { COMMANDS } from './commands/index.js';
import { Failure, failureOf, type Status } from './failure.js';
import { respell } from './input/spellings.js';
import { printJson, printNote, safeLines } from './output/terminal.js';

const EXAMPLES = `
Examples:
  bylaw init
  bylaw check delete_subject --policy policy.yaml --role admin
  bylaw diff old.yaml new.yaml --fail-on wider

Exit status: 0 allowed or clean, 1 denied or findings, 2 bad usage or a file that
cannot be loaded. Run "bylaw COMMAND --help" for a command's options.`;

/** Runs the command line, and gives the exit status. */
export async function run(argv: readonly string[]): Promise<Status> {
  let json = argv.includes('--json');
  let status: Status = 0;
  try {
    const program = await createProgram(argv, (result) => (status = result));
    const command = program.commands.find((one) => one.name() === nameIn(argv));
    const words = command ? respell(commandFirst(argv), command) : argv;
    json = words.includes('--json');
    await program.parseAsync(words, { from: 'user' });
    return status;
  } catch (error) {
    if (!(error instanceof CommanderError)) return report(error, json);
    if (error.exitCode === 0) return 0;
    const message =
      error.code === 'commander.help' ? 'Name a command.' : error.message.replace(/^error: /, '');
    // Commander quotes what it does not understand, which may be a URL with a password.
    return report(new Failure(message.replace(/(?<=:\/\/).*@/, '***@')), json);
  }
}

async function createProgram(
  argv: readonly string[],
  finish: (status: Status) => void,
): Promise<Command> {
  const program = new Command('bylaw')
    .description('Check, explain, lint, test and compare authorization policies.')
    .version(manifest.version)
    .addHelpText('after', EXAMPLES)
    .exitOverride()
    .configureOutput({ outputError: () => undefined });
  const named = nameIn(argv);
  for (const { name, summary, load } of COMMANDS) {
    const command = program.command(name).description(summary);
    if (name !== named) continue;
    const subcommand = await load();
    subcommand.define(command);
    command
      .optionsGroup('Options:')
      .option('--json', 'print the result, or the error, as JSON')
      .addHelpText('after', `\nExamples:\n${subcommand.examples.map(indent).join('\n')}`)
      .action(async () => finish(await subcommand.run(command.args, command.opts<never>())));
  }
  return program;
}

function nameIn(argv: readonly string[]): string | undefined {
  return argv.find((word) => word !== 'help' && !word.startsWith('-'));
}

/** Since every command takes `--json`, it may also stand before the name. */
function commandFirst(argv: readonly string[]): readonly string[] {
  const [first, name = '', ...rest] = argv;
  return first === '--json' ? [name, first, ...rest] : argv;
}

function indent(line: string): string {
  return `  ${line}`;
}

function report(error: unknown, json: boolean): Status {
  const trace = error instanceof Error ? error.stack : String(error);
  const { message, diagnostics, status } =
    failureOf(error) ?? new Failure(`This is a fault in Bylaw. Please report it.\n${trace}`);
  if (json) printJson({ error: { message, diagnostics } });
  else printNote(`bylaw: ${safeLines(message)}`);
  return status;
}
