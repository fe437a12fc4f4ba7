import { createEnforcer, defineResource, ForbiddenError } from '@bylaw/core';
import { expect, test } from 'vitest';
import { diff, matrix } from '../src/index.js';
import { chooser, product, quiet, ROUNDS, SEED } from './random.js';

const teams = defineResource({
  name: 'team',
  core: ['lead'],
  closed: true,
  aliases: { boss: 'lead' },
});
const users = defineResource({
  name: 'user',
  core: ['id', 'level', 'email', 'role', 'address'],
  closed: true,
  readOnly: ['id'],
  aliases: { owner: 'id' },
  properties: {
    email: { read: 'a' },
    role: { write: 'w' },
    address: { read: 'b', create: true },
    'address.street': { read: 'a', write: 'w' },
  },
  relations: { team: teams, friends: { resource: () => users, each: 'b' } },
});

const CHECKS = [
  '@',
  '!',
  'role:admin',
  'role:support',
  'id:%(id)s',
  'id:%(owner)s',
  'target.id == caller.id',
  'target.owner == caller.id',
  "'top':%(level)s",
  "target.level? == 'top'",
  'target.team.lead == caller.id',
  'target.team.boss == caller.id',
];
const OF_WRITES = ["next.role == 'guest'", 'next.role == target.role', 'next.owner == caller.id'];

const CALLERS = product({ id: [undefined, 'u1'], roles: [[], ['admin'], ['support']] });
const OBJECTS = product({
  id: [undefined, 'u1', 'u2'],
  level: [undefined, 'top', 'low'],
  team: [undefined, { lead: 'u1' }],
});
const FILLER = { email: 'e', role: 'member', address: { street: 's', city: 'c' } };
const WHOLE_OBJECTS = OBJECTS.map((object) => ({ ...FILLER, ...object }));

/** What core does with a request. `next` and `target` of a witness give the value that is sent. */
function isAllowed(enforcer, label, { credentials, target, next }) {
  const access = enforcer.for(credentials);
  const [use, path] = label.split(' user.');
  if (use === 'each') return access.read(users, { friends: [target] }).friends.length === 1;
  const stored = { ...FILLER, ...(next && { role: undefined }), ...target };
  const [name, inner] = path.split('.');
  if (use === 'read') {
    const shown = access.read(users, stored);
    return (inner ? shown[name]?.[inner] : shown[name]) !== undefined;
  }
  const fresh = name === 'address' ? { [inner ?? 'city']: 'new' } : 'new';
  try {
    if (use === 'create') {
      const { id, team, level, role } = target;
      // The street and the role have one rule, which may read the role.
      const read = role !== undefined && (inner || name === 'role') ? { level, role } : { level };
      const body = { [name]: fresh, ...read };
      access.write(users, { mode: 'create', stored: { id, team }, body });
    } else {
      const value = next && name === 'role' ? (next.role ?? null) : fresh;
      const role = next && next.role !== stored.role ? { role: next.role ?? null } : {};
      access.write(users, { mode: 'merge', stored, body: { ...role, [name]: value } });
    }
    return true;
  } catch (error) {
    if (error instanceof ForbiddenError) return false;
    throw error;
  }
}

function policies(seed) {
  const { below, one } = chooser(seed);
  const rule = (checks) => {
    const part = () => `${below(4) === 0 ? 'not ' : ''}${one(checks)}`;
    return below(2) ? part() : `${part()} ${one(['and', 'or'])} ${part()}`;
  };
  const make = (name) =>
    below(8) === 0 ? undefined : rule(name === 'w' ? [...CHECKS, ...OF_WRITES] : CHECKS);
  const before = { a: make('a'), b: make('b'), w: make('w') };
  const changed = one(['a', 'b', 'w']);
  return [before, { ...before, [changed]: make(changed) }].map((rules) => ({
    default: '@',
    ...JSON.parse(JSON.stringify(rules)),
  }));
}

const LABELS = matrix(createEnforcer({ rules: {} }), { personas: {}, resources: [users] }).rows.map(
  ({ action }) => action,
);

test('diff says of each property what core does in a read and a write', () => {
  const { one, some } = chooser(SEED);
  const seen = { wider: 0, narrower: 0, both: 0, unknown: 0, same: 0 };
  for (let round = 0; round < 30 * ROUNDS; round += 1) {
    const rules = policies(SEED * 100_003 + round * 7919);
    const [before, after] = rules.map((side) => createEnforcer({ rules: side, logger: quiet }));
    const { changes } = diff(before, after, { resources: [users] });
    for (const label of LABELS) {
      const change = changes.find(({ action }) => action === label);
      const story = JSON.stringify({ label, rules, change });
      const decide = (request) => [before, after].map((side) => isAllowed(side, label, request));
      seen[change?.verdict ?? 'same'] += 1;
      if (change?.gained) expect(decide(change.gained), story).toEqual([false, true]);
      if (change?.lost) expect(decide(change.lost), story).toEqual([true, false]);
      if (change?.verdict === 'unknown' || change?.verdict === 'both') continue;

      const nexts = label === 'write user.role' ? [{ role: 'guest' }, { role: 'x' }] : [undefined];
      const requests = product({ credentials: CALLERS, target: WHOLE_OBJECTS, next: nexts });
      const missed = some(24, 24, () => one(requests)).find((request) => {
        const [was, is] = decide(request);
        return was !== is && !(is ? change?.gained : change?.lost);
      });
      expect(missed, story).toBeUndefined();
    }
  }
  expect(Math.min(seen.wider, seen.narrower, seen.same)).toBeGreaterThan(ROUNDS * 5);
  expect(seen.unknown).toBeLessThan(ROUNDS * 5);
});

test('matrix says of each property what core does in a read and a write', () => {
  const { one, some } = chooser(SEED);
  const personas = { ...CALLERS };
  for (let round = 0; round < 10 * ROUNDS; round += 1) {
    const [rules] = policies(SEED * 100_003 + round * 7919);
    const enforcer = createEnforcer({ rules, logger: quiet });
    const options = { personas, resources: [users], actions: LABELS };
    const general = matrix(enforcer, options).rows;
    for (const target of some(4, 4, () => one(WHOLE_OBJECTS))) {
      matrix(enforcer, { ...options, target }).rows.forEach(({ action, cells }, row) => {
        CALLERS.forEach((credentials, column) => {
          const truth = isAllowed(enforcer, action, { credentials, target }) ? 'allowed' : 'denied';
          const story = JSON.stringify({ action, rules, credentials, target });
          const open = action.startsWith('write') ? ['depends'] : [];
          expect([truth, ...open], story).toContain(cells[column]);
          expect([truth, 'depends'], story).toContain(general[row].cells[column]);
        });
      });
    }
  }
});
