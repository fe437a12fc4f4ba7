import { resolveLimits } from '../base/limits.js';
import { formatDiagnostic, PolicyError, type Diagnostic } from '../base/policy-error.js';
import type { RegisteredAction } from '../condition/action.js';
import { PolicyEnforcer } from '../enforcer/enforcer.js';
import { buildPolicy, type Policy } from '../enforcer/policy.js';
import { sourcesOf } from '../enforcer/settings.js';
import type { Enforcer } from '../enforcer/types.js';
import { Reporter } from '../source/reporter.js';
import { Files } from './files.js';
import { checkLoadOptions, type LoadOptions, type WatchOptions } from './options.js';
import { readPolicyFiles } from './read-policy-files.js';
import { FileWatcher } from './watcher.js';

/** The files as they were read once, and the way to make a policy of them. */
interface FileSnapshot {
  readonly files: Files;
  build(): Policy;
}

/**
 * Builds an enforcer from files, logs their warnings, and follows their changes.
 *
 * @example
 * const enforcer = await loadEnforcer({ policyFile: 'policy.yaml' });
 *
 * @throws PolicyError with every problem in the files
 */
export async function loadEnforcer<const Action extends string = RegisteredAction>(
  options: LoadOptions<Action>,
): Promise<Enforcer<Action>> {
  checkLoadOptions(options);
  const [base, limits, given] = [process.cwd(), resolveLimits(options.limits), sourcesOf(options)];
  const read = async (lastGood?: Files): Promise<FileSnapshot> => {
    const files = new Files(base, new Reporter(limits, options.compat === 'oslo'), lastGood);
    const { sources, settings } = await readPolicyFiles(options, given, files);
    return { files, build: () => buildPolicy(sources, settings, files.reporter) };
  };

  const first = await read();
  const policy = first.build();
  logWarnings(policy, []);
  const enforcer = new PolicyEnforcer(policy);
  const { watch = true } = options;
  if (watch && first.files.fingerprints.size > 0) {
    follow(enforcer, first.files, watch === true ? {} : watch, read);
  }
  return enforcer;
}

/** Every change reads all the files again, so that no layer is ever dropped or out of date. */
function follow(
  enforcer: PolicyEnforcer,
  first: Files,
  options: WatchOptions,
  read: (lastGood: Files) => Promise<FileSnapshot>,
): void {
  let lastGood = first;
  let lastState = stateOf(first);

  const apply = (reading: FileSnapshot): 'done' | 'retry' => {
    const { files } = reading;
    const state = stateOf(files);
    const outcome = files.reporter.has('unreadable-file') ? 'retry' : 'done';
    if (state === lastState) return outcome;
    lastState = state;
    try {
      const [policy, logged] = [reading.build(), enforcer.warnings];
      lastGood = files;
      enforcer.swap(policy);
      logWarnings(policy, logged);
    } catch (error) {
      // Also a fault of Bylaw's own must not end a service that has a good policy.
      enforcer.fail(
        error instanceof PolicyError ? error : new Error('The reload failed.', { cause: error }),
      );
    }
    return outcome;
  };
  const watcher = new FileWatcher(first.fingerprints, options, async () => {
    const reading = await read(lastGood);
    return { fingerprints: reading.files.fingerprints, apply: () => apply(reading) };
  });
  enforcer.onClose(() => watcher.close());
}

/** The same for two readings that would come to the same. */
function stateOf({ digest, reporter }: Files): string {
  return `${digest} ${reporter.errorCount}`;
}

function logWarnings({ warnings, logger }: Policy, logged: readonly Diagnostic[]): void {
  const keyOf = ({ file, message }: Diagnostic): string => `${file} ${message}`;
  const known = new Set(logged.map(keyOf));
  for (const warning of warnings)
    if (!known.has(keyOf(warning))) logger.warn(formatDiagnostic(warning));
}
