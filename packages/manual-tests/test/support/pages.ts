import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { marked, type Token } from 'marked';

export const PACKAGE = fileURLToPath(new URL('../..', import.meta.url));
export const ROOT = join(PACKAGE, '../..');

export interface Block {
  page: string;
  /** The line of the page on which the code starts. */
  line: number;
  /** The `##` heading above it, or '' before the first. */
  section: string;
  lang: string;
  text: string;
}

const markdownIn = (folder: string) =>
  readdirSync(join(ROOT, folder))
    .filter((name) => name.endsWith('.md'))
    .map((name) => folder + name);

export const readmesIn = (folder: string) =>
  readdirSync(join(ROOT, folder))
    .map((name) => `${folder}/${name}/README.md`)
    .filter((page) => existsSync(join(ROOT, page)));

export const PAGES = [...markdownIn(''), ...markdownIn('docs/'), ...readmesIn('packages')];

const textOf = (page: string) => readFileSync(join(ROOT, page), 'utf8').replaceAll('\r\n', '\n');

/** Every token of a page in order, nested ones too. */
export function tokensOf(page: string): Token[] {
  const tokens: Token[] = [];
  void marked.walkTokens(marked.lexer(textOf(page)), (token) => void tokens.push(token));
  return tokens;
}

export function blocksOf(page: string): Block[] {
  const lines = textOf(page).split('\n');
  const fences = lines.flatMap((line, index) => (/^[\s>]*```/.test(line) ? [index + 1] : []));
  const blocks: Block[] = [];
  let section = '';
  for (const token of tokensOf(page)) {
    if (token.type === 'heading' && token.depth === 2) section = token.text;
    if (token.type !== 'code') continue;
    // Without a language, a sample would escape every test.
    if (!token.lang) throw new Error(`${page}: a block under "${section}" names no language.`);
    const line = fences[blocks.length * 2] + 1;
    blocks.push({ page, line, section, lang: token.lang, text: token.text });
  }
  return blocks;
}
