import type { followRedis } from '@bylaw/redis';

export { bylaw } from '@bylaw/express';

export declare const enforcer: Awaited<ReturnType<typeof followRedis>>;
export declare const url: string,
  name: string,
  cacheFile: string,
  rules: string,
  protections: string;
export declare const edited: { rules: string };
