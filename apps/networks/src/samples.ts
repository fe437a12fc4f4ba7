import type { Claims } from './authenticate.js';
import { type Collection, type Item, networks, servers, subnets } from './collections.js';
import type { Database } from './database.js';
import { findAll, insert } from './store.js';

const INFRA = { tenant_id: 'infra', domain_id: 'default' };
const WEB = { tenant_id: 'web', domain_id: 'acme' };
const AUDIT = { tenant_id: 'audit', domain_id: 'acme' };
const SHOP = { tenant_id: 'shop', domain_id: 'globex' };

export const SAMPLE_CALLERS = {
  admin: { sub: 'admin', roles: ['admin'], token_scope: 'admin', domain_id: 'default' },
  acmeAdmin: { sub: 'acme-admin', roles: ['admin'], token_scope: 'domain', domain_id: 'acme' },
  web: { sub: 'web-member', roles: ['member'], token_scope: 'tenant', ...WEB },
  shop: { sub: 'shop-member', roles: ['member'], token_scope: 'tenant', ...SHOP },
  auditor: { sub: 'auditor', roles: ['auditor'], token_scope: 'tenant', ...AUDIT },
} satisfies Record<string, Claims>;

const PLACED = { host: 'rack-1', interfaces: [{ subnet_id: 'web-subnet' }] };

/** The ids are fixed, so that the printed commands hold after a restart. */
const SAMPLES: readonly [Collection, Item][] = [
  [networks, { id: 'public', ...INFRA, shared: true, segmentation_id: 100 }],
  [networks, { id: 'web-net', ...WEB, segmentation_id: 201 }],
  [networks, { id: 'shop-net', ...SHOP, segmentation_id: 301 }],
  [subnets, { id: 'web-subnet', ...WEB, network_id: 'web-net', cidr: '10.1.0.0/24' }],
  [subnets, { id: 'shop-subnet', ...SHOP, network_id: 'shop-net', cidr: '10.2.0.0/24' }],
  [servers, { id: 'frontend', ...WEB, ...PLACED }],
  [servers, { id: 'broken', ...WEB, ...PLACED, status: 'ERROR' }],
  [servers, { id: 'checkout', ...SHOP, interfaces: [{ subnet_id: 'shop-subnet' }] }],
];

export async function addSamples(database: Database): Promise<void> {
  await database.transaction().execute(async (transaction) => {
    for (const [collection, sample] of SAMPLES) {
      const item = collection.schema.parse({ ...collection.defaults, name: sample.id, ...sample });
      await insert(transaction, collection, item);
    }
  });
}

export async function hasSamples(database: Database): Promise<boolean> {
  for (const [collection, { id }] of SAMPLES) {
    if ((await findAll(database, collection, [id])).length === 0) return false;
  }
  return true;
}
