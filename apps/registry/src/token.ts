import { parseArgs } from 'node:util';
import { loadSigningKey } from 'bylaw-example-kit';
import { signToken } from './auth/tokens.js';
import { readSettings } from './settings.js';

const USAGE = 'Usage: token.js --user NAME --project NAME [--role NAME]... [--lifetime 1h]';

try {
  const { user, project, role, lifetime } = parseArgs({
    options: {
      user: { type: 'string' },
      project: { type: 'string' },
      role: { type: 'string', multiple: true, default: [] },
      lifetime: { type: 'string', default: '1h' },
    },
  }).values;
  if (!user || !project) throw new Error('--user and --project are required.');
  const key = loadSigningKey(readSettings(process.env));
  console.log(await signToken(key, { user_id: user, project_id: project, roles: role }, lifetime));
} catch (error) {
  console.error(`${(error as Error).message}\n${USAGE}`);
  process.exitCode = 2;
}
