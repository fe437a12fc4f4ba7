import { fileURLToPath } from 'node:url';
import { BOOLEAN, checkOptions, either, NAME, OBJECT, type Expectation } from '../base/options.js';
import { ENFORCER_OPTIONS, REMOTE_OPTIONS } from '../enforcer/settings.js';
import type { EnforcerOptions, RemoteOptions } from '../enforcer/types.js';

export type Path = string | URL;

export interface TlsFiles {
  /** The authorities, in PEM, that a server's certificate must come from, in place of Node's. */
  readonly caFile?: Path | undefined;
  /** A client certificate, in PEM. It may hold the key too. */
  readonly certFile?: Path | undefined;
  readonly keyFile?: Path | undefined;
}

export interface WatchOptions {
  /** Milliseconds for which the files must stay unchanged before they are read. Default: 140. */
  readonly settleTime?: number | undefined;
  /** Milliseconds between looks at the files, for changes that raise no event. Default: 80. */
  readonly pollInterval?: number | undefined;
}

export interface LoadOptions<Action extends string = string> extends EnforcerOptions<Action> {
  /** A `policy.json` or `policy.yaml`. It overrides `defaults` and `rules`. */
  readonly policyFile?: Path | undefined;
  /** Directories of policy files that override `policyFile`, each in the order of its names. */
  readonly policyDirs?: readonly Path[] | undefined;
  /** A property protections file. */
  readonly protectionFile?: Path | undefined;
  /** Files of Gohan's statements, which follow `statements` in this order. */
  readonly statementFiles?: readonly Path[] | undefined;
  /** A service's configuration, such as `glance-api.conf`, for the options that are not given. */
  readonly configFile?: Path | undefined;
  readonly remote?: (RemoteOptions & TlsFiles) | false | undefined;
  /** Whether edits take effect while the service runs. Default: `true`. */
  readonly watch?: boolean | WatchOptions | undefined;
}

const PATH = either(NAME, ['a file URL', (value) => value instanceof URL]);
const PATHS: Expectation = [
  'an array of paths',
  (value) => Array.isArray(value) && value.every(PATH[1]),
];
const DURATION: Expectation = [
  'a number of milliseconds',
  (value) => typeof value === 'number' && value >= 1 && value < 2 ** 31,
];

const LOAD_OPTIONS: Record<keyof LoadOptions, Expectation> = {
  ...ENFORCER_OPTIONS,
  policyFile: PATH,
  policyDirs: PATHS,
  protectionFile: PATH,
  statementFiles: PATHS,
  configFile: PATH,
  watch: either(BOOLEAN, OBJECT),
};

export function checkLoadOptions(options: LoadOptions): void {
  checkOptions('loadEnforcer', options, LOAD_OPTIONS);
  const { remote, watch, protections, protectionFile } = options;
  const files = { caFile: PATH, certFile: PATH, keyFile: PATH };
  checkOptions('loadEnforcer: remote', remote || {}, { ...REMOTE_OPTIONS, ...files });
  if (typeof watch === 'object') {
    checkOptions('loadEnforcer: watch', watch, { settleTime: DURATION, pollInterval: DURATION });
  }
  if (protections !== undefined && protectionFile !== undefined) {
    throw new TypeError('loadEnforcer takes "protections" or "protectionFile", not both.');
  }
}

export function pathOf(path: Path): string {
  return typeof path === 'string' ? path : fileURLToPath(path);
}
