import { pathToFileURL } from 'node:url';
import { beforeAll, expect, test } from 'vitest';
import { entriesOf, published, ROOT, SCOPE } from '../src/workspace.js';
import { APPS, expectCompiles, expectLint } from './apps.js';
import { emptyProject } from './project.js';

const remote = emptyProject();
const project = emptyProject();

const entries = published()
  .flatMap(entriesOf)
  .filter(({ internal }) => !internal)
  .map(({ specifier }) => specifier.replace(SCOPE, 'bylaw/'));
/** Every peer, at the version that its package is developed with. */
const peers = published().flatMap(({ peerDependencies = {}, devDependencies = {} }) =>
  Object.keys(peerDependencies)
    .filter((name) => !name.startsWith(SCOPE))
    .map((name) => `${name}@${devDependencies[name]}`),
);

beforeAll(async () => {
  // npm installs the default branch, but the checkout may be on another, detached or shallow.
  await remote.run('git', 'init', '--bare', '--initial-branch=main');
  await remote.run('git', 'fetch', '--depth=1', pathToFileURL(ROOT).href, 'HEAD:refs/heads/main');

  project.add('policy');
  for (const { fixture } of APPS) project.add(fixture, 'bylaw/');
  const dependencies = new Set([...peers, ...APPS.flatMap((app) => app.dependencies)]);
  await project.run(
    'npm',
    'install',
    '--no-audit',
    '--prefer-offline',
    `git+${pathToFileURL(remote.directory).href}`,
    ...dependencies,
  );
});

test.each(APPS)('the install from git serves $title', ({ check }) => check(project));

test('it runs bylaw lint', () => expectLint(project));

test.each(entries)('%s has the same exports for import and require', async (entry) => {
  const script = `import('${entry}').then((imported) => console.log(JSON.stringify(
    [imported, require('${entry}')].map((loaded) => Object.keys(loaded).sort()))))`;
  const [imported, required] = JSON.parse(await project.run('node', '--eval', script));
  expect(imported).not.toEqual([]);
  expect(required).toEqual(imported);
});

test.each([
  ['nodenext', 'nodenext', ['entries.mts', 'entries.cts']],
  ['node10', 'commonjs', ['entries.ts']],
])('tsc finds the types of every entry point under %s', async (resolution, module, files) => {
  const code = entries.map((entry, index) => `export * as entry${index} from '${entry}';`);
  for (const file of files) project.write(file, code.join('\n'));
  // Checking the ORMs' declarations would take longer than all the rest.
  const flags = [
    '--strict',
    '--noEmit',
    '--target',
    'es2022',
    '--skipLibCheck',
    '--module',
    module,
  ];
  await expectCompiles(project, ...flags, '--moduleResolution', resolution, ...files);
});
