import { lstatSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Command } from 'commander';
import { Failure, messageOf, type Status } from '../failure.js';
import { alreadyThere, save } from '../output/files.js';
import { print, printJson, safe, type JsonFlag } from '../output/terminal.js';

const STARTERS = {
  'policy.yaml': `# Who may do what. An action that has no rule falls to "default".
default: '!'

is_owner: project_id:%(owner)s

get_subject: role:admin or rule:is_owner
modify_subject: role:admin or (role:member and rule:is_owner)
delete_subject: role:admin or (role:member and rule:is_owner and False:%(protected)s)
`,
  'protections.conf': `# Who may touch which meta properties. The first section that matches decides.
[^x_billing_]
create = admin
read = admin, member
update = admin
delete = admin

[.*]
create = @
read = @
update = @
delete = @
`,
  'policy.test.yaml': `# What the policy must decide. Run it with "bylaw test".
version: 1

personas:
  admin: { roles: [admin], project_id: p0 }
  owner: { roles: [member], project_id: p1 }
  stranger: { roles: [member], project_id: p2 }

cases:
  - name: an owner manages a subject
    as: owner
    target: { owner: p1, protected: false }
    allow: [get_subject, modify_subject, delete_subject]

  - name: another project has no access
    as: stranger
    target: { owner: p1, protected: false }
    deny: [get_subject, modify_subject, delete_subject]

  - name: an admin deletes a protected subject
    as: admin
    target: { owner: p1, protected: true }
    allow: [delete_subject]

# Proved for every caller and every target.
invariants:
  - delete_subject implies role:admin or False:%(protected)s
`,
};

export const examples = ['bylaw init', 'bylaw init config'];

export function define(command: Command): void {
  command
    .argument('[directory]', 'where to write them (default: here)')
    .option('--force', 'replace files that exist');
}

export async function run(
  [directory = '.']: string[],
  { force, json }: JsonFlag & { readonly force?: boolean },
): Promise<Status> {
  try {
    mkdirSync(directory, { recursive: true });
  } catch (error) {
    throw new Failure(`Cannot make the directory ${directory}: ${messageOf(error)}`);
  }
  const starters = Object.entries(STARTERS).map(([name, text]) => ({
    file: join(directory, name),
    text,
  }));
  const files = starters.map(({ file }) => file);
  // All are looked at first, since the three belong together.
  const taken = files.find((file) => lstatSync(file, { throwIfNoEntry: false }));
  if (taken !== undefined && !force) throw alreadyThere(taken);
  for (const { file, text } of starters) await save(file, text, force);

  const where = directory === '.' ? '' : ` ${safe(directory)}`;
  const next = `Next: "bylaw lint${where}" and "bylaw test${where}".`;
  if (json) printJson({ files });
  else print([...files.map((file) => `Wrote ${safe(file)}.`), next]);
  return 0;
}
