// What the apps of docs/caches.md share. These run, so nothing here is only declared.
import { createEnforcer } from '@bylaw/core';
import { createCache } from 'cache-manager';

export const enforcer = createEnforcer<string>({ rules: { get_profile: 'not user_id:banned' } });
export const cache = createCache();

let reads = 0;
export const profiles = {
  of: (credentials: Readonly<Record<string, unknown>>) => ({
    user: credentials.user_id,
    read: ++reads,
  }),
};

export const credentials = ({ headers }: { headers: Record<string, unknown> }) =>
  headers['x-user'] ? { user_id: headers['x-user'] } : undefined;
