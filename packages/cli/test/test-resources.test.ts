import { expect, it } from 'vitest';
import { project } from './harness.js';

const CORE = new URL('../../core/dist/index.mjs', import.meta.url);

const FILES = {
  'policy.yaml': 'see_contact: target.id == caller.id or role:support\n',
  'resources.mjs': `import { defineResource } from '${CORE}';
const users = defineResource({
  name: 'user', core: ['id', 'email'], closed: true, properties: { email: 'see_contact' },
});
export const posts = defineResource({ name: 'post', core: ['id'], relations: { author: users } });
`,
  'policy.test.yaml': `version: 1
cases:
  - as: { id: bob, roles: [member] }
    resource: user
    target: &ann { id: ann, email: ann@example.com }
    body: { email: bob@example.com }
    write: { refused: email, action: see_contact }
  - as: { id: sam, roles: [support] }
    resource: post
    target: { id: p1, author: *ann }
    hidden: author.email
`,
};

it("tests the resources of the app's module", async () => {
  const { status, stdout } = await project(FILES).bylaw('test --resources resources.mjs');
  expect(status).toBe(1);
  expect(stdout).toMatch(/test.yaml:11:13[^]*author.email is visible[^]*role:support/);
  expect(stdout).toContain('1 passed, 1 failed');
});
