import type { Random } from './random.js';

const words = (text: string): string[] => text.split(' ');

export const ROLES = words('admin Admin member reader compute:admin ÄRZTIN ärztin ΟΔΟΣ İ ß a');
export const CREDENTIAL_NAMES = words(
  'user_id project_id tenant owner is_admin a b x-y class 2fa é',
);
export const TARGET_NAMES = words('owner project_id protected a b user.id net:id a(b) é');

/** Few, so that two sides are often equal. */
const COMMON: readonly unknown[] = ['p1', 'p1', 'p2', 'admin', true, false, null, 1];
const RARE: readonly unknown[] = [
  ...words(`True true False None 1 0 7 1.0 1.5 a ab P1 % 50% 'p1' "p1" a:b é 😀 inf Ellipsis`),
  ...words(`1j (1+1j) (-0-1j) b'a' b'' [] {} () ['p1'] 1e-05 -1`),
  ...['', ' ', 'a b', '\n', 0, 7, -1, 1.5, -0.5, 1e-5, 1e-4, 1e16, 2 ** 60, 1e21, 1.5e300],
];

function value(random: Random, depth = 0): unknown {
  if (depth < 2 && random.percent(6)) return random.times(0, 3, () => value(random, depth + 1));
  if (depth < 2 && random.percent(4)) return fields(random, ['a', 'b', 'id'], depth + 1);
  return random.pick(random.percent(75) ? COMMON : RARE);
}

function fields(random: Random, names: readonly string[], depth = 0): Record<string, unknown> {
  return Object.fromEntries(random.some(names, 70).map((name) => [name, value(random, depth)]));
}

export function randomCredentials(random: Random): object {
  const credentials = fields(random, CREDENTIAL_NAMES);
  if (random.percent(95)) {
    credentials.roles = random.percent(95) ? random.some(ROLES, 35) : value(random);
  }
  if (random.percent(80)) {
    const groups = random.times(0, 3, () => fields(random, ['id']));
    credentials.user = random.percent(90) ? { id: value(random), groups } : value(random);
  }
  for (const name of random.some(['system', 'system_scope', 'domain_id'], 20)) {
    credentials[name] = random.pick(['all', 'all', 'd1', '', null, 0, true, [], {}, ['all']]);
  }
  return credentials;
}

export function randomTarget(random: Random): object {
  return random.percent(3) ? {} : fields(random, [...TARGET_NAMES, 'user', '']);
}
