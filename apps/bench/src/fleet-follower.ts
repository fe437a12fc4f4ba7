// One process of the fleet suite. It reports when each policy came into force, by the machine's
// monotonic clock, which its parent shares.
import { followRedis, type FollowOptions } from '@bylaw/redis';

const enforcer = await followRedis(JSON.parse(process.argv[2] ?? '') as FollowOptions);
const report = (): unknown =>
  process.send?.({ version: enforcer.health().version, at: Number(process.hrtime.bigint()) / 1e6 });
enforcer.on('reload', report);
// The listener keeps this process alive for as long as its parent is.
process.on('disconnect', () => void enforcer.close());
report();
