import { resolve } from 'node:path';
import {
  integer,
  readEnvironment,
  secret,
  type ServiceSettings,
  wantsSamples,
} from 'bylaw-example-kit';
import { z } from 'zod';

/** The app's folder, from `src/` and from `dist/` alike. */
const ROOT = resolve(import.meta.dirname, '..');

export interface Settings extends ServiceSettings {
  readonly statementFile: string;
}

const environment = z.object({
  PORT: integer(0, 65_535).default(9696),
  NETWORKS_HOST: z.string().default('127.0.0.1'),
  NETWORKS_DATA_DIR: z.string().default(resolve(ROOT, 'data')),
  NETWORKS_STATEMENT_FILE: z.string().default(resolve(ROOT, 'config/statements.yaml')),
  NETWORKS_JWT_SECRET: secret,
  NETWORKS_SAMPLES: z.stringbool().optional(),
});

export function readSettings(variables: NodeJS.ProcessEnv): Settings {
  const given = readEnvironment(environment, variables);
  return {
    host: given.NETWORKS_HOST,
    port: given.PORT,
    dataDir: resolve(given.NETWORKS_DATA_DIR),
    statementFile: resolve(given.NETWORKS_STATEMENT_FILE),
    secret: given.NETWORKS_JWT_SECRET,
    samples: wantsSamples(given.NETWORKS_SAMPLES, given.NETWORKS_JWT_SECRET),
  };
}
