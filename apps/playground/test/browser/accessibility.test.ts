import axe from 'axe-core';
import { expect, it } from 'vitest';
import { button, cellsOf, editor, settled, tab, usePlayground, write } from './session.js';

const open = usePlayground();
const hasFocus = (locator) => locator.evaluate((element) => element.matches(':focus'));

it('works by keyboard, from the editor through the grid to an explanation', async () => {
  const page = await open();
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await tab(page, 'Rules').focus();
  await press('ArrowRight', 'ArrowRight', 'Tab');
  expect(await hasFocus(editor(page, 'Protections'))).toBe(true);
  await press('Tab');
  expect(await hasFocus(tab(page, 'Access'))).toBe(true);

  await press('Tab', 'Tab', 'Tab');
  expect(await hasFocus(cellsOf(page, 'delete_report').nth(2))).toBe(true);
  await press('Control+Home', 'ArrowUp', 'ArrowLeft', 'ArrowDown', 'ArrowDown', 'End', 'ArrowLeft');
  const cell = cellsOf(page, 'get_report').nth(3);
  expect(await hasFocus(cell)).toBe(true);
  expect(await cell.evaluate((element) => getComputedStyle(element).outlineStyle)).toBe('solid');
  await expect
    .poll(() => page.locator('.explanation h2').textContent())
    .toMatch(/allowed get_report for auditor/);
  await press('Tab', 'Tab', 'Enter');
  await expect.poll(() => hasFocus(editor(page, 'Rules'))).toBe(true);

  await button(page, 'Examples').focus();
  await press('Enter');
  await page.getByRole('dialog').waitFor();
  await press('Escape');
  await expect.poll(() => hasFocus(button(page, 'Examples'))).toBe(true);
});

it.each([
  ['light', 1360],
  ['dark', 1360],
  ['light', 375],
])('passes axe and fits the screen in %s at %i px', async (colorScheme, width) => {
  const page = await open({ at: '', colorScheme, viewport: { width, height: 860 } });
  await page.evaluate(axe.source);
  const check = async () => {
    await settled(page);
    const { violations } = await page.evaluate(() => globalThis.axe.run({ preload: false }));
    expect(
      violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)),
    ).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  };
  await check();
  await tab(page, 'Views').click();
  await check();
  await write(page, 'Rules', `get_report: role:${'long'.repeat(40)}`);
  await settled(page);
  await page.keyboard.type(' or rule:typo');
  await tab(page, 'Changes').click();
  await tab(page, 'Settings').click();
  await check();
});
