import { beforeAll, describe, test } from 'vitest';
import { published, tarballOf, withDependencies } from '../src/workspace.js';
import { APPS, expectLint } from './apps.js';
import { emptyProject } from './project.js';

describe.each(APPS)('the tarballs in $title', ({ fixture, adapter, dependencies, check }) => {
  const project = emptyProject();

  beforeAll(async () => {
    const needed = withDependencies([adapter, '@bylaw/cli']);
    const tarballs = published()
      .filter(({ name }) => needed.includes(name))
      .map(tarballOf);
    project.add('policy');
    project.add(fixture);
    await project.run(
      'npm',
      'install',
      '--no-audit',
      '--prefer-offline',
      ...tarballs,
      ...dependencies,
    );
  });

  test('serve a 200, a 403 and a stripped property', () => check(project));
  test('run bylaw lint', () => expectLint(project));
});
