import { describe, expect, it, vi } from 'vitest';
import { recordingLogger, section } from '../../../test/support.js';
import { createPipeline } from '../../http.js';
import { createEnforcer, defineResource } from '../../index.js';

const notes = defineResource({
  name: 'note',
  core: ['id', 'owner', 'tenant_id', 'open'],
  triggers: [{ property: 'open', becomes: true, enforce: 'publish' }],
});
const caller = { user_id: 'u', project_id: 'p', roles: ['member'], token: 'secret' };
const stored = { id: 7, owner: 'p', tenant_id: 'p', x_code: 'secret' };
const OPTIONS = {
  rules: 'edit: role:member and tenant:%(owner)s\ndefault: role:admin',
  protections: section('^x_', 'admin') + section('.*', '@'),
  statements:
    '- { id: own, principal: member, action: "*", condition: [is_owner] }\n- { id: no, principal: member, action: delete, effect: deny }',
};

function listening(options = {}) {
  const [enforcer, events] = [createEnforcer({ ...OPTIONS, ...options }), []];
  enforcer.on('decision', (event) => events.push(event));
  return {
    enforcer,
    events,
    brief: () =>
      events.map(({ kind, action, allowed, rule, properties }) =>
        [kind, action, allowed, rule?.name, ...properties].join(' ').trim(),
      ),
  };
}

/** Sends a request through the pipeline, and gives the status or the filtered body. */
async function send(
  enforcer,
  build,
  { method = 'GET', path = '/notes/7', body = undefined, response = stored, user = caller } = {},
) {
  const binding = {
    credentials: () => user,
    message: () => ({ method, headers: {} }),
    path: () => path,
    params: () => ({}),
    body: () => body,
  };
  try {
    const { filter } = await build(
      createPipeline({ enforcer, logger: recordingLogger() }, binding),
    ).admit({});
    return filter ? await filter(response, { status: 200 }) : response;
  } catch (error) {
    return error.status ?? error;
  }
}
const byRule = (actions, options?) => (pipeline) =>
  pipeline.route({ actions, resource: notes, load: () => stored, options });
const byStatements = (pipeline) =>
  pipeline.statements({
    resources: { notes: { resource: notes, path: '/notes', load: () => [stored] } },
  });

describe('the decision event', () => {
  it('has ids, the version and the rule, and no token or value', () => {
    const { enforcer, events } = listening();
    enforcer.can('edit', caller, stored);
    const rule = { name: 'edit', file: '<rules>', line: 1 };
    expect(events).toEqual([
      {
        kind: 'action',
        action: 'edit',
        allowed: true,
        userId: 'u',
        tenantId: 'p',
        targetId: '7',
        version: enforcer.version,
        rule,
        properties: [],
      },
    ]);
  });

  it('comes for every decision of a busy rule, until the listener goes', () => {
    const [enforcer, listener] = [createEnforcer(OPTIONS), vi.fn()];
    const access = enforcer.for(caller);
    const ask = () =>
      Array.from({ length: 200 }, () => [
        enforcer.can('edit', caller, stored),
        access.enforce('edit', stored),
      ]);
    ask();
    enforcer.on('decision', listener);
    ask();
    enforcer.off('decision', listener);
    ask();
    expect(listener).toHaveBeenCalledTimes(400);
  });

  it('comes once for a decision that waited', async () => {
    const { enforcer, brief } = listening({
      rules: { a: 'slow:x and slow:y' },
      checks: { slow: async () => true },
    });
    await enforcer.canAsync('a', caller);
    expect(await enforcer.for(caller).allowedActions(['b', 'a'])).toEqual(['a']);
    expect(brief()).toEqual(['action a true a', 'view b false', 'view a true a']);
  });

  it('tells each step of a route', async () => {
    const { enforcer, events, brief } = listening();
    await send(enforcer, byRule('other'));
    await send(enforcer, byRule('edit'), {
      method: 'PATCH',
      body: { x_code: 'secret', open: true },
    });
    await send(enforcer, byRule('edit'), { method: 'PATCH', body: { fine: 'secret' } });
    expect(brief()).toEqual([
      'action other false default',
      'action edit true edit',
      'write publish false default x_code open',
      'action edit true edit',
      'write edit true',
    ]);
    expect(JSON.stringify(events)).not.toContain('secret');
  });

  it('comes once for a request under statements', async () => {
    const { enforcer, events, brief } = listening();
    await send(enforcer, byStatements, { path: '/notes', response: [stored, stored] });
    await send(enforcer, byStatements, { method: 'DELETE' });
    await send(enforcer, byStatements, { method: 'PUT', body: { x_code: 1 } });
    await send(enforcer, byStatements, { user: { ...caller, project_id: 'q' } });
    expect(brief()).toEqual([
      'statement read true own',
      'statement delete false no',
      'statement update false own x_code',
      'statement read false own',
    ]);
    expect(events[3]).toMatchObject({ path: '/notes/7', targetId: '7', tenantId: 'q' });
  });

  it('lets no listener change a decision or a refusal', async () => {
    const logger = recordingLogger();
    const { enforcer } = listening({ logger });
    enforcer.on('decision', (event) => {
      event.properties.length = 0;
      throw new Error('oops');
    });
    enforcer.on('decision', () => Promise.reject(new Error('later')));
    expect([enforcer.can('edit', caller, stored), enforcer.can('edit', {}, stored)]).toEqual([
      true,
      false,
    ]);
    expect(() =>
      enforcer.for(caller).write(notes, { mode: 'merge', stored, body: { x_code: 1 } }),
    ).toThrow(expect.objectContaining({ properties: ['x_code'] }));
    await vi.waitFor(() => expect(logger.lines).toHaveLength(6));
  });
});

