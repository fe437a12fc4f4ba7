import { credentialsFromKeystoneToken, type PropertyOperation, type WriteMode } from '@bylaw/core';
import { OPERATIONS, WRITE_MODES } from '@bylaw/core/internal';
import { Option, type Command } from 'commander';
import { Failure, messageOf } from '../failure.js';
import { printNote } from '../output/terminal.js';
import { addContextFlags, type ContextFlags } from './context.js';
import { isData, readObject, readTokenBody, type Data } from './data.js';
import { collectList, type SourceFlags } from './flags.js';
import { isFileArgument } from './kinds.js';
import { addResourcesFlag, type ResourceFlags } from './resources.js';

/** Who asks for what, as `check` and `explain` take it. */
export interface QuestionFlags extends SourceFlags, ContextFlags, ResourceFlags {
  readonly rule?: string;
  readonly role?: readonly string[];
  readonly credentials?: string;
  readonly token?: string;
  readonly target?: string;
  readonly property?: string;
  readonly path?: string;
  readonly next?: string;
  readonly isNew?: boolean;
  readonly resource?: string;
  readonly body?: string;
  readonly mode?: WriteMode;
  readonly access?: string;
  readonly is_admin?: boolean;
  readonly enforcer_config?: string;
}

export function addQuestionFlags(command: Command): void {
  const option = (flags: string, help: string, ...others: string[]): Option =>
    new Option(flags, help).conflicts(others);
  const plainOnly = ['role', 'credentials', 'token', 'property', 'path', 'context', 'now', 'isNew'];
  const ofResources = ['resources', 'resource', 'body', 'mode'];
  command
    .option('--rule <action>', 'the action, if it is not given as an argument')
    .option('--role <roles>', 'roles that the caller has', collectList)
    .option('--credentials <json|file>', "the caller's credentials")
    .addOption(option('--token <file>', 'a Keystone token, as a service sees it', 'credentials'))
    .option('--target <json|file>', 'what the action is done to')
    .option('--next <json|file>', 'the target after a write; with --path, what an update sets')
    .addOption(
      option('--is-new', 'decide a create: a client chose the target, and next equals it', 'path'),
    );
  addContextFlags(command)
    .addOption(
      option('--property <name>', 'ask about a property; the action is an operation', 'path'),
    )
    .option('--path <path>', 'ask the statements about this path')
    .optionsGroup("The app's resources, with which --target and --next are stored objects:");
  addResourcesFlag(command)
    .option('--resource <name>', "the target's; without an action, decide each of its properties")
    .addOption(option('--body <json|file>', 'decide this write too', 'path', 'property', 'next'))
    .addOption(
      option('--mode <mode>', 'of that write (default: merge)', 'isNew').choices(WRITE_MODES),
    )
    .optionsGroup("oslopolicy-checker's options:")
    .addOption(
      option(
        '--access <file>',
        'a Keystone token; decide as that tool does',
        ...plainOnly,
        ...ofResources,
      ),
    )
    .option('--is_admin', 'set is_admin in the credentials')
    .addOption(new Option('--nois_admin').hideHelp())
    .on('option:nois_admin', () => command.setOptionValue('is_admin', false))
    .option('--enforcer_config <file>', 'with --access, settings for remote checks; else --config');
}

/** Tells the actions among the arguments from the files. */
export function splitWords(
  words: readonly string[],
  rule?: string,
): { actions: string[]; paths: string[] } {
  const actions = words.filter((word) => !isFileArgument(word));
  return { actions: rule ? [rule, ...actions] : actions, paths: words.filter(isFileArgument) };
}

export async function credentialsOf(flags: QuestionFlags): Promise<Data> {
  const { role, credentials, token, is_admin } = flags;
  const given = credentials === undefined ? {} : await readObject('--credentials', credentials);
  if (isData(given.token) && Object.keys(given).length === 1) {
    printNote('note: these credentials look like a Keystone token. If so, pass it with --token.');
  }
  const base: Data = token === undefined ? given : await readToken(token);
  return {
    ...base,
    ...(role && { roles: [base.roles ?? [], role].flat() }),
    ...(is_admin !== undefined && { is_admin }),
  };
}

async function readToken(file: string): Promise<Data> {
  const body = await readTokenBody('--token', file);
  try {
    return credentialsFromKeystoneToken(body);
  } catch (error) {
    throw new Failure(`${file}: ${messageOf(error)}`);
  }
}

export function operationOf(action: string): PropertyOperation {
  const operation = OPERATIONS.find((one) => one === action);
  if (operation) return operation;
  throw new Failure(`With --property the action is ${OPERATIONS.join(', ')}, not "${action}".`);
}
