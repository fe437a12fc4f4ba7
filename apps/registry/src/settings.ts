import { resolve } from 'node:path';
import {
  integer,
  readEnvironment,
  secret,
  type ServiceSettings,
  wantsSamples,
} from 'bylaw-example-kit';
import { z } from 'zod';
import { LOG_LEVELS, type LogLevel } from './decision-log.js';

/** The app's folder, from `src/` and from `dist/` alike. */
const ROOT = resolve(import.meta.dirname, '..');
const MIB = 1024 * 1024;

export const SETTINGS = Symbol('settings');

export interface Settings extends ServiceSettings {
  readonly policyFile: string;
  readonly protectionFile: string;
  readonly protectionFormat: 'roles' | 'policies';
  readonly logLevel: LogLevel;
  /** Origins, such as `https://example.com`, that data may be copied from. */
  readonly copyOrigins: ReadonlySet<string>;
  readonly copyTimeoutMs: number;
  readonly maxDataBytes: number;
  readonly cacheBytes: number;
}

/** A host without a scheme stands for both; without a port, for the scheme's usual one. */
function originsOf(host: string, context: z.RefinementCtx): string[] {
  const urls = host.includes('://') ? [host] : [`http://${host}`, `https://${host}`];
  return urls.map((text) => {
    const url = URL.parse(text);
    if (
      url &&
      /^https?:$/.test(url.protocol) &&
      url.href === `${url.origin}/` &&
      !/\*/.test(text)
    ) {
      return url.origin;
    }
    context.addIssue(`"${host}" is not of the form host, host:port or https://host:port`);
    return z.NEVER;
  });
}

const environment = z.object({
  PORT: integer(0, 65_535).default(9292),
  REGISTRY_HOST: z.string().default('127.0.0.1'),
  REGISTRY_DATA_DIR: z.string().default(resolve(ROOT, 'data')),
  REGISTRY_POLICY_FILE: z.string().default(resolve(ROOT, 'config/policy.yaml')),
  REGISTRY_PROTECTION_FILE: z.string().default(resolve(ROOT, 'config/property-protections.conf')),
  REGISTRY_PROTECTION_FORMAT: z.enum(['roles', 'policies']).default('roles'),
  REGISTRY_LOG_LEVEL: z.enum(LOG_LEVELS).default('info'),
  REGISTRY_JWT_SECRET: secret,
  REGISTRY_SAMPLES: z.stringbool().optional(),
  REGISTRY_COPY_HOSTS: z
    .string()
    .transform((list, context) =>
      (list.match(/[^\s,]+/g) ?? []).flatMap((host) => originsOf(host, context)),
    )
    .default([]),
  REGISTRY_COPY_TIMEOUT_MS: integer(1, 3_600_000).default(30_000),
  REGISTRY_MAX_DATA_BYTES: integer(1, 512 * MIB).default(32 * MIB),
  REGISTRY_CACHE_BYTES: integer(1, 4096 * MIB).default(64 * MIB),
});

/** @throws Error naming every variable that is wrong */
export function readSettings(variables: NodeJS.ProcessEnv): Settings {
  const data = readEnvironment(environment, variables);
  return {
    host: data.REGISTRY_HOST,
    port: data.PORT,
    dataDir: resolve(data.REGISTRY_DATA_DIR),
    policyFile: resolve(data.REGISTRY_POLICY_FILE),
    protectionFile: resolve(data.REGISTRY_PROTECTION_FILE),
    protectionFormat: data.REGISTRY_PROTECTION_FORMAT,
    logLevel: data.REGISTRY_LOG_LEVEL,
    secret: data.REGISTRY_JWT_SECRET,
    samples: wantsSamples(data.REGISTRY_SAMPLES, data.REGISTRY_JWT_SECRET),
    copyOrigins: new Set(data.REGISTRY_COPY_HOSTS),
    copyTimeoutMs: data.REGISTRY_COPY_TIMEOUT_MS,
    maxDataBytes: data.REGISTRY_MAX_DATA_BYTES,
    cacheBytes: data.REGISTRY_CACHE_BYTES,
  };
}