describe('shadow mode', () => {
  function shadowing(changes, options?, live = {}) {
    const [enforcer, candidate, found] = [
      createEnforcer({ ...OPTIONS, ...live }),
      createEnforcer({ ...OPTIONS, ...changes }),
      [],
    ];
    const stop = enforcer.shadow(candidate, (one) => found.push(one), options);
    return {
      enforcer,
      candidate,
      found,
      stop,
      brief: () =>
        found.map((one) =>
          [one.kind, one.action, one.property ?? [], one.live, one.candidate].flat().join(' '),
        ),
    };
  }

  it('reports only where the candidate decides otherwise, until it is stopped', () => {
    const { enforcer, candidate, found, stop } = shadowing({ rules: { edit: 'role:member' } });
    expect([stored, { id: 8 }].map((target) => enforcer.can('edit', caller, target))).toEqual([
      true,
      false,
    ]);
    stop();
    enforcer.can('edit', caller, {});
    expect(found).toEqual([
      {
        kind: 'action',
        action: 'edit',
        userId: 'u',
        tenantId: 'p',
        targetId: '8',
        live: false,
        candidate: true,
        version: enforcer.version,
        candidateVersion: candidate.version,
      },
    ]);
  });

  it('compares properties, once for a list, and leaves the response alone', async () => {
    const { enforcer, brief } = shadowing({ protections: section('.*', '@') });
    const { x_code, ...shown } = stored;
    const route = byRule('edit', { list: true, target: () => stored });
    expect(await send(enforcer, route, { response: [stored, stored] })).toEqual([shown, shown]);
    expect(await send(enforcer, byRule('edit'), { method: 'PATCH', body: { x_new: 1 } })).toBe(403);
    expect(brief()).toEqual([
      'property read x_code false true',
      'property create x_new false true',
    ]);
  });

  it('compares statements and their lists', async () => {
    const statements = [
      { principal: 'member', action: 'update', effect: 'deny' },
      { principal: 'member', action: '*', resource: { blacklistProperties: ['owner'] } },
    ];
    const { enforcer, brief } = shadowing({ statements });
    expect(await send(enforcer, byStatements)).toMatchObject({ owner: 'p' });
    expect(await send(enforcer, byStatements, { method: 'DELETE' })).toBe(403);
    expect(enforcer.for(caller).grant('update', '/notes/7').allows(stored, {})).toBe(true);
    expect(brief()).toEqual([
      'property read owner true false',
      'statement delete false true',
      'statement update true false',
    ]);
  });

  it("asks no check of its own, borrows the live one's answer, and is unknown otherwise", async () => {
    const [slow, never] = [vi.fn(async () => true), vi.fn(() => true)];
    const changes = {
      rules: {
        same: 'not slow:x',
        remote: 'http://127.0.0.1/never or slow:y',
        other: 'tenant:%(owner)s',
        guard: 'slow:z',
      },
      protections: section('.*', 'guard'),
      protectionFormat: 'policies',
      checks: { slow: never },
    };
    for (const unknown of [false, true]) {
      const { enforcer, brief } = shadowing(
        changes,
        { unknown },
        { rules: { same: 'slow:x' }, checks: { slow } },
      );
      await enforcer.canAsync('same', caller);
      await enforcer.canAsync('remote', caller);
      await send(enforcer, byRule('other'));
      enforcer.for(caller).read(notes, { x_code: 1 });
      const unknowns = [
        'action remote false unknown',
        'action other false unknown',
        'property read x_code false unknown',
      ];
      expect(brief()).toEqual(['action same true false', ...(unknown ? unknowns : [])]);
    }
    expect([slow.mock.calls.length, never.mock.calls.length]).toEqual([2, 0]);
  });

  it('survives a candidate and a listener that throw', () => {
    const logger = recordingLogger();
    const enforcer = createEnforcer({ rules: { a: '@', b: '@' }, logger });
    enforcer.shadow(createEnforcer({ rules: { a: 'True:%(broken)s' } }), () => JSON.parse('{'));
    const target = Object.defineProperty({}, 'broken', { get: () => JSON.parse('') });
    expect([enforcer.can('a', {}, target), enforcer.can('b', {}), logger.lines.length]).toEqual([
      true,
      true,
      2,
    ]);
  });
});
