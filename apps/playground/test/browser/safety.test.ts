import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, it, onTestFinished } from 'vitest';
import { cellsOf, settled, shareLink, standings, tab, usePlayground, write } from './session.js';

const open = usePlayground();

async function checkServer() {
  const requests = [];
  const server = createServer((request, response) => {
    requests.push(request.url);
    response.setHeader('access-control-allow-origin', '*').end('True');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close());
  return { url: `http://127.0.0.1:${server.address().port}/check`, requests };
}

it('shows a remote check as unknown, and never sends it', async () => {
  const { url, requests } = await checkServer();
  const page = await open();
  await write(page, 'Rules', `get_report: role:admin or ${url}/%(id)s`);
  await expect
    .poll(() => standings(page, 'get_report'))
    .toBe('allowed unknown unknown unknown unknown');
  await cellsOf(page, 'get_report').nth(1).click();
  await page.getByText('not asked').waitFor();
  await tab(page, 'Views').click();
  await page.getByText('This query is wider than the policy').first().waitFor();
  await settled(page);
  expect(requests).toEqual([]);
});

it('has a content security policy that binds the page and its workers', async () => {
  const { url, requests } = await checkServer();
  const page = await open({ refusals: ['Content Security Policy'] });
  const header = await page.locator('meta[http-equiv]').getAttribute('content');
  expect(header).toContain("default-src 'none'");
  expect(header).not.toContain('unsafe');
  const connect = (to) =>
    fetch(to).then(
      () => 'sent',
      () => 'refused',
    );
  expect(await page.evaluate(connect, url)).toBe('refused');
  expect(await page.workers()[0].evaluate(connect, url)).toBe('refused');
  expect(requests).toEqual([]);
});

it('keeps markup from a link as text', async () => {
  const markup = '<img/src=x/onerror=alert`1`>';
  const author = await open();
  await write(author, 'Personas', JSON.stringify({ [markup]: { roles: [markup] } }));
  await write(author, 'Resource', JSON.stringify({ target: { [markup]: markup } }));
  await write(author, 'Rules', JSON.stringify({ [markup]: `role:${markup}` }));
  await cellsOf(author, markup).click();

  const page = await open({ at: await shareLink(author) });
  const expectText = async (selector) => {
    await expect
      .poll(async () => (await page.locator(selector).allTextContents()).join())
      .toContain(markup);
    expect(await page.locator('img:not(.cm-widgetBuffer)').count()).toBe(0);
  };
  await expectText('thead');
  await expectText('.tree');
  await tab(page, 'Views').click();
  await expectText('.pairs');
  await tab(page, 'Changes').click();
  await expectText('.witness');
  await write(page, 'Rules', `a: rule:${markup}`);
  await expectText('.problems');
});
