// Follows a policy in which every part names one role, and watches for any moment when they differ.
import { followRedis } from '../../dist/index.mjs';

const enforcer = await followRedis(JSON.parse(process.argv[2]));
const ROLES = ['a', 'b', 'c', 'd', 'e', 'f'];
const faults = new Set();

function inForce() {
  const parts = [
    (access) => access.can('read'),
    (access) => access.can('list'),
    (access) => access.canProperty('update', 'x_code'),
    (access) => access.grant('read', '/networks') !== undefined,
  ].map((allows) => ROLES.filter((role) => allows(enforcer.for({ roles: [role] }))).join());
  if (new Set(parts).size > 1 || parts[0].length !== 1) faults.add(parts.join(' '));
  return parts[0];
}

enforcer.on('reload', inForce).on('reloadError', inForce);
setInterval(inForce, 10).unref();
process.on('message', () => {
  const { version, stale } = enforcer.health();
  process.send({ role: inForce(), version, stale, faults: [...faults] });
});
process.send('ready');
