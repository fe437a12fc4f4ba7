import { formatTour } from 'bylaw-example-kit';
import { signToken } from '../auth/tokens.js';
import { OPENAPI_PAGE } from '../http/openapi.js';
import { SAMPLE_CALLERS, SAMPLE_ID } from './samples.js';

interface Step {
  readonly caller: keyof typeof SAMPLE_CALLERS;
  readonly says: string;
  readonly method?: string;
  readonly path?: string;
  readonly body?: object;
}

/** None of these changes anything, so they can be run in any order and any number of times. */
const STEPS: readonly Step[] = [
  { caller: 'billing', says: '200: a billing user reads a subject, with x_billing_code_main' },
  { caller: 'owner', says: '200: its owner reads it, without x_billing_code_main' },
  { caller: 'stranger', says: '403: a stranger may not read it' },
  {
    caller: 'owner',
    says: '403: the owner may not write the billing code',
    method: 'PATCH',
    body: { x_billing_code_main: 'free' },
  },
  {
    caller: 'admin',
    says: '200: an admin lists the subjects of every project',
    path: '/v2/subjects',
  },
  { caller: 'admin', says: '403: not even an admin deletes a protected subject', method: 'DELETE' },
];

export async function describeTour(url: string, key: Uint8Array): Promise<string> {
  const steps = STEPS.map(async ({ caller, path, ...step }) => ({
    ...step,
    url: url + (path ?? `/v2/subjects/${SAMPLE_ID}`),
    token: await signToken(key, SAMPLE_CALLERS[caller], '7d'),
  }));
  const tour = formatTour(await Promise.all(steps), 'application/merge-patch+json');
  return `${tour}\n\n# Every route and its actions: ${url}${OPENAPI_PAGE} (paste a token under Authorize)`;
}
