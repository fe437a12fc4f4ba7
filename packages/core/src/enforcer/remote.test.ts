import { once } from 'node:events';
import { createServer } from 'node:http';
import { createServer as createTlsServer } from 'node:https';
import { text } from 'node:stream/consumers';
import { generate } from 'selfsigned';
import { beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { folder, load } from '../../test/folder.js';
import { recordingLogger, section } from '../../test/support.js';
import { createEnforcer, defineResource } from '../index.js';

const REPLIES = {
  '/yes': (response) => response.end('True'),
  '/quoted': (response) => response.end('"True"'),
  '/no': (response) => response.end('False'),
  '/lower': (response) => response.end('true'),
  '/newline': (response) => response.end('True\n'),
  '/failing': (response) => response.writeHead(500).end('True'),
  '/moved': (response) => response.writeHead(307, { location: '/yes' }).end('True'),
  '/long': (response) => response.end('x'.repeat(1025)),
  '/silent': () => undefined,
  '/stalled': (response) => response.write('True'),
  '/cut': (response) =>
    response.writeHead(200, { 'content-length': 10 }).write('True', () => response.destroy()),
  '/reset': (response) => response.destroy(),
};

async function serve(tls?) {
  const requests = [];
  const handle = async (request, response) => {
    requests.push({ url: request.url, headers: request.headers, body: await text(request) });
    (REPLIES[request.url] ?? REPLIES['/yes'])(response);
  };
  const server = (tls ? createTlsServer(tls, handle) : createServer(handle)).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return { requests, origin: `http${tls ? 's' : ''}://127.0.0.1:${server.address().port}` };
}

describe.each([
  ['fetch', async (options) => createEnforcer(options)],
  ["Node's client", load],
])('remote checks through %s', (_, create) => {
  /** In the rule, `~` stands for the server. */
  async function setUp(rule, options = {}) {
    const [{ requests, origin }, logger] = [await serve(), recordingLogger()];
    const rules = { a: rule.replaceAll('~', origin), opposite: 'not rule:a' };
    return { requests, logger, enforcer: await create({ rules, logger, ...options }) };
  }

  it.each([
    ['/yes', true],
    ['/quoted', true],
    ['/no', false],
    ['/lower', false],
    ['/newline', false],
  ])('reads the reply of %s as %j', async (path, allowed) => {
    const { enforcer } = await setUp(`~${path}`);
    expect([await enforcer.canAsync('a', {}), await enforcer.canAsync('opposite', {})]).toEqual([
      allowed,
      !allowed,
    ]);
  });

  it.each([
    ['/failing', /answered 500/],
    ['/moved', /answered 307/],
    ['/long', /1,024 \(limits.remoteReply\)/],
    ['/silent', /limits.remoteTimeout/],
    ['/stalled', /limits.remoteTimeout/],
    ['/cut', /failed/],
    ['/reset', /failed/],
  ])('denies the whole decision for %s, also under not', async (path, reason) => {
    const limits = reason.source.includes('Timeout') ? { remoteTimeout: 100 } : {};
    const { enforcer, logger, requests } = await setUp(`~${path} or ~/yes`, { limits });
    expect(await enforcer.canAsync('a', {})).toBe(false);
    await expect(enforcer.enforceAsync('opposite', {})).rejects.toMatchObject({
      status: 403,
      cause: expect.any(Error),
    });
    expect(logger.lines).toEqual([expect.stringMatching(reason), expect.stringMatching(reason)]);
    expect(requests.map(({ url }) => url)).not.toContain('/yes');
  });

  it('sends the action, the target and the credentials, as a form or as JSON', async () => {
    class Entity {
      get owner() {
        return 7n;
      }
    }
    const credentials = new Map([
      ['roles', new Set(['a&b=c'])],
      ['system_scope', 'all'],
    ]);
    const fields = {
      rule: 'opposite',
      target: { owner: '7' },
      credentials: { roles: ['a&b=c'], system_scope: 'all', system: 'all' },
    };
    const form = await setUp('~/yes');
    await form.enforcer.canAsync('opposite', credentials, new Entity());
    const sent = [...new URLSearchParams(form.requests[0].body)].map(([name, value]) => [
      name,
      JSON.parse(value),
    ]);
    expect(Object.fromEntries(sent)).toEqual(fields);

    const json = await setUp('~/yes', { remote: { contentType: 'application/json' } });
    await json.enforcer.canAsync('opposite', credentials, new Entity());
    expect([json.requests[0].headers['content-type'], JSON.parse(json.requests[0].body)]).toEqual([
      'application/json',
      fields,
    ]);
  });

  it('keeps the text of the target inside its slot', async () => {
    const { enforcer, requests } = await setUp('~/check/%(id)s/x?name=%(id)s');
    for (const id of ['../yes?a=b#c&d', 'é\\ @', '..', '.'])
      await enforcer.canAsync('a', {}, { id });
    expect(await enforcer.canAsync('a', {}, {})).toBe(false);
    expect(await enforcer.canAsync('opposite', {})).toBe(false);
    expect(requests.map(({ url }) => url)).toEqual(
      ['..%2Fyes%3Fa%3Db%23c%26d', '%C3%A9%5C%20%40'].map((id) => `/check/${id}/x?name=${id}`),
    );
  });

  it.each([
    ['~/no or role:x', true, []],
    ['~/yes and role:y', false, []],
    ['(~/failing and role:y) or ~/yes', true, ['/yes']],
    ['~/yes or ~/no', true, ['/yes']],
    ['~/no or ~/no or ~/quoted', true, ['/no', '/quoted']],
  ])('asks no more than it must for %s', async (rule, allowed, asked) => {
    const { enforcer, requests } = await setUp(rule);
    expect(await enforcer.canAsync('a', { roles: ['x'] }, {})).toBe(allowed);
    expect(requests.map(({ url }) => url)).toEqual(asked);
  });

  it('answers `can` if the local checks settle it, and throws if not', async () => {
    const { enforcer, requests } = await setUp('~/yes or role:x');
    expect(enforcer.can('a', { roles: ['x'] })).toBe(true);
    expect(() => enforcer.can('a', {})).toThrow(/canAsync/);
    expect(() => enforcer.enforce('a', {})).toThrow(/enforceAsync/);
    expect(enforcer.for({}).explain('a').allowed).toBe(false);
    expect(requests).toEqual([]);
  });

  it('sends a password in the URL as a header, and keeps it out of the log', async () => {
    const [{ origin, requests }, logger] = [await serve(), recordingLogger()];
    const enforcer = await create({
      rules: { a: `${origin.replace('//', '//user:pa%%24s@')}/failing` },
      logger,
    });
    await enforcer.canAsync('a', {});
    expect(requests[0].headers.authorization).toBe(`Basic ${btoa('user:pa$s')}`);
    expect(logger.lines).toEqual([expect.not.stringContaining('user')]);
  });
});

describe('remote checks over TLS', () => {
  let authority, server, client;
  beforeAll(async () => {
    const make = (name, options) =>
      generate([{ name: 'commonName', value: name }], {
        keyType: 'ec',
        algorithm: 'sha256',
        ...options,
      });
    authority = await make('authority', { extensions: [{ name: 'basicConstraints', cA: true }] });
    const ca = { key: authority.private, cert: authority.cert };
    const extensions = [{ name: 'subjectAltName', altNames: [{ type: 7, ip: '127.0.0.1' }] }];
    [server, client] = [
      await make('server', { ca, extensions }),
      await make('client', { ca, extensions }),
    ];
  });

  it('verifies the server, and shows a client certificate', async () => {
    const { origin } = await serve({
      key: server.private,
      cert: server.cert,
      ca: authority.cert,
      requestCert: true,
    });
    const { path } = folder({
      ca: authority.cert,
      cert: client.cert,
      key: client.private,
      conf: '[oslo_policy]\nremote_ssl_ca_crt_file = ca\nremote_ssl_client_crt_file = cert\nremote_ssl_client_key_file = key',
    });
    const ask = async (options) =>
      (await load({ rules: { a: `${origin}/yes` }, ...options })).canAsync('a', {});
    const [caFile, certFile, keyFile] = ['ca', 'cert', 'key'].map(path);
    expect(await ask({ remote: { caFile, certFile, keyFile } })).toBe(true);
    expect(await ask({ configFile: path('conf') })).toBe(true);
    expect(await ask({ remote: { caFile } })).toBe(false);
    expect(await ask({ remote: { certFile, keyFile } })).toBe(false);
    await expect(ask({ remote: { certFile: caFile, keyFile } })).rejects.toThrow(
      'client certificate',
    );
  });
});

describe('asynchronous custom checks', () => {
  it.each([
    ['an async function', async (match) => match === 'yes'],
    ['a function that returns a promise', (match) => Promise.resolve(match === 'yes')],
  ])('waits for %s', async (_, slow) => {
    const enforcer = createEnforcer({
      rules: { a: 'not slow:no and slow:yes', b: 'slow:no' },
      checks: { slow },
    });
    expect([await enforcer.canAsync('a', {}), await enforcer.for({}).canAsync('b')]).toEqual([
      true,
      false,
    ]);
    expect(() => enforcer.can('a', {})).toThrow(/canAsync/);
  });

  it('denies for a rejection, and leaves none unhandled after `can`', async () => {
    const checks = { slow: () => Promise.reject(new Error('down')) };
    const enforcer = createEnforcer({
      rules: { a: 'not slow:x' },
      checks,
      logger: recordingLogger(),
    });
    expect(() => enforcer.can('a', {})).toThrow(/canAsync/);
    expect(await enforcer.canAsync('a', {})).toBe(false);
  });

  it('decides protections and triggers in readAsync and writeAsync, asking once', async () => {
    const asked = vi.fn();
    const slow = async (match, { target }) => asked(match) ?? target.open;
    const access = createEnforcer({
      rules: { open: 'slow:property', publish: 'not slow:trigger' },
      protections: section('.*', '!', { read: 'open', update: '@' }),
      protectionFormat: 'policies',
      checks: { slow },
    }).for({});
    const resource = defineResource({
      name: 'note',
      core: ['open', 'state'],
      triggers: [{ property: 'state', enforce: 'publish' }],
    });
    const stored = { open: true, a: 1, b: 2 };
    expect(await access.readAsync(resource, stored)).toEqual(stored);
    expect(asked.mock.calls).toEqual([['property']]);
    expect(await access.readAsync(resource, { ...stored, open: false })).toEqual({ open: false });
    expect(
      (await access.writeAsync(resource, { mode: 'merge', stored, body: { a: 2 } })).updated,
    ).toEqual(['a']);
    await expect(
      access.writeAsync(resource, { mode: 'merge', stored, body: { a: 2, state: 'x' } }),
    ).rejects.toMatchObject({ action: 'publish' });
    expect(() => access.read(resource, stored)).toThrow(/readAsync/);
  });
});
