import { expect, it } from 'vitest';
import { button, cellsOf, editor, openExample, openFile, settled } from './session.js';
import { standings, tab, usePlayground, write } from './session.js';

const open = usePlayground();

it('explains a cell, and jumps to the line of a rule', async () => {
  const page = await open();
  await cellsOf(page, 'update_report').nth(4).click();
  const explanation = page.getByRole('region', { name: 'Explanation' });
  await expect
    .poll(() => explanation.locator('h2').textContent())
    .toMatch(/denied update_report for outsider/);
  expect(await explanation.locator('ul ul ul').first().textContent()).toContain(
    `caller's project_id is "borealis", target's owner is "atlas"`,
  );
  await tab(page, 'Personas').click();
  await button(page, 'rules:2').click();
  await expect
    .poll(() => page.locator('.cm-focused .cm-activeLine').textContent())
    .toMatch(/^is_member:/);
});

it('follows an edit, underlines problems, and marks stale results', async () => {
  const page = await open();
  await write(page, 'Rules', 'get: role:auditor or project_id:%(owner)s\nput: role:admin or @');
  await expect.poll(() => standings(page, 'get')).toBe('denied allowed allowed allowed denied');
  const rules = editor(page, 'Rules');
  expect(await rules.locator('.token-slot').allTextContents()).toEqual(['%(owner)s']);
  expect(await rules.locator('.token-keyword').allTextContents()).toEqual(['or', 'or', '@']);
  expect(await rules.locator('.cm-lintRange-warning').count()).toBeGreaterThan(0);

  await page.keyboard.type(' or rule:gte');
  const underlined = async () =>
    (await rules.locator('.cm-lintRange-error').allTextContents()).join('');
  await expect.poll(underlined).toBe('rule:gte');
  expect(await page.locator('.stale').textContent()).toContain('Stale');
  expect(await standings(page, 'get')).toBe('denied allowed allowed allowed denied');
  await page.getByLabel('Any resource').check();
  await expect.poll(() => standings(page, 'get')).toBe('depends depends depends allowed depends');

  await write(page, 'Rules', 'get: role:admin');
  await expect.poll(() => standings(page, 'get')).toBe('allowed denied denied denied denied');
  expect(await page.locator('.stale, .cm-lintRange-error').count()).toBe(0);
});

it('shows the resource and the SQL of each persona', async () => {
  const page = await open();
  await openExample(page, 'Protections');
  const card = (name) => page.getByRole('article', { name, exact: true });
  const stripped = (name) => card(name).locator('.property-stripped dt').allTextContents();
  await expect.poll(() => stripped('outsider')).toEqual(['billing_code', 'private_note']);
  expect(await stripped('admin')).toEqual([]);
  expect(await card('owner').textContent()).toContain('"owner" = $1');
  await page.getByLabel('MySQL').check();
  await expect.poll(() => card('owner').textContent()).toContain('`owner` = ?');

  await openExample(page, 'Statements');
  await expect
    .poll(() => standings(page, 'delete /v2/networks'))
    .toBe('allowed allowed denied denied denied');
  await tab(page, 'Views').click();
  await expect.poll(() => stripped('neighbour')).toEqual(['segment_id']);
  expect(await card('anonymous').textContent()).toMatch(/Sees nothing.*no rows/);
});

it('shows what an edit changes, with witnesses', async () => {
  const page = await open();
  await openFile(page, 'policy.yaml', 'get: role:admin\nput: role:admin or role:editor');
  await page.getByText('Opened policy.yaml as rules.').waitFor();
  await write(page, 'Rules', 'get: role:admin or role:guest\nput: role:admin');
  await page.getByRole('img', { name: 'was allowed' }).waitFor();
  await tab(page, 'Changes').click();
  const change = (name) => page.getByRole('article', { name }).textContent();
  await expect.poll(() => change('get')).toMatch(/wider.*now allowed.*\{"roles":\["guest"\]\}/);
  expect(await change('put')).toMatch(/narrower.*now denied.*\{"roles":\["editor"\]\}/);

  await write(page, 'Rules', 'put: role:editor or role:admin\nget: (role:admin)');
  await page.getByText('The edit changes no decision').waitFor();
  await button(page, 'Compare from here').click();
  await page.getByText('This is the policy as it was loaded').waitFor();
});

it('keeps up with typing in 200 rules, and filters them', async () => {
  const page = await open();
  const rules = Array.from(
    { length: 200 },
    (_, n) => `svc:action_${n}: role:admin or (role:reader and domain_id:%(target.d${n})s)`,
  );
  await openFile(page, 'large.yaml', rules.join('\n'));
  await expect.poll(() => page.locator('tbody tr').count()).toBe(200);
  await editor(page, 'Rules').focus();
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.type(' or role:auditor', { delay: 40 });
  await page.getByLabel('Filter actions').fill('svc 199');
  await expect
    .poll(() => standings(page, 'svc:action_199'))
    .toBe('allowed denied denied allowed denied');
  await settled(page);
  expect(await page.locator('tbody tr').count()).toBe(1);
  expect(await tab(page, 'Changes').textContent()).toBe('Changes 1');
});

it('takes input while a policy runs without end, and drops that work for the next edit', async () => {
  const page = await open();
  await write(page, 'Resource', `target: { ${'a'.repeat(60)}: 1 }\nresource: { core: [] }`);
  await settled(page);
  const [busy] = page.workers();
  const section = (pattern) => `[${pattern}]\ncreate = @\nread = @\nupdate = @\ndelete = @`;
  await page.evaluate(() => {
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (message) {
      globalThis.lastAsked = JSON.stringify(message);
      postMessage.call(this, message);
    };
  });
  await write(page, 'Protections', section('^(?=a)(a+)+b'));
  await expect.poll(() => page.evaluate(() => globalThis.lastAsked)).toContain('(a+)+b');
  await write(page, 'Protections', section('^b'));
  await expect
    .poll(() => standings(page, `property read ${'a'.repeat(60)}`))
    .toBe('denied denied denied denied denied');
  await expect.poll(() => page.workers().includes(busy)).toBe(false);
});
