import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import Slugger from 'github-slugger';
import { expect, test } from 'vitest';
import { PAGES, readmesIn, ROOT, tokensOf } from './support/pages.js';

function anchorsOf(page: string): string[] {
  const slugger = new Slugger();
  return tokensOf(page).flatMap((token) =>
    token.type === 'heading' ? [slugger.slug(token.text)] : [],
  );
}

function resolves(page: string, href: string): boolean {
  const [path, anchor] = href.split('#').map(decodeURIComponent);
  const target = path ? posix.join(posix.dirname(page), path) : page;
  if (!existsSync(join(ROOT, target))) return false;
  if (anchor === undefined) return true;
  return anchorsOf(target.endsWith('.md') ? target : `${target}/README.md`).includes(anchor);
}

test.each([...PAGES, ...readmesIn('apps')])('the links of %s resolve', (page) => {
  const broken = tokensOf(page)
    .flatMap((token) => (token.type === 'link' || token.type === 'image' ? [token.href] : []))
    .filter((href) => !/^[a-z]+:/.test(href) && !resolves(page, href));
  expect(broken).toEqual([]);
});

test('a missing file or anchor is noticed', () => {
  expect(resolves('README.md', 'docs/rules.md#syntax')).toBe(true);
  expect(resolves('README.md', 'docs/rules.md#nowhere')).toBe(false);
  expect(resolves('README.md', 'docs/nowhere.md')).toBe(false);
});
