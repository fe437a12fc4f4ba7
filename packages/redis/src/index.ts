export { ConflictError, FleetError } from './errors.js';
export { followRedis, type FollowOptions } from './follow.js';
export type { Follower, Health } from './follower.js';
export type { Key } from './keys.js';
export type { PolicySources, Publication } from './types.js';
export {
  publishToRedis,
  rollBackRedis,
  type PublishOptions,
  type RollBackOptions,
} from './publish.js';
