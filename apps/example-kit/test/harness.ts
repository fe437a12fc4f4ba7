import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, vi } from 'vitest';

export function tempDir() {
  const dir = mkdtempSync(join(tmpdir(), 'bylaw-example-'));
  onTestFinished(() => rmSync(dir, { recursive: true, force: true }));
  return dir;
}

/** `send('PUT /path', body, headers)`. A string is sent as it is, and anything else as JSON. */
export function httpClient(url, token = undefined) {
  const auth = token ? { authorization: `Bearer ${token}` } : {};
  return async function send(route, body = undefined, headers = {}) {
    const [method, path] = route.split(' ');
    const isJson = body !== undefined && typeof body !== 'string';
    const response = await fetch(url + path, {
      method,
      headers: { ...auth, ...(isJson && { 'content-type': 'application/json' }), ...headers },
      body: isJson ? JSON.stringify(body) : body,
    });
    const text = await response.text();
    const json = text && /json/.test(response.headers.get('content-type') ?? '');
    return {
      status: response.status,
      headers: Object.fromEntries(response.headers),
      body: json ? JSON.parse(text) : text,
    };
  };
}

/** Runs a built program on a free port, as `npm start` does. */
export async function runProgram(main, env) {
  const child = spawn(process.execPath, [main], { env: { PORT: '0', ...env } });
  const exit = once(child, 'exit');
  onTestFinished(() => void child.kill('SIGKILL'));
  let output = '';
  child.stdout.on('data', (chunk) => (output += chunk));
  child.stderr.on('data', (chunk) => (output += chunk));
  await vi.waitFor(() => expect(output).toMatch(/listening/), 25_000);
  const stop = async (signal) => (child.kill(signal), (await exit)[0]);
  return { output, url: /http:\S+/.exec(output)[0], stop, log: () => output };
}

/** Sends each printed curl line with fetch, and holds it to the status in the comment above it. */
export async function replayTour(output) {
  const answers = [];
  for (const [, status, says, line] of output.matchAll(/^# (\d{3}): (.*)\n(curl .*)$/gm)) {
    const response = await fetch(/'(http:[^']+)'/.exec(line)[1], {
      method: /-X (\w+)/.exec(line)?.[1],
      headers: [...line.matchAll(/-H '([^:]+): ([^']+)'/g)].map((match) => match.slice(1)),
      body: /-d '([^']+)'/.exec(line)?.[1],
    });
    const body = await response.json();
    expect(response.status, says).toBe(Number(status));
    answers.push({ says, body });
  }
  return answers;
}
