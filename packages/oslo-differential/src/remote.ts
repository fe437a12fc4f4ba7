import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { isDeepStrictEqual } from 'node:util';
import type { Oslo } from './oslo.js';
import { Random } from './random.js';
import type { Tally } from './tally.js';
import { BASE_OPTIONS, CONTENT_TYPES, enforcerFor, type Trial } from './trial.js';
import { randomCredentials, randomTarget } from './values.js';

const REPLIES = [
  ...['True', '"True"', '""True', 'True"', "'True'", 'true', 'TRUE', 'True\n', '"True"\n', ' True'],
  ...['\ufeffTrue', 'Tr"ue', 'TrueTrue', 'False', '"False"', '1', '"', ''],
];

function policiesFor(url: string): object[] {
  return [
    { action: `${url}/check` },
    { action: `not ${url}/images/%(id)s/%(size)d?owner=%(id)s&all=100%%25` },
    { action: 'rule:inner', inner: [[`${url}/inner/%(id)s`, '@']] },
    { default: `${url}/first and not ${url}/second` },
    { action: `not ${url}/%(absent)s` },
    { action: `${url.replace('//', '//user:secret@')}/private` },
  ];
}

/** Shows that a server gets the same requests from both sides, and that its replies decide alike. */
export async function compareRemoteChecks(oslo: Oslo, seed: number, tally: Tally): Promise<void> {
  const received: object[] = [];
  let reply = '';
  const server = createServer((request, response) => {
    void text(request).then((body) => {
      received.push(describe(request, body));
      response.setHeader('content-type', 'text/plain; charset=utf-8').end(reply);
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

  const random = new Random(`${seed}/remote`);
  let [decisions, requests] = [0, 0];
  try {
    for (const contentType of CONTENT_TYPES) {
      for (const rules of policiesFor(url)) {
        for (reply of REPLIES) {
          const credentials = randomCredentials(random);
          const target = {
            ...randomTarget(random),
            id: random.pick(['p1', 'é', 7, true, null]),
            size: 7.5,
          };
          const trial: Trial = {
            options: { ...BASE_OPTIONS, rules: JSON.stringify(rules), remote: { contentType } },
            questions: [{ action: 'action', credentials, target }],
          };
          const [answer] = await oslo.ask(trial);
          const theirs = { allowed: answer === 'allow', requests: received.splice(0) };
          const allowed = await enforcerFor(trial)?.canAsync('action', credentials, target);
          const ours = { allowed, requests: received.splice(0) };
          tally.record(isDeepStrictEqual(ours, theirs), () => ({
            rules,
            reply,
            bylaw: ours,
            oslo: theirs,
          }));
          decisions += 1;
          requests += theirs.requests.length;
        }
      }
    }
  } finally {
    server.close().closeAllConnections();
  }
  console.log(
    `${decisions} decisions with remote checks, for which oslo.policy sent ${requests} requests`,
  );
  if (requests === 0) tally.record(false, () => ({ problem: 'the server was never asked' }));
}

/** What a server makes of a request. The spacing and the escapes of its JSON do not matter. */
function describe({ method, url, headers }: IncomingMessage, body: string): object {
  const type = headers['content-type'];
  const fields: unknown =
    type === 'application/json'
      ? JSON.parse(body)
      : [...new URLSearchParams(body)].map(([name, value]): unknown => [name, JSON.parse(value)]);
  return { method, url, type, authorization: headers.authorization, fields };
}
