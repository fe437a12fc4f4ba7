import type { Change } from '@bylaw/core';
import { describe, expect, it } from 'vitest';
import { core, load, nestedSubjects, owner, SECRET, stranger, subjects } from '../fixture.js';
import type { Harness, RouteSpec } from '../harness.js';
import { done, serve } from '../serve.js';

const PATCH = 'application/json-patch+json';
const FORM = 'application/x-www-form-urlencoded';

const properties = Object.freeze({ os: 'linux', x_billing: 'B-7', x_secret: SECRET });
const modify = { actions: 'modify_subject', resource: subjects, load, handle: done };
const nested = { ...modify, resource: nestedSubjects, load: () => ({ ...core, properties }) };
const routes: RouteSpec[] = [
  { ...modify, method: 'patch', path: '/subjects/:id' },
  { ...modify, method: 'put', path: '/subjects/:id' },
  { ...modify, method: 'post', path: '/subjects', actions: 'browse' },
  { ...modify, method: 'put', path: '/uploads/:id', options: { mode: false } },
  { ...nested, method: 'patch', path: '/nested/:id' },
  { ...nested, method: 'put', path: '/nested/:id' },
];
const WRITES = ['POST /subjects', 'PUT /subjects/1', 'PATCH /subjects/1'];

export function bypassCases(harness: Harness): void {
  describe('with the parsers in place', () => {
    const app = serve(harness, routes);

    const change = (): Change | undefined => app.calls[0]?.state.change;

    async function statusOf(line: string, body: object | string, type?: string): Promise<number> {
      const { status } = await app.send(line, { as: owner, body, type });
      if (status >= 400) expect(app.calls).toEqual([]);
      return status;
    }

    describe.each(WRITES)('%s', (line) => {
      it('checks a form', async () => {
        expect(await statusOf(line, 'x_billing=free', FORM)).toBe(403);
        expect(await statusOf(line, 'visibility[]=public', FORM)).toSatisfy(
          // A parser that knows no brackets sees a meta property of that name, which is harmless.
          (status) => status === 403 || change()?.created.includes('visibility[]') === true,
        );
      });

      it('refuses an array', async () => {
        expect(await statusOf(line, [{ x_billing: 'free' }])).toBe(400);
      });

      it('refuses `__proto__` as a key', async () => {
        expect(await statusOf(line, '{"__proto__":{"x_billing":"free"}}')).toBe(400);
      });

      it('refuses a type that no parser reads', async () => {
        expect(await statusOf(line, '{"x_billing":"free"}', 'application/x-custom')).toBe(415);
      });
    });

    it.each([
      ['/subjects/1', { op: 'copy', from: '/x_secret', path: '/mine' }],
      ['/subjects/1', { op: 'copy', from: '/x_secret_absent', path: '/mine' }],
      ['/subjects/1', { op: 'copy', from: '/os', path: '/x_billing' }],
      ['/subjects/1', { op: 'move', from: '/x_secret', path: '/mine' }],
      ['/subjects/1', { op: 'move', from: '/x_billing', path: '/mine' }],
      ['/subjects/1', { op: 'test', path: '/x_secret', value: SECRET }],
      ['/subjects/1', { op: 'test', path: '/x_secret', value: 'wrong' }],
      ['/nested/1', { op: 'move', from: '/properties/x_secret', path: '/name' }],
      ['/nested/1', { op: 'replace', path: '/properties', value: { x_billing: 'free' } }],
    ])('refuses on %s the patch %j', async (path, operation) => {
      expect(await statusOf(`PATCH ${path}`, [operation], PATCH)).toBe(403);
    });

    // Refusing these is as safe as carrying them out on the part that the caller may touch.
    it.each([
      [PATCH, [{ op: 'replace', path: '/properties', value: {} }]],
      [PATCH, [{ op: 'remove', path: '/properties' }]],
      [PATCH, [{ op: 'replace', path: '', value: core }]],
      [PATCH, [{ op: 'copy', from: '/properties', path: '/properties/mine' }]],
      ['application/json', { properties: null }],
    ])('neither loses nor exposes a protected property by %s %j', async (type, body) => {
      const status = await statusOf('PATCH /nested/1', body, type);
      expect([204, 400, 403]).toContain(status);
      if (status !== 204) return;
      expect(change()?.value).toMatchObject({ properties: { x_billing: 'B-7', x_secret: SECRET } });
      expect(JSON.stringify(change()?.value).split(SECRET)).toHaveLength(2);
    });

    it('puts back the meta object that a PUT leaves out', async () => {
      expect(await statusOf('PUT /nested/1', core)).toBe(204);
      const { os, ...kept } = properties;
      expect(app.calls[0]?.body).toEqual({ ...core, properties: kept });
    });
  });

  describe.each(harness.parsers)('with the parsers %s', (parsers) => {
    const app = serve(harness, routes, { parsers });
    const body = { x_billing: 'free' };

    it.each(WRITES)('refuses %s, and says why in the log', async (line) => {
      expect((await app.send(line, { as: owner, body })).status).toBe(415);
      expect(app.calls).toEqual([]);
      expect(app.log.join('\n')).toMatch(/parser/);
    });

    it('refuses a body that has no length', async () => {
      const headers = { 'transfer-encoding': 'chunked' };
      expect((await app.send('PATCH /subjects/1', { as: owner, headers, body })).status).toBe(415);
    });

    it('takes an upload on a route with `mode: false`, from those whom the rule allows', async () => {
      const upload = { body: 'bytes', type: 'application/octet-stream' };
      expect((await app.send('PUT /uploads/1', { ...upload, as: owner })).status).toBe(204);
      expect((await app.send('PUT /uploads/1', { ...upload, as: stranger })).status).toBe(403);
    });
  });
}
