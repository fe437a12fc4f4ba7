import { beforeEach, expect, it } from 'vitest';
import { admin, load, owner, show, stored, stranger, visible } from '../fixture.js';
import type { AnyRequest, Harness } from '../harness.js';
import { serve } from '../serve.js';

export function stackingCases(harness: Harness): void {
  let loads = 0;
  beforeEach(() => void (loads = 0));

  function counted(request: AnyRequest): object | undefined {
    loads += 1;
    return load(request);
  }

  const guard = { ...show, load: counted, handle: () => ({ body: stored }) };
  const app = serve(harness, [
    { ...guard, path: '/both/:id', outer: { ...guard, actions: 'share_subject' } },
    { ...guard, path: '/admin/:id', outer: { actions: 'manage_cache' } },
    { method: 'get', path: '/inner/:id', actions: 'browse', outer: guard, handle: guard.handle },
  ]);

  it('loads once, and filters the response', async () => {
    expect((await app.send('GET /both/1', { as: owner })).json).toEqual(visible);
    expect(loads).toBe(1);
  });

  it.each([
    ['GET /both/2', 403, owner],
    ['GET /both/1', 403, stranger],
    ['GET /admin/1', 403, owner],
    ['GET /admin/1', 200, admin],
  ])('needs both to pass: %s is %i', async (line, status, as) => {
    expect((await app.send(line, { as })).status).toBe(status);
  });

  it("keeps the first guard's target and filter when the second has neither", async () => {
    expect((await app.send('GET /inner/1', { as: owner })).json).toEqual(visible);
    expect(app.calls[0]?.state.target).toBe(stored);
  });
}
