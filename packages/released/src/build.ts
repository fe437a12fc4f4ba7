import { createRequire } from 'node:module';
import { join } from 'node:path';
import type * as analysis from '@bylaw/analysis';
import type * as core from '@bylaw/core';
import type * as node from '@bylaw/core/node';
import type * as redis from '@bylaw/redis';

/** The libraries of one built checkout. */
export interface Build {
  readonly root: string;
  readonly core: typeof core;
  readonly node: typeof node;
  readonly analysis: typeof analysis;
  readonly redis: typeof redis;
}

export function loadBuild(root: string): Build {
  const load = (name: string, entry = ''): unknown =>
    createRequire(join(root, 'packages', name, 'package.json'))(`@bylaw/${name}${entry}`);
  return {
    root,
    core: load('core') as typeof core,
    node: load('core', '/node') as typeof node,
    analysis: load('analysis') as typeof analysis,
    redis: load('redis') as typeof redis,
  };
}
