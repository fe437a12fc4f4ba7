import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { createEnforcer, defineResource, PolicyError, RequestError } from '../src/index.js';
import { readFlatMap } from '../src/source/flat.js';
import { Source } from '../src/source/source.js';
import { credentials, READABLE, rule, soup, target, UNREADABLE } from './arbitraries.js';
import { recordingLogger, section, SEED } from './support.js';

const check = (property, numRuns = 1500) => fc.assert(property, { seed: SEED, numRuns });
const compat = fc.constantFrom(undefined, 'oslo');

const RULE = [
  '(',
  ')',
  ' ',
  ' and ',
  ' or ',
  'not ',
  ':',
  ' : ',
  'role:',
  'rule:a',
  'http://',
  'a',
  '.',
  '%',
  '%(x)s',
  '%(',
  "'",
  '"',
  '\\',
  '1',
  'e',
  '@',
  '!',
  '[',
  '0x',
];
const YAML = [
  'a',
  'b: ',
  '"a": ',
  ': ',
  ':',
  '\n',
  '\n  ',
  '- ',
  '{',
  '}',
  '[',
  ']',
  ', ',
  '"',
  "'",
  '"@"',
  ' #',
  '&x ',
  '*x',
  '<<: ',
  '!',
  '? ',
  '|',
  '---\n',
  '\t',
  'name: ',
  'rule: ',
];
const INI = [
  '[',
  ']',
  '[a]\n',
  '[DEFAULT]\n',
  '\n',
  ' ',
  'read',
  'create = ',
  '=',
  ':',
  '@',
  '!',
  ',',
  '%(read)s',
  '%',
  '(',
  '(?',
  '\\',
  '*',
  '{',
  '#',
  section('b', '@'),
];

