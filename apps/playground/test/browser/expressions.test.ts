import { expect, it } from 'vitest';
import { editor, shareLink, standings, tab, usePlayground, write } from './session.js';

const open = usePlayground();

it('starts with expressions in colour, and decides at the time of the request', async () => {
  const page = await open({ at: '' });
  const coloured = (type) => editor(page, 'Rules').locator(`.token-${type}`).allTextContents();
  expect(await coloured('duration')).toEqual(['15m']);
  expect(await coloured('field')).toEqual(['rule', 'message']);
  // The message has a number too, and is no rule.
  expect(await coloured('number')).toEqual(['5000']);
  expect(await standings(page, 'save_doc')).toBe('allowed denied denied denied denied');
  await page.getByText('The caller is told: Only editors can edit').waitFor();

  await write(page, 'Request', 'now: 2026-03-02T09:10Z\nnext: { org_id: acme, amount: 4200 }');
  const other = await open({ at: await shareLink(page) });
  expect(other.url()).toContain('#v2.');
  expect(await standings(other, 'save_doc')).toBe('allowed allowed allowed denied denied');
  expect(await standings(other, 'approve_doc')).toBe('denied denied denied denied denied');
});

it('names what SQL leaves out, and gives a witness its context, next and time', async () => {
  const page = await open({ at: '' });
  await tab(page, 'Views').click();
  await page.getByLabel('Read with').selectOption('edit_doc');
  await expect
    .poll(() => page.getByRole('article', { name: 'editor' }).textContent())
    .toContain('caller.id in target.editors Bylaw has no SQL for this expression.');

  await write(page, 'Rules', 'pay: context.mfa and next.due > now');
  await tab(page, 'Changes').click();
  await expect
    .poll(() => page.getByRole('article', { name: 'pay' }).locator('dt').allTextContents())
    .toEqual(expect.arrayContaining(['context', 'next', 'now']));
});
