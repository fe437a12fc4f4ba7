import { expect, test } from 'vitest';
import { readJson } from '../src/json.js';
import { openPolicyFiles } from '../src/policy-files.js';
import { RELEASES, sampleOf, today } from './releases.js';

test.each(RELEASES)('the policy files of %s decide and test as they did', async (release) => {
  expect(await openPolicyFiles(today, sampleOf(release, 'policy'))).toEqual(
    readJson(sampleOf(release, 'policy/answers.json')),
  );
});

test('the policy files of the first release mean what they say', async () => {
  const { decisions, tests } = await openPolicyFiles(today, sampleOf('0.0.0', 'policy'));
  expect(decisions).toMatchObject({
    'policy.yaml': {
      delete_report: { draft: 'admin, operator, owner, editor', published: 'admin, operator' },
      edit_report: { draft: 'editor' },
      list_projects: { draft: 'operator' },
      'read property cost_centre': { draft: 'admin, operator, auditor' },
      'read property SECRET_key': { draft: '' },
      'read /reports/r1': { draft: expect.stringContaining('auditor (auditors id cost_centre)') },
      'delete /reports/annual': { draft: '' },
    },
    'policy.json': {
      delete_report: { draft: 'admin, operator, owner, editor', published: 'admin, operator' },
      purge_reports: { draft: '' },
    },
    'service.conf': {
      purge_reports: { draft: 'operator' },
      archive_report: { draft: 'admin, operator, owner, editor' },
      'read property cost_centre': { draft: 'owner, editor' },
    },
  });
  const { results } = tests['policy.test.yaml'];
  expect(results).toHaveLength(7);
  expect(results.filter(({ passed }) => !passed).map(({ name }) => name)).toEqual([
    'This case is wrong, and must fail',
    'This claim is wrong, and must fail',
  ]);
});