describe('loading', () => {
  it.each([
    ['a rule', soup(RULE).map((a) => ({ rules: { a } }))],
    ['a rule of any JSON', fc.jsonValue().map((a) => ({ rules: { a } }))],
    ['a policy file', soup(YAML).map((rules) => ({ rules }))],
    ['a defaults file', soup(YAML).map((defaults) => ({ defaults }))],
    ['a protections file', soup(INI).map((protections) => ({ protections }))],
  ])('throws only PolicyError for %s, and what loads can be asked', (_, sources) => {
    check(
      fc.property(sources, compat, (options, compat) => {
        let access;
        try {
          access = createEnforcer({ ...options, compat }).for({ roles: ['a'] });
        } catch (error) {
          if (!(error instanceof PolicyError)) throw error;
          for (const { line, column, hint } of error.diagnostics)
            expect(line > 0 && column > 0 && hint !== '').toBe(true);
          return;
        }
        expect(access.explain('a', { x: 1 }).allowed).toBeTypeOf('boolean');
        expect(access.canProperty('read', 'b')).toBeTypeOf('boolean');
      }),
    );
  });

  it('reads a flat file as the YAML library does', () => {
    const scalar = fc.oneof(
      fc.constantFrom(
        'a',
        '"a"',
        "'a'",
        "'a''b'",
        '"a\\tb"',
        '"a\n  b"',
        'a b',
        'a:b',
        '(a)',
        '""',
      ),
      soup(YAML).map((text) => text.slice(0, 4)),
    );
    const entry = fc
      .tuple(
        scalar,
        fc.constantFrom(': ', ' : ', ':', ':\t'),
        scalar,
        fc.constantFrom('', ' ', ' # c', '#c'),
      )
      .map((parts) => parts.join(''));
    const file = fc
      .tuple(fc.array(entry, { minLength: 1, maxLength: 3 }), fc.boolean())
      .map(([entries, braces]) => (braces ? `{${entries.join(',\n')}\n}` : entries.join('\n')));
    let compared = 0;
    check(
      fc.property(file, (text) => {
        const source = new Source('file', text);
        const flat = readFlatMap(source, Infinity);
        // Unlike oslo.policy, the library wants a string's later lines, and some comments, indented.
        if (!flat || /^\{[^]*\n#/.test(source.text)) return;
        if (
          flat.entries.some(({ value }) => /\n\S/.test(source.text.slice(value.start, value.end)))
        )
          return;
        compared += 1;
        const read = Object.fromEntries(
          flat.entries.map(({ key, value }) => [key.text, value.text]),
        );
        expect(read).toEqual(parse(source.text, { schema: 'failsafe', uniqueKeys: false }));
      }),
      6000,
    );
    expect(compared).toBeGreaterThan(200);
  });
});

describe('deciding', () => {
  const checks = { odd: (match) => (match === '0' ? 'broken' : match === 'p') };
  const policy = fc.tuple(rule, rule, compat).map(([a, shared, compat]) =>
    createEnforcer({
      rules: { a, shared: shared.replaceAll('rule:shared', '@') },
      checks,
      compat,
      logger: recordingLogger(),
    }),
  );

  it('explains as it decides', () => {
    const seen = new Set();
    check(
      fc.property(policy, credentials, target, (enforcer, caller, object) => {
        const { allowed, tree } = enforcer.for(caller).explain('a', object);
        seen.add(tree.result);
        expect(allowed).toBe(enforcer.can('a', caller, object));
      }),
    );
    expect(seen).toEqual(new Set(['pass', 'fail', 'unknown', 'error']));
  });

  it('allows with a value that it cannot read only if any other value would do', () => {
    const readable = fc.constantFrom(...READABLE.filter((value) => value !== null));
    let allowed = 0;
    check(
      fc.property(
        rule,
        credentials,
        target,
        fc.constantFrom('x', 'owner', 'flag'),
        fc.constantFrom(...UNREADABLE),
        readable,
        (a, caller, object, name, unreadable, other) => {
          const options = { checks: { odd: (match) => match === 'p' }, logger: recordingLogger() };
          const access = createEnforcer({ rules: { a, shared: '@' }, ...options }).for(caller);
          if (!access.can('a', { ...object, [name]: unreadable })) return;
          allowed += 1;
          expect(access.can('a', { ...object, [name]: other })).toBe(true);
        },
      ),
    );
    expect(allowed).toBeGreaterThan(300);
  });

  it('never grants for `role`, and lets no `not` pass over it', () => {
    check(
      fc.property(rule, fc.subarray(['a', 'B', 'p']), target, (a, role, object) => {
        const options = { checks: { odd: (match) => match === 'p' }, logger: recordingLogger() };
        const enforcer = createEnforcer({ rules: { a, shared: '@' }, ...options });
        if (!enforcer.can('a', { role }, object)) return;
        expect([{}, { roles: role }].map((one) => enforcer.can('a', one, object))).toEqual([
          true,
          true,
        ]);
      }),
    );
  });

  it('logs and explains every decision that a value leaves unknown', () => {
    const leavesOf = (node) => (node.children.length > 0 ? node.children.flatMap(leavesOf) : node);
    let unknown = 0;
    check(
      fc.property(rule, credentials, target, (a, caller, object = {}) => {
        const logger = recordingLogger();
        const options = { rules: { a, shared: '@' }, checks: { odd: () => true }, logger };
        const access = createEnforcer(options).for(caller);
        access.can('a', object);
        const { tree } = access.explain('a', object);
        if (tree.result !== 'unknown') return;
        unknown += 1;
        expect(logger.lines).not.toEqual([]);
        for (const { result, detail } of leavesOf(tree))
          if (result === 'unknown' && !detail.endsWith('not asked'))
            expect(detail).toContain('unknown since');
      }),
    );
    expect(unknown).toBeGreaterThan(100);
  });

  it('refuses before loading only what no target could allow', () => {
    check(
      fc.property(policy, credentials, target, (enforcer, caller, object) => {
        expect(
          enforcer.can('a', caller, object) && enforcer.for(caller).isDeniedForEveryTarget('a'),
        ).toBe(false);
      }),
    );
  });
});

describe.each([undefined, 'properties'])('writing, with meta under %s', (meta) => {
  // A property's name spells the operations that are allowed on it: p_cr, p_rud and so on.
  const grants = Array.from({ length: 16 }, (_, bits) =>
    [...'crud'].filter((_, at) => bits & (1 << at)).join(''),
  );
  const protections = grants.map((grant) => {
    const operations = ['create', 'read', 'update', 'delete'].map((one) => [
      one,
      grant.includes(one[0]) ? '@' : '!',
    ]);
    return section(`^p_${grant}$`, '!', Object.fromEntries(operations));
  });
  const access = createEnforcer({ protections: protections.join('') }).for({});
  const resource = defineResource({ name: 'thing', core: ['id', 'name'], readOnly: ['id'], meta });
  const wrap = (properties) => (meta ? { [meta]: properties } : properties);
  const unwrap = ({ id, name, ...rest }) => (meta ? (rest[meta] ?? {}) : rest);
  const may = (name, letters) => [...letters].every((letter) => name.slice(2).includes(letter));

  const name = fc.oneof(
    fc.constantFrom('p_crud', 'p_cru', 'p_r'),
    fc.constantFrom(...grants.map((grant) => `p_${grant}`)),
  );
  const value = fc.constantFrom('a', '', 0, false, null, { k: 1 }, { k: null }, [1]);
  const properties = (maxKeys) => fc.dictionary(name, value, { maxKeys, noNullPrototype: true });
  const prefix = meta ? `/${meta}` : '';
  const pointer = fc.oneof(
    {
      weight: 6,
      arbitrary: fc
        .tuple(name, fc.constantFrom('', '', '/k', '/0'))
        .map((parts) => `${prefix}/${parts.join('')}`),
    },
    fc.constantFrom('', prefix, '/id', '/name'),
  );
  const operation = fc.record({
    op: fc.constantFrom('add', 'add', 'remove', 'replace', 'move', 'copy', 'test'),
    path: pointer,
    from: pointer,
    value: fc.oneof(value, properties(2)),
  });
  const request = fc.oneof(
    fc.record({
      mode: fc.constantFrom('create', 'merge', 'replace'),
      body: fc.option(properties(2), { freq: 20 }).map(wrap),
    }),
    fc.record({
      mode: fc.constant('patch'),
      body: fc.array(operation, { minLength: 1, maxLength: 2 }),
    }),
  );
  const attempt = (write) => {
    try {
      return access.write(resource, write);
    } catch (error) {
      if (!(error instanceof RequestError)) throw error;
      return { error };
    }
  };

  it('never changes or loses a property that the caller may not touch', () => {
    const accepted = new Set();
    check(
      fc.property(properties(8), request, (held, { mode, body }) => {
        const stored = mode === 'create' ? undefined : { id: 1, name: 'n', ...wrap(held) };
        const untouched = structuredClone({ stored, body });
        const { value: result } = attempt({ mode, stored, body });
        expect({ stored, body }).toEqual(untouched);
        if (!result) return;
        accepted.add(mode);
        expect(result.id).toBe(stored?.id);
        const [before, after] = [unwrap(stored ?? {}), unwrap(result)];
        for (const key of Object.keys({ ...before, ...after })) {
          if (JSON.stringify(before[key]) === JSON.stringify(after[key])) continue;
          const needs = !(key in before) ? 'c' : key in after ? 'ru' : 'rd';
          expect(may(key, needs), `${mode} of ${key}`).toBe(true);
        }
      }),
      4000,
    );
    expect(accepted.size).toBe(4);
  });

  it('answers the same whatever the hidden values are', () => {
    check(
      fc.property(properties(8), request, (held, { mode, body }) => {
        const other = Object.fromEntries(
          Object.entries(held).map(([key, one]) => [key, may(key, 'r') ? one : 'secret']),
        );
        const [one, two] = [held, other].map((values) => {
          const { value: result, error } = attempt({
            mode,
            stored: { id: 1, ...wrap(values) },
            body,
          });
          return result ? access.read(resource, result) : error.message;
        });
        expect(one).toEqual(two);
      }),
      3000,
    );
  });
});
