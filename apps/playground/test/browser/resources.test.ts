import axe from 'axe-core';
import { expect, it } from 'vitest';
import { openExample, settled, shareLink, tab, usePlayground, write } from './session.js';

const open = usePlayground();
const card = (page, name) => page.getByRole('article', { name, exact: true });
const textOf = (page, name) => () => card(page, name).textContent();

async function violationsOn(page) {
  await settled(page);
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => globalThis.axe.run({ preload: false }));
  return violations.map(({ id }) => id);
}

it('marks nested paths and dropped items, and shares a write with its action', async () => {
  const page = await open({ at: '' });
  await openExample(page, 'Blog');
  await expect
    .poll(() => card(page, 'support').locator('.tag').allTextContents())
    .toEqual(['stripped: not listed', 'stripped', 'stripped: is_self', 'dropped: read_comment']);
  const indentOf = (path) =>
    card(page, 'support')
      .locator(`[title="${path}"] dt`)
      .evaluate((element) => parseFloat(getComputedStyle(element).paddingLeft));
  expect(await indentOf('author.address.street')).toBeGreaterThan(await indentOf('author.id'));
  expect(await violationsOn(page)).toEqual([]);

  await tab(page, 'Write').click();
  await expect.poll(textOf(page, 'ann')).toMatch(/403.*feature_post.*featured refused/);
  expect(await violationsOn(page)).toEqual([]);
  await write(page, 'Request', 'body: { title: Mine }');
  await page.getByLabel('Write with').selectOption('feature_post');
  await expect.poll(textOf(page, 'editor')).toContain('"Mine"');

  const other = await open({ at: await shareLink(page) });
  expect(other.url()).toContain('#v3.');
  await expect.poll(textOf(other, 'ann')).toMatch(/403.*feature_post/);
  await expect.poll(textOf(other, 'editor')).toContain('"Mine"');
});

it('generates no code for a rule that a long list keeps busy', async () => {
  const page = await open({ at: '' });
  await openExample(page, 'Blog');
  const items = Array.from({ length: 300 }, (_, index) => ({ published: index > 0 }));
  const relations = { items: { resource: 'box', each: 'read_comment' } };
  const resources = { box: { core: ['published'], relations } };
  await write(page, 'Resource', JSON.stringify({ resources, target: { published: true, items } }));
  await expect
    .poll(() => card(page, 'bob').locator('.tag').allTextContents())
    .toEqual(['dropped: read_comment']);
});
