import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

const BIN = fileURLToPath(new URL('../bin/bylaw.cjs', import.meta.url));

export const POLICY = `default: '!'
is_owner: project_id:%(owner)s
get_subject: rule:is_owner or role:admin
delete_subject: role:admin or (rule:is_owner and False:%(protected)s)
`;

export const DEFAULTS = `- name: get_subject
  check_str: role:reader
  description: Show a subject.
  scope_types: [project]
  deprecated_rule: { name: show, check_str: '' }
- name: list_subjects
  check_str: role:reader
  deprecated_rule: { name: show, check_str: '' }
`;

export function protections(update = 'admin') {
  return `[^x_]\ncreate = admin\nread = @\nupdate = ${update}\ndelete = admin\n`;
}

export function statements(principal = 'member') {
  return `policies:
  - id: own
    principal: ${principal}
    action: read
    condition: [is_owner]
    resource: { path: /networks }
`;
}

/** A directory with some files, in which the built command runs. */
export function project(files = {}) {
  const cwd = mkdtempSync(join(tmpdir(), 'bylaw-cli-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), content);
  }
  // Reading extra certificates would triple the time that Node takes to start.
  const { NODE_EXTRA_CA_CERTS, ...env } = process.env;
  const start = (line, ...more) =>
    spawn(process.execPath, [BIN, ...line.split(' ').filter(Boolean), ...more], { cwd, env });
  const finish = async (child, input = '') => {
    child.stdin.end(input);
    const [stdout, stderr, [status]] = await Promise.all([
      text(child.stdout),
      text(child.stderr),
      once(child, 'close'),
    ]);
    return { status, stdout, stderr };
  };
  return {
    cwd,
    start,
    /** `line` is split at its spaces, and `more` is passed as it is. */
    bylaw: (line, ...more) => finish(start(line, ...more)),
    json: async (line, ...more) =>
      JSON.parse((await finish(start(line, ...more, '--json'))).stdout),
    pipe: (input, line) => finish(start(line), input),
    read: (name) => readFileSync(join(cwd, name), 'utf8'),
  };
}
