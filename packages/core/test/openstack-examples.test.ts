// The examples in OpenStack's documents on policies, targets and property protections.
import { describe, expect, it } from 'vitest';
import { createEnforcer, defineResource } from '../src/index.js';
import { ask, problemsOf, section } from './support.js';

const as = (...roles) => ({ roles });
/** Whether each of some callers is allowed. */
const who = (rules, action, callers, target?) =>
  callers.map((caller) => createEnforcer({ rules }).can(action, caller, target));

describe("Glance's policies", () => {
  it('limits an action to a list of roles', () => {
    const rules = '{ "delete_subject": ["role:admin", "role:superuser"] }';
    expect(who(rules, 'delete_subject', [as('admin'), as('superuser'), as('member')])).toEqual([
      true,
      true,
      false,
    ]);
  });

  it.each(['tenant', 'owner'])("compares the caller's %s with the subject's owner", (name) => {
    expect(
      who({ a: `${name}:%(owner)s` }, 'a', [{ tenant: 'p' }, { tenant: 'q' }], { owner: 'p' }),
    ).toEqual([true, false]);
  });

  it.each([
    ['True', true, false],
    ['False', false, true],
    ['"a string"', 'a string', 'another'],
  ])('takes %s on the left', (left, yes, no) => {
    expect([yes, no].map((is_public) => ask(`${left}:%(is_public)s`, {}, { is_public }))).toEqual([
      true,
      false,
    ]);
  });

  it('combines ownership and protection', () => {
    const rules = {
      not_protected: 'False:%(protected)s',
      is_owner: 'tenant:%(owner)s',
      is_owner_or_admin: 'rule:is_owner or role:admin',
      not_protected_and_is_owner: 'rule:not_protected and rule:is_owner',
      get_subject: 'rule:is_owner_or_admin',
      delete_subject: 'rule:not_protected_and_is_owner',
      add_member: 'rule:not_protected_and_is_owner',
    };
    const callers = [{ tenant: 'p' }, as('admin'), { tenant: 'q' }];
    expect(who(rules, 'get_subject', callers, { owner: 'p', protected: true })).toEqual([
      true,
      true,
      false,
    ]);
    for (const action of ['delete_subject', 'add_member']) {
      expect(who(rules, action, callers, { owner: 'p', protected: false })).toEqual([
        true,
        false,
        false,
      ]);
      expect(who(rules, action, callers, { owner: 'p', protected: true })).toEqual([
        false,
        false,
        false,
      ]);
    }
  });

  it('opens everything with an empty default', () => {
    expect(who('{ "default": "" }', 'delete_subject', [{}])).toEqual([true]);
  });

  it('keeps changes to admins', () => {
    const changes = ['add_subject', 'modify_subject', 'delete_subject'];
    const rules = {
      default: '',
      ...Object.fromEntries(changes.map((name) => [name, 'role:admin'])),
    };
    for (const action of changes)
      expect(who(rules, action, [as('admin'), as('member')])).toEqual([true, false]);
    expect(who(rules, 'get_subject', [as('member')])).toEqual([true]);
  });
});

describe("Glance's targets", () => {
  it('tells the operator of the rule without a colon, which could never pass', () => {
    const rules = { tenant_is_owner: 'tenant%(owner)s', delete_image: 'rule:tenant_is_owner' };
    expect(problemsOf({ rules })).toMatchObject([
      { line: 1, hint: 'Did you mean tenant:%(owner)s?' },
    ]);
  });

  it('needs the image as the target, its extra properties included', () => {
    const images = defineResource({ name: 'image', core: ['owner', 'protected'], meta: 'extra' });
    const rules = {
      not_protected: 'False:%(protected)s',
      is_owner: 'tenant:%(owner)s',
      not_protected_and_is_owner: 'rule:not_protected and rule:is_owner',
      delete_image: 'rule:not_protected_and_is_owner',
      boot_image: "'linux':%(os)s",
    };
    const image = images.target({ owner: 'p', protected: false, extra: { os: 'linux' } });
    expect(who(rules, 'delete_image', [{ tenant: 'p' }, { tenant: 'q' }], image)).toEqual([
      true,
      false,
    ]);
    expect(who(rules, 'delete_image', [{ tenant: 'p' }], {})).toEqual([false]);
    expect(who(rules, 'boot_image', [{}], image)).toEqual([true]);
  });
});

