import { generateKeyPairSync } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createEnforcer } from '@bylaw/core';
import { PolicyEnforcer } from '@bylaw/core/internal';
import { describe, expect, it } from 'vitest';
import { serviceOf } from '../src/content.js';
import { privateKeyOf, publicKeysOf } from '../src/keys.js';
import { Ledger } from '../src/ledger.js';
import { nextVersion } from '../src/order.js';
import { bundleText, keyPair, lets, only } from './support.js';

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));
const { publicKey, privateKey } = keyPair();

function open(text, keys = [], options = {}) {
  const ledger = new Ledger('app', keys, serviceOf(options));
  ledger.offer(Buffer.from(text));
  return new PolicyEnforcer(ledger.current.policy);
}

describe('a bundle', () => {
  it('of format 1 opens', () => {
    const enforcer = open(fixture('bundle-v1.json'), publicKeysOf(fixture('public.pem'), 'key'));
    expect([lets(enforcer, 'rédacteur'), lets(enforcer, 'guest')]).toEqual([true, false]);
    expect(lets(enforcer, 'reader', 'list')).toBe(true);
    const admin = enforcer.for({ roles: ['admin'] });
    expect(admin.canProperty('update', 'x_code')).toBe(true);
    expect(admin.grant('read', '/networks')).toBeDefined();
  });

  it('means what its sources mean, settings included', () => {
    const sources = {
      rules: { other: '@' },
      defaultRule: 'other',
      compat: 'oslo',
      enforceScope: false,
    };
    expect(open(bundleText(sources)).version).toBe(createEnforcer(sources).version);
  });

  it('is refused, or means the same, after a change to any byte', () => {
    const bytes = Buffer.from(bundleText(only('a'), { privateKey }));
    const opened = [...bytes.keys()].filter((at) => {
      try {
        return open(Buffer.from(bytes.with(at, bytes[at] ^ 1)), [publicKey]);
      } catch (error) {
        expect(error.name).toBe('FleetError');
        return false;
      }
    });
    // The last characters of base64 hold bits that are no part of the signature.
    const padding = bytes.indexOf('==');
    expect(opened.filter((at) => Math.abs(at - padding) > 1)).toEqual([]);
  });

  it.each([
    ['is not signed', bundleText(only('a'))],
    ['not signed by a trusted key', bundleText(only('a'), keyPair())],
    ['published for "other"', bundleText(only('a'), { privateKey, name: 'other' })],
    ['has format 2', '{"format":2}'],
    ['fields are not those', 'null'],
  ])('is refused with "%s"', (message, text) => {
    expect(() => open(text, [publicKey])).toThrow(message);
  });

  it('needs the custom checks that it uses, and no others', () => {
    const checks = { plan: () => true, unused: () => true };
    const text = bundleText({ rules: { read: 'not plan:free' } }, { checks });
    expect(() => open(text)).toThrow('were not given: plan.');
    expect(lets(open(text, [], { checks: { plan: checks.plan } }), 'a')).toBe(false);
  });

  it("lays its defaults over the service's own", () => {
    const published = [
      { name: 'read', rule: 'role:b' },
      { name: 'default', rule: '@' },
    ];
    const text = bundleText({ defaults: published });
    const defaults = [
      { name: 'read', rule: 'role:a' },
      { name: 'added', rule: 'rule:read', deprecated: { rule: '@' } },
      {
        name: 'scoped',
        rule: '@',
        scopeTypes: ['system'],
        operations: [{ method: 'GET', path: '/' }],
      },
    ];
    const enforcer = open(text, [], { defaults });
    const answers = (role) => defaults.map(({ name }) => lets(enforcer, role, name));
    expect([answers('a'), answers('b')]).toEqual([
      [false, false, false],
      [true, true, false],
    ]);
    expect(() => open(text, [], { defaults: '- name: x\n  rule: !role:a' })).toThrow(
      'The policy has',
    );
    expect(() => open(text, [], { defaults: [{ name: 'x', rule: 'rule:y' }] })).toThrow(
      'unknown rule',
    );
  });
});

describe('the next version', () => {
  const [now, hour] = [1.8e12, 3.6e6];
  it.each([
    ["is Redis's time, with a slow publisher", { local: now - 20 * hour }, now],
    ["is Redis's time, with a fast publisher", { local: now + 9000 * hour }, now],
    ['passes what followers run', { claimed: [now + hour, 7] }, now + hour + 1],
    ['passes a verified live version', { verified: now * 2 }, now * 2 + 1],
    ['ignores a claim from the far future', { claimed: [now * 2] }, now],
  ])('%s', (_, evidence, version) => {
    expect(nextVersion({ redis: now, local: now, claimed: [], ...evidence })).toBe(version);
  });

  it('is refused if Redis is far ahead', () => {
    expect(() => nextVersion({ redis: now * 2, local: now, claimed: [] })).toThrow('clock');
  });
});

describe('a key', () => {
  const pem = publicKey.export({ type: 'spki', format: 'pem' });
  it.each([
    pem,
    Buffer.from(`\ufeff${pem.replaceAll('\n', '\r\n')}`, 'utf16le'),
    pem.replaceAll('\n', '\\n'),
    pem.replaceAll('\n', ' '),
  ])('is read however it was saved (%#)', (given) => {
    expect(publicKeysOf(given, 'key').map((key) => key.equals(publicKey))).toEqual([true]);
  });

  it('can share its file, but must be whole and of the right kind', () => {
    expect(publicKeysOf(pem + pem, 'key')).toHaveLength(2);
    expect(() => publicKeysOf(pem + pem.slice(0, 50), 'key')).toThrow('PEM');
    expect(() => publicKeysOf('', 'key')).toThrow('PEM');
    expect(() => publicKeysOf(privateKey, 'key')).toThrow('holds a private key');
    expect(() => privateKeyOf(pem, 'key')).toThrow('one private key');
    expect(() => publicKeysOf(generateKeyPairSync('x25519').publicKey, 'key')).toThrow('Ed25519');
  });
});
