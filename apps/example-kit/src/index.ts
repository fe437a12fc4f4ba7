export { ClientError } from './client-error.js';
export { openSqlite } from './database.js';
export type { Format } from './migrate.js';
export { pageLimit } from './paging.js';
export { exposedProblem, INTERNAL_PROBLEM } from './problem.js';
export { GRACE_MS, runService, type Service } from './service.js';
export {
  integer,
  readEnvironment,
  secret,
  wantsSamples,
  type ServiceSettings,
} from './settings.js';
export { loadSigningKey } from './signing-key.js';
export { bearerToken, INVALID_TOKEN, signClaims, verifyClaims } from './tokens.js';
export { formatTour, type TourStep } from './tour.js';
export { identifier, isRecord, line, validate } from './validate.js';
