import { describe, expect, it } from 'vitest';
import { matches } from '../../src/client.js';
import { createEnforcer } from '../../src/index.js';
import { recordingLogger } from '../support.js';
import { NOON } from './support.js';

// Each rule says what a public policy of the named project says, in Bylaw's terms. A row has the
// rule, a request that passes, and then changes to that request, each of which must be refused.

const hours = (count) => new Date(+NOON + count * 36e5);

const ALIASES = {
  developer:
    "some p in caller.projects (p.id == target.project and p.role in ['developer', 'admin'])",
  chart_editor: "some a in target.access (a.user == caller.id and a.role in ['editor', 'admin'])",
  space_writer: "some s in caller.spaces (s.id == target.id and s.role in ['writer', 'admin'])",
  owns: 'target.user == caller.id',
};

const RULES = {
  Lightdash: {
    'a private dashboard opens to its access list': [
      'not target.private or caller.id in target.access.user',
      { caller: { id: 'ann' }, target: { private: true, access: [{ user: 'ann' }] } },
      { caller: { id: 'bob' } },
    ],
    "the caller's own entry must make them an editor of a chart": [
      'rule:chart_editor',
      { caller: { id: 'ann' }, target: { access: [{ user: 'ann', role: 'editor' }] } },
      {
        target: {
          access: [
            { user: 'ann', role: 'viewer' },
            { user: 'bob', role: 'admin' },
          ],
        },
      },
    ],
    'running SQL takes a rank in the same project': [
      'rule:developer',
      {
        caller: {
          projects: [
            { id: 1, role: 'admin' },
            { id: 2, role: 'viewer' },
          ],
        },
        target: { project: 1 },
      },
      { target: { project: 2 } },
    ],
    'promotion takes both the rank and the entry': [
      'rule:developer and rule:chart_editor',
      {
        caller: { id: 'ann', projects: [{ id: 1, role: 'developer' }] },
        target: { project: 1, access: [{ user: 'ann', role: 'editor' }] },
      },
      { target: { project: 2 } },
      { target: { access: [] } },
    ],
  },
  Infisical: {
    "a secret's folder fits a wildcard": [
      "role:deployer and target.folder like '/services/*/prod'",
      { caller: { roles: ['deployer'] }, target: { folder: '/services/api/prod' } },
      { target: { folder: '/services/api/prod-old' } },
    ],
    'a secret has one of several tags': [
      "role:auditor and some t in target.tags (t in ['pci', 'sox'])",
      { caller: { roles: ['auditor'] }, target: { tags: ['db', 'sox'] } },
      { target: { tags: ['db'] } },
    ],
    'one metadata entry has both the key and the value': [
      "role:dba and some e in target.metadata (e.key == 'team' and e.value == 'data')",
      { caller: { roles: ['dba'] }, target: { metadata: [{ key: 'team', value: 'data' }] } },
      {
        target: {
          metadata: [
            { key: 'team', value: 'web' },
            { key: 'kind', value: 'data' },
          ],
        },
      },
    ],
    'one scope of a token has the environment and covers the path': [
      'some s in caller.scopes (s.env == target.env and target.path like s.path)',
      {
        caller: {
          scopes: [
            { env: 'dev', path: '/*' },
            { env: 'prod', path: '/web/*' },
          ],
        },
        target: { env: 'prod', path: '/web/key' },
      },
      { target: { path: '/db/key' } },
    ],
    'a role belongs to one project': [
      "some m in caller.memberships (m.project == target.project and 'admin' in m.roles)",
      {
        caller: {
          memberships: [
            { project: 'a', roles: ['admin'] },
            { project: 'b', roles: [] },
          ],
        },
        target: { project: 'a' },
      },
      { target: { project: 'b' } },
    ],
    'a role lapses at its end time': [
      "some r in caller.grants (r.role == 'oncall' and (r.ends? == null or r.ends > now))",
      { caller: { grants: [{ role: 'oncall', ends: hours(1) }] } },
      { context: { now: hours(1) } },
    ],
  },
  Docmost: {
    "a page follows the caller's role in its space": [
      'rule:space_writer on target.space',
      {
        caller: {
          spaces: [
            { id: 1, role: 'writer' },
            { id: 2, role: 'reader' },
          ],
        },
        target: { space: { id: 1 } },
      },
      { target: { space: { id: 2 } } },
    ],
    'a restricted page names its writers, or their groups': [
      "not target.restricted or some p in target.permissions (p.role == 'writer' and (p.user == caller.id or p.group in caller.groups))",
      {
        caller: { id: 'ann', groups: ['g'] },
        target: { restricted: true, permissions: [{ role: 'writer', user: null, group: 'g' }] },
      },
      { caller: { groups: ['h'] } },
      { target: { permissions: [{ role: 'reader', user: 'ann', group: null }] } },
    ],
  },
  Strapi: {
    'the caller and the creator have a role in common': [
      'some r in target.creator.roles (r.id in caller.role_ids)',
      { caller: { role_ids: [1, 2] }, target: { creator: { roles: [{ id: 2 }] } } },
      { caller: { role_ids: [1] } },
      { target: { creator: null } },
    ],
    'only a role without users can go': [
      'role:admin and not some u in target.users (@)',
      { caller: { roles: ['admin'] }, target: { users: [] } },
      { target: { users: [{ id: 1 }] } },
      { target: { users: undefined } },
    ],
  },
  Directus: {
    'a new comment has a text': [
      'next.text? != null',
      { next: { text: 'Hello' } },
      { next: { text: null } },
      { next: { text: undefined } },
    ],
    'a preset is and stays the caller’s': [
      'rule:owns and rule:owns on next',
      { caller: { id: 'ann' }, target: { user: 'ann' }, next: { user: 'ann' } },
      { next: { user: 'bob' } },
      { target: { user: 'bob' } },
    ],
    'a link has an optional start and an optional end': [
      '(target.starts == null or target.starts <= now) and (target.ends == null or now < target.ends)',
      { target: { starts: null, ends: hours(1) } },
      { target: { starts: hours(0.5) } },
      { target: { ends: hours(-1) } },
    ],
    'a link has uses left': [
      'target.max_uses == null or target.uses < target.max_uses',
      { target: { uses: 2, max_uses: 3 } },
      { target: { uses: 3 } },
    ],
  },
  "Cedar's examples": {
    "a list opens to seniors at certain sites, and at its owner's site": [
      "(caller.level > 6 and caller.site like 'DEF*') or caller.site == target.owner.site",
      { caller: { level: 7, site: 'DEF33' }, target: { owner: { site: 'ABC17' } } },
      { caller: { level: 6 } },
      { caller: { site: 'XDEF' } },
    ],
    "an owner's block shuts the caller out": [
      'target.public and caller.id not in target.owner.blocked',
      { caller: { id: 'ann' }, target: { public: true, owner: { blocked: ['bob'] } } },
      { caller: { id: 'bob' } },
      { target: { owner: {} } },
    ],
    'the request is marked as authenticated': [
      'context.authenticated and rule:owns',
      { caller: { id: 'ann' }, target: { user: 'ann' }, context: { authenticated: true } },
      { context: { authenticated: false } },
      { context: { authenticated: undefined } },
    ],
    'the role allows each value of a tag': [
      'every c in target.tags.country (c in caller.allowed.country)',
      { caller: { allowed: { country: ['de', 'fr'] } }, target: { tags: { country: ['fr'] } } },
      { target: { tags: { country: ['fr', 'it'] } } },
    ],
    'a tag restricts only if both sides have it': [
      'caller.allowed.stage? == null or every s in target.tags.stage? (s in caller.allowed.stage)',
      { caller: { allowed: { stage: ['test'] } }, target: { tags: {} } },
      { target: { tags: { stage: ['prod'] } } },
    ],
    'a catch-all tag opens to anyone with the role': [
      "role:analyst and ('ALL' in target.stages or every s in target.stages (s in caller.stages))",
      { caller: { roles: ['analyst'], stages: [] }, target: { stages: ['ALL'] } },
      { target: { stages: ['prod'] } },
      { caller: { roles: [] } },
    ],
    'early access waits for the release': [
      'not target.early_access or now >= target.release',
      { target: { early_access: true, release: hours(0) } },
      { target: { release: hours(1) } },
    ],
    'a promotion runs between two instants': [
      "target.nominated and now >= '2030-05-20T19:00:00-05:00' and now < '2030-06-02'",
      { target: { nominated: true } },
      { context: { now: hours(12) } },
    ],
    'premium opens a day early': [
      "target.release <= now or (caller.tier == 'premium' and target.release <= now + 1d)",
      { caller: { tier: 'premium' }, target: { release: hours(24) } },
      { target: { release: hours(25) } },
      { caller: { tier: 'basic' } },
    ],
    'a single assignment matches in three respects': [
      'some a in caller.assignments (a.client == target.client and a.line == target.line and a.place == target.place)',
      {
        caller: {
          assignments: [
            { client: 1, line: 'tax', place: 'NY' },
            { client: 2, line: 'audit', place: 'NY' },
          ],
        },
        target: { client: 1, line: 'tax', place: 'NY' },
      },
      { target: { line: 'audit' } },
    ],
    "the owner's consent comes with the request and covers the caller's region": [
      'context.consent.client == target.owner and caller.region in context.consent.regions',
      {
        caller: { region: 'EU' },
        target: { owner: 1 },
        context: { consent: { client: 1, regions: ['EU'] } },
      },
      { caller: { region: 'US' } },
      { target: { owner: 2 } },
    ],
    'a photo with a private label is for its owner': [
      "'private' not in target.labels or rule:owns",
      { caller: { id: 'ann' }, target: { user: 'ann', labels: ['private'] } },
      { caller: { id: 'bob' } },
    ],
    'judges look during a session': [
      "role:judge and 'contest' in target.labels and context.judging",
      { caller: { roles: ['judge'] }, target: { labels: ['contest'] }, context: { judging: true } },
      { context: { judging: false } },
    ],
  },
  "Cerbos's demos": {
    'a colleague approves up to an amount': [
      'role:finance and target.user != caller.id and target.amount < 1000',
      { caller: { id: 'ann', roles: ['finance'] }, target: { user: 'bob', amount: '999.99' } },
      { target: { amount: '1000.00' } },
      { target: { user: 'ann' } },
    ],
    'the caller works for one of the manufacturers': [
      'some o in caller.organisations (o in target.manufacturers)',
      { caller: { organisations: ['a', 'b'] }, target: { manufacturers: ['b', 'c'] } },
      { target: { manufacturers: ['c'] } },
    ],
  },
  "node-casbin's examples": {
    'a role covers a group of objects': [
      "role:archivist and 'archive' in target.groups",
      { caller: { roles: ['archivist'] }, target: { groups: ['public', 'archive'] } },
      { target: { groups: ['public'] } },
    ],
    'a role is held in a domain': [
      "some g in caller.grants (g.role == 'admin' and g.domain == target.domain)",
      {
        caller: {
          grants: [
            { role: 'admin', domain: 'a' },
            { role: 'user', domain: 'b' },
          ],
        },
        target: { domain: 'a' },
      },
      { target: { domain: 'b' } },
    ],
    'a role is held in every domain that fits': [
      "some g in caller.grants (g.role == 'admin' and target.domain like g.domains)",
      { caller: { grants: [{ role: 'admin', domains: 'eu-*' }] }, target: { domain: 'eu-west' } },
      { target: { domain: 'us-west' } },
    ],
    'a name fits a wildcard': [
      "target.name like '/books/*'",
      { target: { name: '/books/1' } },
      { target: { name: '/pens/1' } },
    ],
    'the caller is old enough': [
      'caller.age > 18',
      { caller: { age: 19 } },
      { caller: { age: 18 } },
    ],
    "owners agree, and the list has the caller's document": [
      'caller.owner == target.owner and caller.doc in target.docs',
      { caller: { owner: 'ann', doc: 'd' }, target: { owner: 'ann', docs: ['d'] } },
      { caller: { doc: 'e' } },
      { target: { owner: 'bob' } },
    ],
  },
  AuthZEN: {
    'only a soft delete may be asked for': [
      'role:editor and context.soft?',
      { caller: { roles: ['editor'] }, context: { soft: true } },
      { context: { soft: undefined } },
    ],
  },
};

describe.each(Object.entries(RULES))('rules like those of %s', (_, rules) => {
  it.each(Object.entries(rules))('%s', (_, [rule, passing, ...changes]) => {
    const logger = recordingLogger();
    const enforcer = createEnforcer({ rules: { ...ALIASES, a: rule }, logger });
    function decide(change) {
      const [caller, target, next, context] = ['caller', 'target', 'next', 'context'].map(
        (root) => ({ ...passing[root], ...change[root] }),
      );
      const access = enforcer.for(caller, { context: { now: NOON, ...context } });
      const allowed = access.can('a', target, { next });
      if (!passing.next) expect(matches(access.filter('a'), target)).toBe(allowed);
      return allowed;
    }
    expect([decide({}), enforcer.warnings, logger.lines]).toEqual([true, [], []]);
    expect(changes.length).toBeGreaterThan(0);
    expect(changes.map(decide)).toEqual(changes.map(() => false));
  });
});
