// For the `bylaw` command, which is released in step with this package. It is no public API.
export { openBundle, publicationOf, verifyBundle, type Bundle, type Content } from './bundle.js';
export { commit, readLive, type Live } from './commit.js';
export { withConnection, type Connection } from './connection.js';
export { contentOf, policyFrom, serviceOf, type Service } from './content.js';
export { FleetError } from './errors.js';
export { readHeartbeats, type Heartbeat } from './heartbeats.js';
export { bundleToRestore, readHistory } from './history.js';
export { privateKeyOf, publicKeysOf, signerOf, type Signer } from './keys.js';
export { siteOf, type Site } from './site.js';
