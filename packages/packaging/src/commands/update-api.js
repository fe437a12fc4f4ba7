import { writeFileSync } from 'node:fs';
import { build } from '../pnpm.js';
import { published } from '../workspace.js';

build(published().map(({ name }) => name));
// It imports TypeScript, which may only now have been installed.
const { apiReports } = await import('../api-report.js');
for (const { file, text } of await apiReports()) writeFileSync(file, text);
