import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { App } from './apps.js';
import { send, type Call, type Reply } from './client.js';
import { withApp } from './run.js';

const ID_OR_TIME = /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}|\d{4}-\d\d-\d\dT[\d:.]+Z/g;

/** Sends the calls in order to an app that runs on a copy of `folder`, and gives the replies. */
export async function replay(
  root: string,
  app: App,
  folder: string,
  tokens: Readonly<Record<string, string>>,
  calls: readonly Call[],
): Promise<Reply[]> {
  const stored = readdirSync(folder)
    .filter((name) => name.endsWith('.db'))
    .map((name) => readFileSync(join(folder, name), 'latin1'))
    .join();
  const copy = mkdtempSync(join(tmpdir(), 'bylaw-released-'));
  try {
    cpSync(folder, copy, { recursive: true });
    return await withApp(root, app, copy, async (running) => {
      const replies: Reply[] = [];
      for (const call of calls) replies.push(repeatable(await send(running, tokens, call), stored));
      return replies;
    });
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}

/** Without what may differ between runs: new ids and times, and the wording of an error. */
function repeatable(reply: Reply, stored: string): Reply {
  const { code } = Object(reply.body) as { code?: unknown };
  const kept = reply.status < 400 ? reply : { ...reply, body: { code } };
  const text = JSON.stringify(kept).replace(ID_OR_TIME, (value) =>
    stored.includes(value) ? value : '{new}',
  );
  return JSON.parse(text) as Reply;
}
