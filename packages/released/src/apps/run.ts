import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import type { App } from './apps.js';

export interface Running {
  readonly url: string;
  /** A URL from which the app may copy data. */
  readonly source: string;
  readonly printedTokens: Readonly<Record<string, string>>;
}

/** Runs a checkout's built app on `folder` while `use` lasts, and waits for it to close its files. */
export async function withApp<Result>(
  root: string,
  app: App,
  folder: string,
  use: (running: Running) => Promise<Result>,
): Promise<Result> {
  const source = createServer((_request, response) => response.end('copied'));
  await once(source.listen(0, '127.0.0.1'), 'listening');
  const host = `127.0.0.1:${(source.address() as AddressInfo).port}`;

  const child = spawn(process.execPath, [join(root, 'apps', app.name, 'dist/main.js')], {
    env: { PORT: '0', ...app.env(folder, host) },
  });
  const closed = once(child, 'close');
  try {
    let output = '';
    const url = await new Promise<string>((resolve, reject) => {
      child.stderr.on('data', (chunk) => (output += String(chunk)));
      child.stdout.on('data', (chunk) => {
        const [found] = /http:\/\/127\.0\.0\.1:\d+(?=\D)/.exec((output += String(chunk))) ?? [];
        if (found) resolve(found);
      });
      closed.then(() => reject(new Error(`${app.name} did not start:\n${output}`)), reject);
    });
    const tokens = [...output.matchAll(/Bearer ([^']+)/g)].map(([, token]) => token);
    const printedTokens = Object.fromEntries(
      (app.printedCallers ?? []).map((caller, index) => [caller, tokens[index] ?? '']),
    );
    return await use({ url, source: `http://${host}/data`, printedTokens });
  } finally {
    child.kill('SIGTERM');
    await closed;
    source.close().closeAllConnections();
  }
}
