import { describe, expect, it } from 'vitest';
import { problemsOf, section } from '../../test/support.js';
import { createEnforcer } from '../index.js';

const OPERATIONS = ['create', 'read', 'update', 'delete'];

/** The first letters of the operations that are allowed. */
function rights(options, credentials, name, target?) {
  const access = createEnforcer(
    typeof options === 'string' ? { protections: options } : options,
  ).for(credentials);
  return OPERATIONS.map((one) => (access.canProperty(one, name, target) ? one[0] : '')).join('');
}
const as = (...roles) => ({ roles });

describe('protections that name roles', () => {
  it('lets the first section that matches decide alone, and denies without one', () => {
    const file = section('^x_secret', 'admin') + section('x_', '@');
    expect(rights(file, as(), 'x_secret_1')).toBe('');
    expect(rights(file, as(), 'my_x_secret')).toBe('crud');
    expect(rights(file, as('admin'), 'other')).toBe('');
  });

  it('protects nothing without a file, or without sections', () => {
    expect(rights({}, as(), 'a')).toBe('crud');
    expect(rights('# none', as(), 'a')).toBe('crud');
    expect(createEnforcer({ protections: '' }).warnings).toMatchObject([{ code: 'no-sections' }]);
  });

  it('needs read for update and delete', () => {
    expect(rights(section('a', '@', { read: 'admin' }), as(), 'a')).toBe('c');
  });

  it('ignores the case of roles, and counts service roles', () => {
    const file = section('a', 'Admin, BILLING');
    expect(rights(file, as('billing'), 'a')).toBe('crud');
    expect(rights(file, { roles: [], service_roles: ['ADMIN'] }, 'a')).toBe('crud');
    expect(createEnforcer({ rules: { a: 'role:x' } }).can('a', { service_roles: ['x'] })).toBe(
      false,
    );
  });

  it('lets "!" win over a role, and disables an empty operation with a warning', () => {
    const protections = section('a', 'admin', { create: 'admin, !', delete: '' });
    expect(rights(protections, as('admin'), 'a')).toBe('ru');
    expect(createEnforcer({ protections }).warnings).toMatchObject([
      { code: 'empty-operation', line: 5 },
    ]);
  });

  it('reads INI as configparser does', () => {
    const file = [
      '; a comment',
      '[^x_[a-z]+$]',
      'CREATE: admin,',
      '  # between',
      '  billing',
      'Read=%(staff)s',
      '[DEFAULT]',
      'staff = billing, 100%%',
      'read = !',
      'update = billing',
      'delete = !',
    ].join('\r\n');
    expect(rights(file, as('billing'), 'x_code')).toBe('cru');
    expect(rights(file, as('100%'), 'x_code')).toBe('r');
    expect(createEnforcer({ protections: file }).warnings).toEqual([]);
  });

  it('warns of a comment after a value, which is part of the role', () => {
    const protections = section('a', '!', { read: 'admin # only' });
    expect(rights(protections, as('admin'), 'a')).toBe('');
    expect(createEnforcer({ protections }).warnings).toMatchObject([{ code: 'doubtful-role' }]);
  });

  it('refuses to match a name past the limit', () => {
    const access = createEnforcer({ protections: section('.', '@') }).for({});
    expect(access.canProperty('read', '😀'.repeat(255))).toBe(true);
    expect(() => access.canProperty('read', 'a'.repeat(256))).toThrow('255 (limits.nameLength)');
    expect(() => access.canProperty('write', 'a')).toThrow(TypeError);
  });

  it.each([
    [section('(', 'a'), 'invalid-pattern', 1],
    [section('a', 'x') + section('a', 'y'), 'duplicate-section', 6],
    [`${section('a', 'x')}READ = y`, 'duplicate-key', 6],
    ['[a]\ncreate = x\nread = x\nupdate = x', 'missing-operation', 1],
    [section('a', 'x').replace('delete', 'delte'), 'unknown-operation', 5],
    [`${section('DEFAULT', '@')}[a]\nraed = admin`, 'unknown-operation', 7],
    [`${section('DEFAULT', '@')}[a]\nwrite = admin`, 'unknown-operation', 7],
    [section('a', 'x', { read: '@, !' }), 'everyone-and-no-one', 3],
    [section('a', 'x', { read: '%(nobody)s' }), 'invalid-value', 3],
    [section('a', 'x', { read: '%(read)s' }), 'invalid-value', 3],
    [section('a', 'x', { read: '“admin”' }), 'curly-quote', 3],
    [section('^x_\u200bsecret', 'x'), 'invisible-character', 1],
    [`read = x\n${section('a', 'x')}`, 'syntax', 1],
  ])('refuses %j as %s', (protections, code, line) => {
    expect(problemsOf({ protections })).toMatchObject([{ code, line }]);
  });
});

describe('protections that name rules', () => {
  const options = (protections) => ({
    rules: {
      admin: 'role:admin',
      owner: 'tenant:%(owner)s',
      open: 'not True:%(locked)s',
      default: '',
    },
    protections,
    protectionFormat: 'policies',
  });

  it('gives the rule the resource as its target', () => {
    const policy = options(section('a', 'owner', { read: '@', delete: '!' }));
    expect(rights(policy, { project_id: 'p' }, 'a', { owner: 'p' })).toBe('cru');
    expect(rights(policy, { project_id: 'p' }, 'a', { owner: 'q' })).toBe('r');
    expect(rights(options(section('a', 'open')), {}, 'a')).toBe('');
  });

  it('counts service roles', () => {
    expect(rights(options(section('a', 'admin')), { service_roles: ['admin'] }, 'a')).toBe('crud');
  });

  it.each([
    ['admin,owner', 'several-rules'],
    ['admin or owner', 'several-rules'],
    ['admn', 'unknown-rule'],
  ])('refuses %j', (read, code) => {
    expect(problemsOf(options(section('a', 'admin', { read })))).toMatchObject([
      { code, line: 3, column: 8 },
    ]);
  });
});
