import { parseArgs } from 'node:util';
import type { Block } from './pages.js';

/** The lines of the `sh` blocks. They are read and not run, so that the tests need only Node. */
export const linesOf = (blocks: Block[]) =>
  blocks
    .filter(({ lang }) => lang === 'sh')
    .flatMap(({ text }) => text.replaceAll('\\\n', '').split('\n'));

export const wordsOf = (line: string) =>
  [...line.matchAll(/'([^']*)'|\S+/g)].map(([word, quoted]) => quoted ?? word);

function expandBraces(word: string): string[] {
  const [braces, list] = /\{(.*?)\}/.exec(word) ?? [];
  return braces ? list.split(',').map((item) => word.replace(braces, item)) : [word];
}

/** The names of the packages that the `npm install` lines bring. */
export const packagesOf = (lines: string[]) =>
  lines
    .filter((line) => line.startsWith('npm install '))
    .flatMap((line) => wordsOf(line).slice(2))
    .filter((word) => !word.startsWith('-'))
    .flatMap(expandBraces)
    .map((word) => word.replace(/.*\/bylaw-(\w+)-\*\.tgz$/, '@bylaw/$1').replace(/@\d+$/, ''));

/** Sends the request of a curl line, and gives the status and the body. */
export async function curl(line: string): Promise<string> {
  const { values, positionals } = parseArgs({
    args: wordsOf(line).slice(1),
    allowPositionals: true,
    options: {
      include: { type: 'boolean', short: 'i' },
      request: { type: 'string', short: 'X' },
      header: { type: 'string', short: 'H', multiple: true },
      data: { type: 'string', short: 'd' },
    },
  });
  const response = await fetch(`http://${positionals[0]}`, {
    method: values.request,
    headers: values.header?.map((header) => header.split(': ')),
    body: values.data,
  });
  return `${response.status} ${await response.text()}`;
}
