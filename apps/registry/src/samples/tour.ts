import { signToken } from '../auth/tokens.js';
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

/** Commands to paste into a shell, each under a comment that says what it will answer. */
export async function describeTour(url: string, key: Uint8Array): Promise<string> {
  const commands = STEPS.map(async ({ caller, says, method, path, body }) => {
    const token = await signToken(key, SAMPLE_CALLERS[caller], '7d');
    const words = [
      String.raw`curl -sS -w '\n%{http_code}\n'`,
      method && `-X ${method}`,
      `'${url}${path ?? `/v2/subjects/${SAMPLE_ID}`}'`,
      body && `-H 'Content-Type: application/merge-patch+json' -d '${JSON.stringify(body)}'`,
      `-H 'Authorization: Bearer ${token}'`,
    ];
    return `# ${says}\n${words.filter(Boolean).join(' ')}`;
  });
  return (await Promise.all(commands)).join('\n\n');
}
