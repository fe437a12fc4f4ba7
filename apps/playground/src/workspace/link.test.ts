import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readLink, writeLink } from './link.js';
import { EMPTY_DRAFT, FIRST_VIEW, normalized, withTexts } from './workspace.js';

const linkOf = (json) => `#v1.${deflateSync(json).toString('base64url')}`;
const workspaceOf = (rules, before = rules) => ({
  draft: withTexts(EMPTY_DRAFT, { rules, personas: 'a: {}' }),
  baseline: withTexts(EMPTY_DRAFT, { rules: before, personas: 'a: {}' }),
  view: { ...FIRST_VIEW, dialect: 'mysql', cell: { row: 'a', persona: 'b' } },
});

it('carries any text, the baseline and the view', async () => {
  const text = fc.string({ unit: 'binary' }).map(normalized);
  const property = fc.asyncProperty(text, text, async (rules, before) => {
    const link = await writeLink(workspaceOf(rules, before));
    expect(link).toMatch(/^#v1\.[\w-]+$/);
    expect(await readLink(link)).toEqual(workspaceOf(rules, before));
  });
  await fc.assert(property, { seed: 1, numRuns: 40 });
});

it('opens a link of format 1, as every later release must', async () => {
  const { draft, baseline, view } = await readLink(
    '#v1.eJyFjNEJwzAMBVcp7zsTaBuleXUNwg6W0haCdi_OAvk7uONObENfATkR_IVPGIfRISgMeYxuFEUucEbUVq6ku3VIjIOZC1Z1Wm28uayY8afyO_2ujQbB862t0JH5B120MIA',
  );
  expect(draft.texts.rules).toBe('get: role:a');
  expect(draft.settings.oslo).toBe(true);
  expect(baseline.texts.rules).toBe('get: role:b');
  expect(view.panel).toBe('changes');
  expect([draft.texts.request, baseline.texts.request]).toEqual(['', '']);
});

it.each(['draft', 'baseline'])('writes format 2 if the %s has a request', async (side) => {
  const plain = workspaceOf('get: context.mfa');
  const workspace = { ...plain, [side]: withTexts(plain[side], { request: 'now: 2026-03-02' }) };
  const link = await writeLink(workspace);
  expect(link).toMatch(/^#v2\./);
  expect(await readLink(link)).toEqual(workspace);
});

it('opens a link of format 2, as every later release must', async () => {
  const { draft, view } = await readLink(
    '#v2.eJwtjVEKgCAQRK-y7Hd0AP86itgUQWmtawXh3VPrb-DNm3l4FDspG3pYcWtsSdKKmniGGnLBV9Rvk-WOWHAkxKrwT4pCBRpSSaDMOZfaueBqY7v1WGtbEEMSh2_EjoPTJfj_pkgvs8Et9w',
  );
  expect(draft.texts).toMatchObject({
    rules: 'get: context.mfa',
    request: 'context: { mfa: true }',
  });
  expect(view).toEqual({ ...FIRST_VIEW, panel: 'resource', readAction: 'get' });
});

it.each([
  [1, { resource: 'target: { closed: 1, resources: 2 }\nresource: { core: [closed] }' }],
  [2, { request: 'context: { body: 1 }' }],
  [3, { resource: 'target: {}\nresources: { a: { core: [] } }' }],
  [3, { resource: '{"target": {}, "resource": {"core": [], "closed": true}}' }],
  [3, { resource: 'target: {}\nresource: { core: [a], properties: { a: false } }' }],
  [3, { request: 'body: { a: 1 }' }],
])('writes format %i for %j', async (format, texts) => {
  for (const side of ['draft', 'baseline']) {
    const plain = workspaceOf('get: "@"');
    const workspace = { ...plain, [side]: withTexts(plain[side], texts) };
    const link = await writeLink(workspace);
    expect(link.slice(0, 4)).toBe(`#v${format}.`);
    expect(await readLink(link)).toEqual(workspace);
  }
});

it('refuses a link that is cut short anywhere', async () => {
  const link = await writeLink(workspaceOf('get: role:admin'));
  for (let length = 4; length < link.length; length += 3) {
    await expect(readLink(link.slice(0, length))).rejects.toThrow('damaged or cut short');
  }
});

it.each([
  ['another fragment', '#top', 'not a link that the playground made'],
  ['a later format', '#v4.abc', 'format 4, and this playground reads formats 1 to 3'],
  ['no base64', '#v1.%%%', 'damaged'],
  ['no JSON', linkOf('{'), 'damaged'],
  ['no draft', linkOf('{}'), 'damaged'],
  ['markup as a text', linkOf('{"draft":{"texts":{"rules":{"type":"img"}}}}'), 'damaged'],
  ['markup as a cell', linkOf('{"draft":{},"view":{"cell":{"row":{"type":"img"}}}}'), 'damaged'],
  [
    'a text that inflates past the bound',
    linkOf(Buffer.alloc(2 ** 24, ' ')),
    'more than a link may',
  ],
  ['too many characters', `#v1.${'A'.repeat(1_000_000)}`, 'more than a link may'],
])('refuses %s', async (_, link, message) => {
  await expect(readLink(link)).rejects.toThrow(message);
});

it('takes only the fields and the choices that it knows', async () => {
  const json = '{"draft":{"texts":{"__proto__":"x","other":"y"}},"view":{"panel":"constructor"}}';
  expect(await readLink(linkOf(json))).toEqual({
    draft: EMPTY_DRAFT,
    baseline: EMPTY_DRAFT,
    view: FIRST_VIEW,
  });
});

it('makes no link that it would refuse', async () => {
  await expect(writeLink(workspaceOf('#'.repeat(2 ** 22)))).rejects.toThrow('more than a link may');
});
