import { rmSync } from 'node:fs';
import { build, filters, isBuilt, pnpm } from '../pnpm.js';
import { PACKS, published, tarballOf } from '../workspace.js';

const names = published().map(({ name }) => name);
if (!isBuilt) build(names);
rmSync(PACKS, { recursive: true, force: true });
// pnpm, unlike npm, writes out workspace: ranges and adds the root's LICENSE.
pnpm([...filters(names), 'pack', '--pack-destination=packs'], { quiet: true });
console.log(published().map(tarballOf).join('\n'));
