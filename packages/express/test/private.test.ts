import { describe, expect, it } from 'vitest';
import { isMountedApp, mountsOf, routingOf } from '../src/private.js';
import { HOSTS } from './hosts.js';

const handler = (_req, res) => res.end();

describe.each(HOSTS)('the private part of %s, which src/private.ts uses:', (_name, express) => {
  const lastLayer = (holder) => routingOf(holder).stack.at(-1);

  it('an app and a router have a `stack` of layers, each with its `handle`', () => {
    for (const holder of [express(), express.Router()])
      expect(lastLayer(holder.use(handler)).handle).toBe(handler);
  });

  it('a router has `caseSensitive`', () => {
    expect(routingOf(express.Router({ caseSensitive: true })).caseSensitive).toBe(true);
  });

  it("a route's layer has `route`, with its `path` and a `stack` of handlers by `method`", () => {
    expect(lastLayer(express().post('/notes/:id', handler)).route).toMatchObject({
      path: '/notes/:id',
      stack: [{ method: 'post', handle: handler }],
    });
  });

  it('a layer without a path has `slash` or `regexp.fast_slash`', () => {
    expect(mountsOf(lastLayer(express().use(handler)))).toEqual(['']);
  });

  it('a mounted layer has `rawPath`, or `regexp` and `keys` in a known form', () => {
    expect(mountsOf(lastLayer(express().use('/api/:tenant', handler)))).toEqual(['/api/:tenant']);
  });

  it('a mounted app is a function named mounted_app', () => {
    expect(isMountedApp(lastLayer(express().use('/api', express())))).toBe(true);
  });
});
