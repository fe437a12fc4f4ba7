import { defineResource, type Resource } from '@bylaw/core';
import { identifier } from 'bylaw-example-kit';
import { z } from 'zod';

export type CollectionName = 'networks' | 'subnets' | 'servers';

export interface Item {
  id: string;
  [property: string]: unknown;
}

/** All that sets one collection apart. Its routes, its guard and its storage follow from this. */
export interface Collection {
  /** The last segment of its path, the envelope of a list, and its table. */
  readonly name: CollectionName;
  readonly resource: Resource;
  /** A whole item. It fills in only nulls: what is stored must be what was decided on. */
  readonly schema: z.ZodType<Item>;
  /** What a create may leave out. */
  readonly defaults?: object;
  readonly relations?: Readonly<Record<string, CollectionName>>;
  readonly actions?: Readonly<Record<string, string>>;
  /** The properties that are not text. */
  readonly types: Readonly<Record<string, 'integer' | 'boolean' | 'json'>>;
}

const owned = z.strictObject({
  id: identifier,
  tenant_id: identifier,
  domain_id: identifier,
  name: identifier,
});

/** A `null` in an update removes a property, which is stored as null. */
const optional = (schema: z.ZodType): z.ZodType => schema.nullable().default(null);

const network = owned.extend({
  status: z.enum(['ACTIVE', 'DOWN']),
  shared: z.boolean(),
  segmentation_id: optional(z.int().min(1).max(4094)),
});

const subnet = owned.extend({
  network_id: identifier,
  cidr: z.union([z.cidrv4(), z.cidrv6()], 'expected a range such as 10.0.0.0/24 or fd00::/64'),
});

const server = owned.extend({
  status: z.enum(['ACTIVE', 'SHUTOFF', 'ERROR']),
  host: optional(identifier),
  interfaces: z.array(z.strictObject({ subnet_id: identifier })).max(16),
  rebooted_at: optional(z.iso.datetime()),
});

function resourceOf(name: string, schema: z.ZodObject, readOnly: string[] = []): Resource {
  return defineResource({ name, core: Object.keys(schema.shape), readOnly: ['id', ...readOnly] });
}

export const networks: Collection = {
  name: 'networks',
  resource: resourceOf('network', network),
  schema: network,
  defaults: { status: 'ACTIVE', shared: false },
  types: { shared: 'boolean', segmentation_id: 'integer' },
};

export const subnets: Collection = {
  name: 'subnets',
  resource: resourceOf('subnet', subnet),
  schema: subnet,
  relations: { network_id: 'networks' },
  types: {},
};

export const servers: Collection = {
  name: 'servers',
  resource: resourceOf('server', server, ['rebooted_at']),
  schema: server,
  defaults: { status: 'ACTIVE', interfaces: [] },
  relations: { 'interfaces.[].subnet_id': 'subnets' },
  actions: { reboot: 'POST /:id/reboot' },
  types: { interfaces: 'json' },
};

export const COLLECTIONS = [networks, subnets, servers];

export const PREFIX = '/v2.0';

export function pathOf({ name }: Collection): string {
  return `${PREFIX}/${name}`;
}
