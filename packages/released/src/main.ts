// Writes a sample of each stored format with a built checkout. `npm run release:pin` runs it.
import { join, resolve } from 'node:path';
import { APPS } from './apps/apps.js';
import { writeApp } from './apps/write.js';
import { loadBuild } from './build.js';
import { writeFleet } from './fleet.js';
import { writePlayground } from './playground.js';
import { writePolicyFiles } from './policy-files.js';

const INPUTS = resolve(import.meta.dirname, '../inputs');

const [root, folder] = process.argv.slice(2).map((path) => resolve(path));
if (!root || !folder) throw new Error('Usage: main.js CHECKOUT FOLDER');

const build = loadBuild(root);
await writePolicyFiles(build, join(INPUTS, 'policy'), join(folder, 'policy'));
await writeFleet(build, join(folder, 'policy'), join(folder, 'fleet'));
await writePlayground(root, INPUTS, join(folder, 'playground'));
for (const app of APPS) {
  await writeApp(root, app, join(INPUTS, 'apps', `${app.name}.json`), join(folder, app.name));
}
