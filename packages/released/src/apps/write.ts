import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { readJson, writeJson } from '../json.js';
import type { App } from './apps.js';
import { send, type Call, type Reply } from './client.js';
import { replay } from './replay.js';
import { withApp } from './run.js';

interface Step extends Call {
  /** Later calls write the first id in the reply as `{name}`. */
  readonly idAs?: string;
  /** Repeats the call until the reply has this `status`. */
  readonly until?: string;
}

interface Script {
  /** For each caller, the arguments of the app's `token.js`. */
  readonly callers: Readonly<Record<string, string>>;
  /** Fills the database. */
  readonly fill: readonly Step[];
  /** Reads all of it, and then calls every other route. */
  readonly ask: readonly Call[];
}

/** Has the app fill a new database, and records how it then answers. */
export async function writeApp(
  root: string,
  app: App,
  from: string,
  folder: string,
): Promise<void> {
  const script = readJson(from) as Script;
  const home = join(root, 'apps', app.name);
  mkdirSync(folder);
  for (const name of app.config) copyFileSync(join(home, 'config', name), join(folder, name));

  const tokens: Record<string, string> = {};
  for (const [caller, line] of Object.entries(script.callers)) {
    const args = [join(home, 'dist/token.js'), ...line.split(' '), '--lifetime', '36500d'];
    const env = app.env(folder, '127.0.0.1');
    tokens[caller] = execFileSync(process.execPath, args, { env, encoding: 'utf8' }).trim();
  }

  const ids = new Map<string, string>();
  const withIds = (call: Call): Call =>
    JSON.parse(
      JSON.stringify(call).replace(/\{(\w+)\}/g, (all, name: string) => ids.get(name) ?? all),
    ) as Call;
  await withApp(root, app, folder, async (running) => {
    for (const step of script.fill) {
      const reply = await complete(step, () => send(running, tokens, withIds(step)));
      const [, id] = /"id":"([^"]+)"/.exec(JSON.stringify(reply.body)) ?? [];
      if (step.idAs && id) ids.set(step.idAs, id);
    }
  });

  const calls = script.ask.map(withIds);
  const replies = await replay(root, app, folder, tokens, calls);
  const exchanges = calls.map((call, index) => ({ call, reply: replies[index] }));
  writeJson(join(folder, 'answers.json'), { tokens, exchanges });
}

async function complete(step: Step, attempt: () => Promise<Reply>): Promise<Reply> {
  for (let tries = 1; ; tries++) {
    const reply = await attempt();
    if (reply.status >= 400 || tries > 100) {
      throw new Error(`"${step.send}" did not succeed: ${JSON.stringify(reply)}`);
    }
    if (!step.until || (reply.body as { status?: string }).status === step.until) return reply;
    await setTimeout(100);
  }
}