describe('the manual for policy.json', () => {
  it.each(['""', '[]', '"@"'])('lets anyone list instances with %s', (rule) => {
    expect(who(`{ "compute:get_all" : ${rule} }`, 'compute:get_all', [{}])).toEqual([true]);
  });

  it('lets no one shelve an instance', () => {
    expect(who('"compute:shelve": "!"', 'compute:shelve', [as('admin')])).toEqual([false]);
  });

  it('lets only admins create users', () => {
    const rules = '"identity:create_user" : "role:admin"';
    expect(who(rules, 'identity:create_user', [as('admin'), as('member')])).toEqual([true, false]);
  });

  it.each(['not role:heat_stack_user', 'rule:deny_stack_user'])(
    'keeps a role out with %s',
    (rule) => {
      const rules = { deny_stack_user: 'not role:heat_stack_user', 'stacks:create': rule };
      expect(who(rules, 'stacks:create', [as('member'), as('member', 'heat_stack_user')])).toEqual([
        true,
        false,
      ]);
    },
  );

  it.each(['project_id:%(project_id)s', 'project_id : %(project_id)s'])(
    'lets the owner start a server with %s',
    (start) => {
      expect(
        who({ start }, 'start', [{ project_id: 'p' }, { project_id: 'q' }], { project_id: 'p' }),
      ).toEqual([true, false]);
    },
  );

  const aliases = `
    "admin_required": "role:admin or is_admin:1",
    "owner" : "user_id:%(user_id)s",
    "admin_or_owner": "rule:admin_required or rule:owner",`;
  const callers = [
    as('admin'),
    { is_admin: true },
    { user_id: 'u' },
    { user_id: 'v', is_admin: false },
  ];

  it('lets admins, the admin token and the owner change a password', () => {
    const rules = `{${aliases} "identity:change_password": "rule:admin_or_owner"}`;
    expect(who(rules, 'identity:change_password', callers, { user_id: 'u' })).toEqual([
      true,
      true,
      true,
      false,
    ]);
  });

  it.each([
    '"rule:admin_required or\n     (rule:owner and user_id:%(target.credential.user_id)s)"',
    '[["rule:admin_required"],\n  ["rule:owner", "user_id:%(target.credential.user_id)s"]]',
  ])('guards an EC2 credential with %s', (rule) => {
    const rules = `{${aliases} "ec2": ${rule}}`;
    const of = (user_id) => ({ user_id: 'u', target: { credential: { user_id } } });
    expect(who(rules, 'ec2', callers, of('u'))).toEqual([true, true, true, false]);
    expect(who(rules, 'ec2', callers, of('v'))).toEqual([true, true, false, false]);
  });

  it('points to the line of the list example as printed, which lacks a quote', () => {
    const rules = `{${aliases}\n"ec2": [ [ "rule:admin_required ],\n  [ "rule:owner", "user_id:%(target.credential.user_id)s)" ] ]}`;
    expect(problemsOf({ rules })[0]).toMatchObject({
      code: 'syntax',
      line: 5,
      hint: expect.stringContaining('missing quote'),
    });
  });

  it('warns of its stray parenthesis', () => {
    const rules = { ec2: [['user_id:%(target.credential.user_id)s)']] };
    expect(createEnforcer({ rules }).warnings).toMatchObject([{ code: 'doubtful-check' }]);
  });

  it('takes strings, numbers, true and false as constants', () => {
    const rule = "'a':%(text)s and 2:%(number)s and true:%(yes)s and false:%(no)s and domain_id:d";
    expect(ask(rule, { domain_id: 'd' }, { text: 'a', number: 2, yes: true, no: false })).toBe(
      true,
    );
  });
});

describe("Glance's property protections", () => {
  const everything = (options, caller, name) =>
    ['create', 'read', 'update', 'delete'].map((one) =>
      createEnforcer(options).for(caller).canProperty(one, name),
    );
  const [all, none] = [Array(4).fill(true), Array(4).fill(false)];
  const billing = section('^x_billing_code_.*', 'admin,billing', { read: 'admin, billing' });

  it.each([
    { protections: section('.*', 'admin') },
    {
      protections: section('.*', 'context_is_admin'),
      protectionFormat: 'policies',
      rules: { context_is_admin: 'role:admin' },
    },
  ])('keeps every property to admins', (options) => {
    expect(everything(options, as('admin'), 'any')).toEqual(all);
    expect(everything(options, as('member'), 'any')).toEqual(none);
  });

  it('shares billing codes with the billing role', () => {
    const options = { protections: billing + section('.*', 'admin') };
    expect(everything(options, as('billing'), 'x_billing_code_1')).toEqual(all);
    expect(everything(options, as('billing'), 'other')).toEqual(none);
    expect(everything(options, as('admin'), 'other')).toEqual(all);
    expect(everything(options, as('member'), 'x_billing_code_1')).toEqual(none);
  });

  it('ignores the sections after a catch-all', () => {
    expect(
      everything(
        { protections: section('.*', 'admin') + billing },
        as('billing'),
        'x_billing_code_1',
      ),
    ).toEqual(none);
  });

  it('honours protections in a purge', () => {
    const access = createEnforcer({ protections: billing + section('.*', 'admin') }).for(
      as('billing'),
    );
    const images = defineResource({ name: 'image', core: [], meta: 'properties' });
    const stored = { properties: { x_billing_code_1: 'a', other: 'b' } };
    expect(access.write(images, { mode: 'replace', stored, body: {} }).value).toEqual({
      properties: { other: 'b' },
    });
    expect(() =>
      access.write(images, { mode: 'replace', stored, body: { properties: { other: 'c' } } }),
    ).toThrow('"other"');
  });
});
