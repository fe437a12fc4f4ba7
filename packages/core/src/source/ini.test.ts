import { describe, expect, it } from 'vitest';
import { parseIni } from './ini.js';

describe('parseIni', () => {
  // The values are those that configparser reads in Python 3.11.
  it.each([
    ['either delimiter, whichever is first', 'a: b=c\nD = e:f', { a: 'b=c', d: 'e:f' }],
    ['whole-line comments only', '# a=1\n  ; b=2\nc = 3 # d', { c: '3 # d' }],
    ['continuation lines', 'a = 1\n  2\n\tb = 3\nc =', { a: '1\n2\nb = 3', c: '' }],
    ['a value that starts on the next line', 'a =\n 1', { a: '\n1' }],
    [
      'blank lines inside a value',
      'a = 1\n\n# c\n \n 2\n\n\nb = 3\n 4\n',
      { a: '1\n\n\n2', b: '3\n4' },
    ],
    ['indent relative to the key', '  a = 1\n  b = 2\n c = 3\n  d', { a: '1', b: '2', c: '3\nd' }],
    ['an indented header as a continuation', 'a = 1\n [t]', { a: '1\n[t]' }],
    ["Python's whitespace", '\x1ca\x85=\xa01\ufeff', { a: '1\ufeff' }],
    ['only \\n as a line end', 'a = 1\u2028b = 2', { a: '1\u2028b = 2' }],
    ['an unclosed header with a delimiter as an entry', '[a:b', { '[a': 'b' }],
  ])('reads %s', (_, body, values) => {
    const { sections, problems } = parseIni(`[s]\n${body}`);
    expect(problems).toEqual([]);
    expect(sections.map(({ entries }) => entries.map((e) => [e.key, e.value]))).toEqual([
      Object.entries(values),
    ]);
  });

  it('runs a header to the last bracket, and keeps DEFAULT and repeats', () => {
    const { sections } = parseIni(
      '[^x_[a-z]+] rest\n [ A ]\n[]]\n[DEFAULT]\n[a] # [b]\n[ A ]\nk=1\nK=2',
    );
    expect(sections.map(({ name }) => name)).toEqual([
      '^x_[a-z]+',
      ' A ',
      ']',
      'DEFAULT',
      'a] # [b',
      ' A ',
    ]);
    expect(sections.at(-1)?.entries.map(({ key }) => key)).toEqual(['k', 'k']);
  });

  it('gives offsets into the text', () => {
    expect(parseIni('\n [ab]\n Key  =  v\n').sections).toEqual([
      {
        name: 'ab',
        start: 3,
        end: 5,
        entries: [{ key: 'key', value: 'v', start: 8, end: 11, valueStart: 16 }],
      },
    ]);
  });

  it('lists every problem, and keeps entries out of the section above a broken header', () => {
    const text = 'a = 1\n[s]\n bare \n= 2\n[open\nb = 3\n[]';
    const { sections, problems } = parseIni(text);
    expect(problems.map(({ message, start, end }) => [text.slice(start, end), message])).toEqual([
      ['a = 1', 'This line comes before any section header'],
      ['bare', 'This line has no "=" or ":"'],
      ['= 2', 'The key is missing'],
      ['[open', 'The section header is not closed'],
      ['[]', 'The section header is empty'],
    ]);
    expect(sections).toMatchObject([{ name: 's', entries: [] }]);
  });

  it('finishes on long runs of whitespace', () => {
    const value = `a${' '.repeat(300_000)}b`;
    expect(parseIni(`[s]\n${value} = ${value}`).sections[0]?.entries[0]?.value).toBe(value);
  });
});
