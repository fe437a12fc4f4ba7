import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { readApi } from '../release/api.js';
import { readCli } from '../release/cli.js';
import { addRecord, RECORDS } from '../release/records.js';
import { readPackage, ROOT } from '../workspace.js';

try {
  const { values } = parseArgs({ options: { name: { type: 'string' }, from: { type: 'string' } } });
  const root = resolve(values.from ?? ROOT);
  const release = values.name ?? readPackage(join(root, 'packages/core')).version;
  const record = addRecord(RECORDS, release, (folder) => {
    const samples = [join(ROOT, 'packages/released/dist/main.js'), root, join(folder, 'samples')];
    execFileSync(process.execPath, samples, { stdio: 'inherit' });
    writeFileSync(join(folder, 'api.json'), `${JSON.stringify(readApi(root), null, 2)}\n`);
    writeFileSync(join(folder, 'cli.json'), `${JSON.stringify(readCli(root), null, 2)}\n`);
  });
  console.log(`Release ${release} is pinned. Commit ${relative(ROOT, record)}.`);
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
