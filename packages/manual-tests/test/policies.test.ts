import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runPolicyTests } from '@bylaw/analysis';
import { createEnforcer, type EnforcerOptions } from '@bylaw/core';
import { expect, test } from 'vitest';
import { parse, stringify } from 'yaml';
import { folderWith } from './support/folder.js';
import { blocksOf, PAGES, ROOT, type Block } from './support/pages.js';

const blocks = PAGES.flatMap(blocksOf).filter(({ lang }) => /^(ya?ml|ini|json)$/.test(lang));

function kindOf({ lang, text }: Block) {
  if (lang === 'ini') return 'protections';
  const value = lang === 'json' ? JSON.parse(text) : parse(text);
  const has = (...keys: string[]) => keys.some((key) => key in (value[0] ?? value));
  if (has('status', 'statusCode')) return 'response';
  if (has('cases', 'invariants', 'as')) return 'tests';
  return has('policies', 'principal', 'condition') ? 'statements' : 'rules';
}

const ofKind = (...kinds: string[]) => blocks.filter((block) => kinds.includes(kindOf(block)));

function optionsOf(block: Block): EnforcerOptions {
  const { text, section } = block;
  if (section === 'Rules in place of roles') {
    const rules = { is_owner: 'project_id:%(owner)s', context_is_admin: 'role:admin' };
    return { rules, protections: text, protectionFormat: 'policies' };
  }
  if (text.startsWith('condition:'))
    return { statements: [{ id: 'sample', principal: 'member', action: '*', ...parse(text) }] };
  // A lone rule may refer to the one that the manual uses throughout.
  const defaults = [{ name: 'is_owner', rule: 'project_id:%(owner)s' }];
  return { defaults, [kindOf(block)]: text };
}

test.each(ofKind('rules', 'protections', 'statements'))('$page:$line loads', (block) => {
  expect(createEnforcer(optionsOf(block)).warnings).toEqual([]);
});

test.each(ofKind('tests'))('$page:$line passes on the files of bylaw init', async (block) => {
  const { text, page, section } = block;
  const folder = folderWith([]);
  const cli = join(ROOT, 'packages/cli');
  const { bin } = JSON.parse(readFileSync(join(cli, 'package.json'), 'utf8'));
  execFileSync(process.execPath, [join(cli, bin.bylaw), 'init'], { cwd: folder, stdio: 'pipe' });
  const read = (name: string) => readFileSync(join(folder, name), 'utf8');

  // The samples about downloads need a rule with a custom and a remote check.
  const download =
    'rule:get_subject and plan:%(tier)s and https://licences.example.com/check/%(id)s';
  const shown = ofKind('rules').find((one) => one.page === page && one.section === section);
  const enforcer = createEnforcer({
    rules: {
      ...parse(read('policy.yaml')),
      ...(shown && parse(shown.text)),
      download_subject: download,
    },
    protections: read('protections.conf'),
    checks: { plan: () => false },
  });
  const value = parse(text);
  const personas = { owner: { roles: ['admin'] } };
  const file = { version: 1, ...(Array.isArray(value) ? { personas, cases: value } : value) };
  const report = await runPolicyTests(enforcer, stringify(file), 'policy.test.yaml');
  expect(report.passed, JSON.stringify(report.results)).toBe(true);
});
