import { describe, expect, it } from 'vitest';
import { createEnforcer, defineResource } from '../../src/index.js';
import { pipelineFor } from '../../src/pipeline/pipeline.js';
import { recordingLogger, section } from '../support.js';
import { host } from './cases.js';

const caller = { id: 'ann', roles: [] };

function nodesOf(closed) {
  const nodes = defineResource({
    name: 'node',
    core: ['id', 'owner', 'secret', 'phones'],
    closed,
    properties: { secret: 'is_other', 'phones.number': 'is_other' },
    relations: {
      next: { resource: () => nodes, each: 'is_mine' },
      twin: () => nodes,
      children: { resource: () => nodes, each: 'is_mine' },
    },
  });
  return nodes;
}

/** Each way to redact an object. `steps` counts the checks that ran and the properties that were read. */
function setUp({ closed = true, isAsync = false, depth = undefined }) {
  const counter = { steps: 0 };
  const owns = (owner, { credentials }) => ((counter.steps += 1), owner === credentials.id);
  const enforcer = createEnforcer({
    rules: {
      use: '@',
      is_mine: 'owns:%(owner)s',
      is_other: 'not rule:is_mine or target.next.owner? == "bob"',
    },
    checks: { owns: isAsync ? async (...given) => owns(...given) : owns },
    protections: section('^note$', 'is_other') + section('.*', '@'),
    protectionFormat: 'policies',
    logger: recordingLogger(),
    ...(depth && { limits: { depth } }),
  });
  const resource = nodesOf(closed);
  const access = enforcer.for(caller);
  const send = async (body, options) => {
    const route = { actions: 'use', resource, options: { target: () => ({}), ...options } };
    const { filter } = await pipelineFor({ enforcer }, host).route(route).admit({ caller });
    return filter(body, { status: 200 });
  };
  const ways = {
    read: async (stored) => access[isAsync ? 'readAsync' : 'read'](resource, stored),
    response: (stored) => send(stored),
    list: async (stored) => (await send([stored], { list: { each: 'is_mine' } }))[0],
  };
  const counted = (fields) =>
    new Proxy(fields, { get: (target, name) => ((counter.steps += 1), target[name]) });
  let id = 0;
  const node = (fields = {}) =>
    counted({ id: (id += 1), owner: 'ann', secret: 'hidden', note: 'hidden', ...fields });
  return { counter, ways, node, counted, access, resource };
}

const times = (length, make) => Array.from({ length }, make);
const nested = (depth, innermost, wrap) => times(depth, () => 0).reduce(wrap, innermost);
const lengthOf = (node, step) => {
  let length = 0;
  for (let one = step(node); one; one = step(one)) length += 1;
  return length;
};

const SETTINGS = [
  { closed: true, isAsync: false },
  { closed: true, isAsync: true },
  { closed: false, isAsync: false },
  { closed: false, isAsync: true },
];

/** How to build an object of a size, and to find that size in what is sent. */
const SHAPES = {
  'a long list of related objects': [
    (size, { node }) => node({ children: times(size, () => node({ next: node() })) }),
    (sent) => sent.children.length,
  ],
  'a list that toJSON copies': [
    (size, { node, counted }) => {
      const children = times(size, () => node());
      const toJSON = () => ({ id: 0, children: children.map((one) => counted({ ...one })) });
      return node({ children, toJSON });
    },
    (sent) => sent.children.length,
  ],
  'a long list with a guarded path': [
    (size, { node, counted }) =>
      node({ phones: times(size, () => counted({ kind: 'home', number: 'hidden' })) }),
    (sent) => sent.phones.length,
  ],
  'a deep chain': [
    (size, { node }) => nested(size, node(), (next) => node({ next })),
    (sent) => lengthOf(sent, (one) => one.next),
  ],
  'a deep chain of lists': [
    (size, { node }) => nested(size, node(), (child) => node({ children: [child, node()] })),
    (sent) => lengthOf(sent, (one) => one.children?.[0]),
  ],
  'items that share an object': [
    (size, { node }) => {
      const twin = node({ next: node() });
      return node({ children: times(size, () => node({ twin })) });
    },
    (sent) => sent.children.filter((one) => one.twin.next).length,
  ],
};

