import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { delimiter, join, parse } from 'node:path';
import { deflateSync } from 'node:zlib';
import { chromium } from 'playwright-core';
import { preview } from 'vite';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';

const ROOT = join(import.meta.dirname, '../..');
const BASE = '/some/sub/path/';
const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

/** Most tests start from the example "Rules", as a link of format 1. */
function reportsLink() {
  const folder = join(ROOT, 'src/examples/reports');
  const texts = Object.fromEntries(
    readdirSync(folder).map((file) => [parse(file).name, readFileSync(join(folder, file), 'utf8')]),
  );
  const stored = { draft: { texts }, view: { cell: { row: 'delete_report', persona: 'member' } } };
  return `#v1.${deflateSync(JSON.stringify(stored)).toString('base64url')}`;
}

function findChromium() {
  const found =
    process.env.CHROMIUM ??
    (process.env.PATH ?? '')
      .split(delimiter)
      .flatMap((folder) =>
        ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)),
      )
      .find((path) => existsSync(path));
  if (!found) throw new Error('Install Chromium, or set CHROMIUM to its path.');
  return found;
}

/**
 * Serves the built page under a sub-path, and gives a function that opens it. A test fails if the
 * page throws, breaks its content security policy or requests anything but its own files.
 */
export function usePlayground() {
  let server, browser;
  const faults = [];
  beforeAll(async () => {
    const address = { host: '127.0.0.1', port: 0 };
    server = await preview({ root: ROOT, base: BASE, preview: address, logLevel: 'warn' });
    browser = await chromium.launch({ executablePath: findChromium(), args: FLAGS });
  });
  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    expect(faults.splice(0)).toEqual([]);
  });
  afterAll(async () => {
    await browser?.close();
    await server?.close();
  });

  return async ({ at = reportsLink(), refusals = [], ...options } = {}) => {
    const url = new URL(at, server.resolvedUrls.local[0]);
    const folder = new URL('.', url).href;
    const context = await browser.newContext({
      viewport: { width: 1360, height: 860 },
      ...options,
    });
    context.on('request', (request) => {
      const asked = request.url();
      if (!asked.startsWith(folder) && !asked.startsWith('blob:')) faults.push(asked);
    });
    const page = await context.newPage();
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => {
      const text = message.text();
      if (message.type() === 'error' && !refusals.some((one) => text.includes(one)))
        faults.push(text);
    });
    await page.goto(url.href);
    await settled(page);
    return page;
  };
}

/** Waits until no worker is busy. */
export async function settled(page) {
  await page.locator('.progress[hidden]').waitFor({ state: 'attached' });
}

export const tab = (page, name) => page.getByRole('tab', { name: new RegExp(`^${name}`) });
export const button = (page, name) => page.getByRole('button', { name, exact: true });
export const editor = (page, name) => page.getByRole('textbox', { name, exact: true });

export function cellsOf(page, action) {
  return page
    .locator('tr', { has: page.getByRole('rowheader', { name: action, exact: true }) })
    .locator('td');
}

export async function standings(page, action) {
  return (await cellsOf(page, action).allTextContents()).join(' ');
}

export async function write(page, name, text) {
  await tab(page, name).click();
  await editor(page, name).focus();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText(text);
}

export async function openFile(page, name, content) {
  const file = { name, mimeType: 'text/plain', buffer: Buffer.from(content) };
  await page.locator('input[type=file]').setInputFiles(file);
}

export async function openExample(page, title) {
  await button(page, 'Examples').click();
  await page.getByRole('button', { name: new RegExp(`^${title} `) }).click();
}

export async function shareLink(page) {
  await button(page, 'Share').click();
  const link = await editor(page, 'Link').inputValue();
  await page.keyboard.press('Escape');
  return link;
}
