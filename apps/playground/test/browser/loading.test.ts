import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { button, editor, openExample, openFile, shareLink, standings } from './session.js';
import { tab, usePlayground, write } from './session.js';

const open = usePlayground();
const MINE = 'mine: role:auditor';

it('shares the edit, the loaded policy and the view', async () => {
  const page = await open();
  await write(page, 'Rules', MINE);
  await tab(page, 'Changes').click();
  const other = await open({ at: await shareLink(page) });
  expect(await editor(other, 'Rules').textContent()).toBe(MINE);
  await expect
    .poll(() => other.getByRole('article', { name: 'get_report' }).textContent())
    .toContain('narrower');
});

it('says what is wrong with a link, and stays usable', async () => {
  const link = await shareLink(await open());
  const page = await open({ at: link.slice(0, -20) });
  expect(await page.getByRole('alert').textContent()).toContain('damaged or cut short');
  expect(await standings(page, 'is_admin')).toBe('allowed denied denied denied denied');
});

it.each([
  ['an example', (page) => openExample(page, 'Defaults')],
  ['a file', (page) => openFile(page, 'policy.json', '{"get": "@"}')],
  ['a link', (page, link) => page.evaluate((to) => location.assign(to), link)],
])('asks before %s replaces an edit', async (_, load) => {
  const page = await open();
  const link = await shareLink(page);
  await write(page, 'Rules', MINE);
  await load(page, link);
  await button(page, 'Keep my edits').click();
  expect(await editor(page, 'Rules').textContent()).toBe(MINE);
  await load(page, link);
  await button(page, 'Replace').click();
  await tab(page, 'Rules').click();
  await expect.poll(() => editor(page, 'Rules').textContent()).not.toContain(MINE);
});

it('keeps an edit beside a file of another kind, saves it, and warns on leaving', async () => {
  const page = await open();
  await write(page, 'Rules', MINE);
  await openFile(page, 'people.json', '{"solo": {"roles": ["auditor"]}}');
  await expect.poll(() => standings(page, 'mine')).toBe('allowed');
  await tab(page, 'Rules').click();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'Save').click(),
  ]);
  expect(readFileSync(await download.path(), 'utf8')).toBe(MINE);
  const [dialog] = await Promise.all([
    page.waitForEvent('dialog'),
    page.close({ runBeforeUnload: true }),
  ]);
  expect(dialog.type()).toBe('beforeunload');
  await dialog.dismiss();
  // This also waits for the dialog to go. Chromium can crash if it is closed before that.
  expect(await editor(page, 'Rules').textContent()).toBe(MINE);
});

it('opens a UTF-16 file that is dropped on an editor, in place of the example', async () => {
  const page = await open();
  const text =
    '\ufeffpolicies:\r\n- { principal: auditor, action: read, resource: { path: /logs } }';
  const dataTransfer = await page.evaluateHandle(
    (bytes) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], 'api.txt'));
      return transfer;
    },
    [...Buffer.from(text, 'utf16le')],
  );
  await editor(page, 'Rules').dispatchEvent('drop', { dataTransfer });
  await expect
    .poll(() => standings(page, 'read /logs'))
    .toBe('denied denied denied allowed denied');
  expect(await page.getByRole('alert').textContent()).toContain('Opened api.txt as statements.');
  expect(await page.locator('tbody tr').count()).toBe(1);
});

it('works from the disk, without a server', async () => {
  const page = await open({ at: new URL('../../dist/index.html', import.meta.url).href });
  expect(await standings(page, 'is_admin')).toBe('allowed denied denied denied denied');
});