describe.each(SETTINGS)('the work of redacting, with %j', (setting) => {
  it.each(Object.keys(SHAPES))('grows in line with %s', async (name) => {
    const [build, sizeOf] = SHAPES[name];
    const parts = setUp(setting);
    for (const redact of Object.values(parts.ways)) {
      const steps = [];
      for (const size of [10, 40]) {
        const stored = build(size, parts);
        parts.counter.steps = 0;
        const sent = await redact(stored);
        steps.push(parts.counter.steps);
        expect(sizeOf(sent)).toBe(size);
        expect(JSON.stringify(sent)).not.toContain('hidden');
      }
      expect(steps[0]).toBeGreaterThan(20);
      expect(steps[1]).toBeLessThan(4.2 * steps[0]);
    }
  });

  it('walks an object once, although there are 2 ** 40 ways to it', async () => {
    const { ways, node, counter } = setUp(setting);
    for (const redact of Object.values(ways)) {
      const steps = [];
      for (const depth of [10, 40]) {
        const stored = nested(depth, node(), (next) => node({ next, twin: next }));
        counter.steps = 0;
        expect(lengthOf(await redact(stored), (one) => one.twin)).toBe(depth);
        steps.push(counter.steps);
      }
      expect(steps[1]).toBeLessThan(4.2 * steps[0]);
    }
  });
});

describe.each(SETTINGS)('what cannot be sent, with %j', (setting) => {
  it('is a cycle, which the error spells out', async () => {
    const { ways, node } = setUp(setting);
    const [itself, first] = [node(), node()];
    itself.next = itself;
    first.children = [node(), node({ twin: first })];
    for (const redact of Object.values(ways)) {
      await expect(redact(itself)).rejects.toThrow('holds itself, through node.next,');
      for (const stored of [first, node({ next: first })])
        await expect(redact(stored)).rejects.toThrow('through node.children, node.twin,');
    }
  });

  it('is no cycle that each cuts', async () => {
    const { ways, node } = setUp(setting);
    const stored = node();
    stored.children = [node({ owner: 'eve', twin: stored })];
    for (const redact of Object.values(ways)) expect((await redact(stored)).children).toEqual([]);
  });

  it.each([
    [3, 'next'],
    [3, 'children'],
    // The largest limit that there is, which the stack must hold.
    ...(setting.closed ? [[1000, setting.isAsync ? 'next' : 'children']] : []),
  ])('is a nesting past a limit of %i, through %s', async (depth, name) => {
    const { ways, node } = setUp({ ...setting, depth });
    const wrap = (inner) => node({ [name]: name === 'next' ? inner : [inner] });
    const deepest = nested(depth, node(), wrap);
    for (const redact of Object.values(ways)) {
      expect(lengthOf(await redact(deepest), (one) => [one[name]].flat()[0])).toBe(depth);
      await expect(redact(wrap(deepest))).rejects.toThrow(
        `deeper than the limit of ${depth} (limits.depth), at node.${name}`,
      );
    }
  });

  it.each([100, 1000])('is a guarded list that holds itself, at a limit of %i', async (depth) => {
    const { ways, node } = setUp({ ...setting, depth });
    const phones = [{ number: 'hidden' }];
    phones.push(phones);
    for (const redact of Object.values(ways))
      await expect(redact(node({ phones }))).rejects.toThrow(/nested (too deep|deeper)/);
  });
});

it('checks a write to a guarded list in work that grows in line with it', () => {
  const { access, resource, node, counted, counter } = setUp({});
  const steps = [50, 200].map((size) => {
    const phones = times(size, (_, id) => counted({ id, kind: 'home', number: 'hidden' }));
    const body = { phones: times(size, (_, id) => ({ id, kind: 'work' })) };
    counter.steps = 0;
    const { data } = access.write(resource, { mode: 'replace', stored: node({ phones }), body });
    expect(data.phones).toEqual(body.phones.map((one) => ({ ...one, number: 'hidden' })));
    return counter.steps;
  });
  expect(steps[1]).toBeLessThan(4.2 * steps[0]);
});

it('writes to an object whose relations are a cycle, and leaves them as they are', () => {
  const { access, resource, node } = setUp({});
  const stored = node();
  stored.next = stored;
  for (const [mode, body] of [
    ['merge', { phones: [], next: { id: 9 } }],
    ['replace', { phones: [], next: null }],
    ['patch', [{ op: 'add', path: '/phones', value: [] }]],
  ]) {
    const { data, value } = access.write(resource, { mode, stored, body });
    expect(data).toEqual({ phones: [] });
    expect(value.next).toBe(stored);
  }
});
