import { parseArgs } from 'node:util';
import { loadSigningKey } from 'bylaw-example-kit';
import { signToken } from './authenticate.js';
import { readSettings } from './settings.js';

const USAGE =
  'Usage: token.js --user NAME [--scope tenant|domain|admin] [--tenant ID] [--domain ID] ' +
  '[--role NAME]... [--lifetime 1h]';

try {
  const { values } = parseArgs({
    options: {
      user: { type: 'string' },
      scope: { type: 'string', default: 'tenant' },
      tenant: { type: 'string' },
      domain: { type: 'string', default: 'default' },
      role: { type: 'string', multiple: true, default: [] },
      lifetime: { type: 'string', default: '1h' },
    },
  });
  const claims = {
    sub: values.user,
    roles: values.role,
    token_scope: values.scope,
    tenant_id: values.tenant,
    domain_id: values.domain,
  };
  console.log(await signToken(loadSigningKey(readSettings(process.env)), claims, values.lifetime));
} catch (error) {
  console.error(`${(error as Error).message}\n${USAGE}`);
  process.exitCode = 2;
}
