import { formatTour } from 'bylaw-example-kit';
import { signToken } from './authenticate.js';
import { PREFIX } from './collections.js';
import { SAMPLE_CALLERS } from './samples.js';

interface Step {
  readonly caller?: keyof typeof SAMPLE_CALLERS;
  readonly says: string;
  readonly method?: string;
  readonly path: string;
  readonly body?: object;
}

/** None changes what another answers, so they can be run in any order and any number of times. */
const STEPS: readonly Step[] = [
  { says: '200: anyone reads the index, with no token', path: '' },
  {
    caller: 'web',
    says: '200: a member lists its own network and the shared one, without segmentation_id',
    path: '/networks',
  },
  {
    caller: 'acmeAdmin',
    says: '404: the admin of one domain does not see a server of another',
    path: '/servers/checkout',
  },
  {
    caller: 'auditor',
    says: "200: an auditor lists four properties of another tenant's servers",
    path: '/servers',
  },
  {
    caller: 'web',
    says: '200: a member reboots an ACTIVE server',
    method: 'POST',
    path: '/servers/frontend/reboot',
  },
  {
    caller: 'web',
    says: '403: a member may not reboot one in ERROR',
    method: 'POST',
    path: '/servers/broken/reboot',
  },
  {
    caller: 'web',
    says: '403: nor take it from ERROR to ACTIVE',
    method: 'PUT',
    path: '/servers/broken',
    body: { server: { status: 'ACTIVE' } },
  },
  {
    caller: 'shop',
    says: '200: a member puts a subnet on the shared network',
    method: 'PUT',
    path: '/subnets/shop-subnet',
    body: { subnet: { network_id: 'public' } },
  },
  {
    caller: 'shop',
    says: "404: a member may not attach a server to another tenant's subnet",
    method: 'POST',
    path: '/servers',
    body: { server: { name: 'guest', interfaces: [{ subnet_id: 'web-subnet' }] } },
  },
  {
    caller: 'admin',
    says: "403: not even the cloud's admin deletes the public network",
    method: 'DELETE',
    path: '/networks/public',
  },
];

export async function describeTour(url: string, key: Uint8Array): Promise<string> {
  const steps = STEPS.map(async ({ caller, path, ...step }) => ({
    ...step,
    url: url + PREFIX + path,
    token: caller && (await signToken(key, SAMPLE_CALLERS[caller], '7d')),
  }));
  return formatTour(await Promise.all(steps), 'application/json');
}
