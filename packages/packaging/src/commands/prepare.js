// npm runs this in its own clone for an install from git, and here for `npm install` and `npx bylaw`.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { build } from '../pnpm.js';
import { published, ROOT } from '../workspace.js';

const isNested = process.env.BYLAW_PREPARING === ROOT;
// npx links the checkout on every call. It also installs from git, but into a clone with no build.
const isReady =
  process.env.npm_command === 'exec' && existsSync(join(ROOT, 'packages/cli/dist/launch.cjs'));

if (!isNested && !isReady) {
  process.env.BYLAW_PREPARING = ROOT;
  build(published().map(({ name }) => name));
  // It imports TypeScript, which has only now been installed.
  const { assembleUmbrella } = await import('../umbrella.js');
  assembleUmbrella();
}
