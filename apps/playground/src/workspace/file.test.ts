import { expect, it } from 'vitest';
import { EXAMPLES } from '../examples/examples.js';
import { readFile } from './file.js';

const open = (content, name = 'file') => readFile(new File([content], name));
const TEXT = 'get: role:éditeur\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');

it.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark and CRLF', Buffer.from(`\ufeff${TEXT.replace('\n', '\r\n')}`)],
  ['UTF-16LE', utf16(TEXT)],
  ['UTF-16LE with a mark', utf16(`\ufeff${TEXT}`)],
  ['UTF-16BE', utf16(TEXT).swap16()],
  ['UTF-16BE with a mark', utf16(`\ufeff${TEXT}`).swap16()],
])('reads %s', async (_, bytes) => {
  expect(await open(bytes)).toMatchObject({ kind: 'rules', text: TEXT, isGuessed: false });
});

it('says that it guessed Windows-1252', async () => {
  expect(await open(Buffer.from(TEXT, 'latin1'))).toMatchObject({ text: TEXT, isGuessed: true });
});

it.each([
  [Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0]), 'is not text'],
  [utf16(`\ufeff${TEXT}`).subarray(0, 7), 'is damaged'],
  ['#'.repeat(2 ** 21 + 1), 'larger than 2 MiB'],
  ['[oslo_policy]\npolicy_file = policy.yaml', "a service's configuration"],
])('refuses file %#', async (content, message) => {
  await expect(open(content)).rejects.toThrow(message);
});

it('knows each text of the examples without its name', async () => {
  const texts = EXAMPLES.flatMap(({ workspace }) => Object.entries(workspace.draft.texts));
  for (const [kind, text] of texts.filter(([, text]) => text)) {
    expect((await open(text)).kind).toBe(kind);
  }
});

it.each([
  ['rules', '{"get": [["role:a"]], "policy": "role:b", "target": "@", "roles": ["role:c"]}'],
  ['rules', 'policies:\n  - role:admin\ntarget: role:a'],
  ['rules', 'get: "role:a or'],
  ['rules', 'target:\n  message: "No roles: [a]"\n  rule: "@"\nnext: { rule: context.mfa }'],
  ['rules', 'now: role:a\ncontext: target.open'],
  ['request', '{"now": "2026-03-02", "next": {"target": {}}}'],
  ['personas', 'ann: { id: 7, plan: gold }\nguest: {}'],
  ['defaults', '[{"name": "get", "check_str": "@"}]'],
  ['statements', '- action: read\n  principal: member'],
  ['statements', '{"policy": [{"principal": "member"}]}'],
  ['protections', '; note\n[DEFAULT]\nread = @\n[.*]'],
  ['protections', '[[a-z]+]\nread = @'],
  ['personas', 'version: 1\npersonas:\n  guest: {}\ncases: []'],
  ['personas', '{"admin": {"roles": ["admin"]}}'],
])('knows %s in %j', async (kind, text) => {
  expect((await open(text)).kind).toBe(kind);
});
