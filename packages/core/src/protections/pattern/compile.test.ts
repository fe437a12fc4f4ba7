import { describe, expect, it } from 'vitest';
import { compilePattern } from './compile.js';

// Pattern, names it finds, names it does not: the answers of re.search in Python 3.11.
const LINEAR: [string, string[], string[]][] = [
  ['x_', ['a_x_b'], ['X_']],
  ['^a.c$', ['abc', 'abc\n', 'a\rc', 'a😀c'], ['abc\n\n', 'a\nc']],
  ['\\Aa\\Z', ['a'], ['a\n', 'ba']],
  ['a$\\n', ['a\n'], ['a\n\n', 'a']],
  ['(a$|b)_?', ['a\n', 'b_'], ['a\nc']],
  ['(?m)^b$', ['a\nb\nc'], ['a\rb']],
  ['(?m)^\\bb$', ['a\nb\nc'], ['ab']],
  ['(?s)a.b', ['a\nb'], ['ab']],
  ['^\\w+$', ['é_٣²'], ['a-b', 'e\u0301']],
  ['^\\d$', ['٣'], ['²']],
  ['\\s', ['\u001c', '\u0085'], ['\ufeff']],
  ['(?a)\\w|\\s', ['\u000b'], ['é', '\u001c']],
  ['^[^\\W\\d_]+$', ['éa'], ['a1', '_']],
  ['[\\S\\n]', ['\n'], [' ']],
  ['^(?a:\\W)\\w', ['éé'], ['aé']],
  ['(?a)^(?u:\\w)\\w', ['éa'], ['éé']],
  ['\\bkey\\b', ['a key.', '😀key'], ['ékey', 'key٣']],
  ['(?a)\\bkey', ['ékey'], ['_key']],
  ['\\B', ['-', 'éé'], ['', 'é']],
  ['^$', ['', '\n'], ['a']],
  ['^a{,2}$', ['', 'aa'], ['aaa']],
  ['^a{,}$', ['aaa'], ['a{,}']],
  ['a{}|b{1|{x}', ['a{}', 'b{1', '{x}'], ['ab']],
  ['[]a]', [']'], ['[']],
  ['[^]]', ['a'], [']']],
  ['^[[:alpha:]]$', ['a]', ':]'], ['b']],
  ['[a-]', ['-'], ['b']],
  ['[\\b]', ['\b'], ['b']],
  ['\\101\\0\\x41\\u00e9\\U0001F600\\-', ['A\u0000Aé😀-'], ['A0Aé😀-']],
  ['(?P<n>a)(?#note\\))+b', ['aab'], ['b']],
  ['(?x) a b [ ] \\# # note', ['ab #'], ['a b #']],
  ['(?x:a b) c', ['ab c'], ['abc']],
  ['(?i)kis', ['KIS', '\u212aİſ', 'kıs'], ['kiß']],
  ['(?ai)k|é', ['K'], ['\u212a', 'É']],
  ['(?i)[^a-z]', ['É'], ['A', 'ı']],
  ['(?i)ß', ['ẞ'], ['ss']],
  ['(?i)σ', ['ς', 'Σ'], ['s']],
  ['(?i)a(?-i:b)', ['Ab'], ['AB']],
  ['(?i:a)b', ['Ab'], ['AB']],
  ['\\ud83d\\ude00', [], ['😀']],
  ['\\ude00a+', ['\ude00a'], ['😀a']],
  ['\\ude00.', ['\ude00a'], ['😀a']],
  ['a\\ud83d.?', ['a\ud83d'], ['a😀']],
];

const BACKTRACKING: typeof LINEAR = [
  ['^(?!os_)', ['x_os_'], ['os_x']],
  ['(?<=a|b)c', ['bc'], ['c']],
  ['a(?=$)', ['a\n'], ['a\n\n']],
  ['^(?P<n>\\w+)-(?P=n)$', ['é-é'], ['a-b']],
  ['^(a?)b\\1$', ['b', 'aba'], ['ab']],
  ['^(?:(a|b)\\1)+$', ['aabb'], ['abab']],
  ['(?i)(a)(?-i:\\1)', ['AA'], ['Aa']],
  ['(?=\\B)', ['-'], ['', 'a']],
  ['(?<!^)(?!$)', ['ab'], ['😀']],
  ['\\bé(?a:\\b)a', ['éa'], ['aéa']],
  ['(?m:a$)\\nb$\\n', ['a\nb\n'], ['a\nb\n\n']],
];

// Pattern, offset of the problem, words from the problem or its hint.
const INVALID: [string, number, string][] = [
  ['x(?<n>a)', 1, '(?P<name>'],
  ['\\p{L}', 0, 'Unicode properties'],
  ['a\\z', 1, '\\Z'],
  ['\\e', 0, 'backslash'],
  ['a\\', 1, 'backslash'],
  ['\\x4', 0, 'exactly 2'],
  ['\\U00110000', 0, 'Unicode ends'],
  ['\\400', 0, 'Octal'],
  ['[\\8]', 1, 'Bad escape'],
  ['a**', 2, 'repeated'],
  ['*', 0, '.*'],
  ['^*', 1, 'nothing to repeat'],
  ['a{2,1}', 1, 'Swap'],
  ['a{4294967295}', 1, 'too large'],
  ['[z-a]', 1, 'range z-a'],
  ['[\\w-a]', 1, 'hyphen'],
  ['[]', 0, 'not closed'],
  ['a(b', 1, 'not closed'],
  ['a)', 1, 'closes no group'],
  ['(?#a', 0, 'comment'],
  ['(?<=a+)', 0, 'fixed number'],
  ['(?<!a|bc)', 0, 'fixed number'],
  ['(?<=(a)\\1)', 7, 'same lookbehind'],
  ['(a\\1)', 2, 'no finished group'],
  ['(?P=n)', 0, 'no finished group'],
  ['(?P<1>a)', 0, 'group name'],
  ['(?P<n>a)(?P<n>b)', 8, 'Two groups'],
  ['a(?i)', 1, 'start'],
  ['(?L)a', 0, 'flag "L"'],
  ['(?a)(?u)', 4, 'conflict'],
  ['(?-a:x)', 0, 'turned off'],
  ['(?i-i:x)', 0, 'on and off'],
  ['(?|a)', 0, 'Unknown kind'],
];

const UNSUPPORTED: typeof INVALID = [
  ['(a)?(?(1)b|c)', 4, 'Conditional'],
  ['(?>a)', 0, 'Atomic'],
  ['a++', 1, 'Possessive'],
  ['\\N{EM DASH}', 0, 'Named characters'],
  ['(?t)a', 0, 'flag "t"'],
  ['(?i)(a)\\1', 7, 'i flag'],
  ['(a)?\\1', 4, 'skipped'],
  ['(a)|\\1', 4, 'skipped'],
  ['(a*)+\\1', 5, 'skipped'],
  ['(?=(a))\\1', 7, 'lookaround'],
  ['(?i)[\\U00010400x]', 4, 'lower case'],
  ['(?a:\\W)', 4, 'whole pattern'],
];

function compiled(source: string) {
  const result = compilePattern(source);
  if ('problem' in result) throw new Error(result.problem);
  return result;
}

const a = (count: number) => 'a'.repeat(count);

describe.each([
  ['in linear time', LINEAR, true],
  ['by backtracking', BACKTRACKING, false],
])('matching %s', (_, table, linear) => {
  it.each(table)('%s', (source, found, missed) => {
    const pattern = compiled(source);
    expect(pattern).toMatchObject({ source, linear });
    expect([...found, ...missed].filter((name) => pattern.test(name))).toEqual(found);
  });
});

describe.each([
  ['what Python rejects', INVALID],
  ['what cannot be reproduced exactly', UNSUPPORTED],
])('%s', (_, table) => {
  it.each(table)('%s', (source, offset, words) => {
    const result = compilePattern(source);
    expect(result).toMatchObject({ offset });
    expect('problem' in result && `${result.problem} ${result.hint}`).toContain(words);
  });
});

describe('size', () => {
  it.each([
    ['^a{1500}$', [1500], [1499, 1501]],
    ['^a{999,2001}$', [999, 1000, 2001], [998, 2002]],
    ['^a{1001,}$', [1001, 3000], [1000]],
    ['^(a{30}){40,50}$', [1200, 1500], [1170, 1201, 1530]],
  ])('counts past 1000 in %s', (source, found, missed) => {
    const pattern = compiled(source);
    expect(pattern.linear).toBe(true);
    expect([...found, ...missed].filter((count) => pattern.test(a(count)))).toEqual(found);
  });

  it.each(['(a+)+$', '\\b(a|a)+\\b$x?'])(
    'finishes %s on a name that stalls backtracking',
    (source) => {
      expect(compiled(source).test(`${a(10_000)}!`)).toBe(false);
    },
  );

  it.each([
    ['length', a(20_001), 'too large'],
    ['counts', '((a{1000}){1000}){1000}', 'too large'],
    ['classes', '\\w'.repeat(5000), 'too large'],
    ['copies of a class', `${'('.repeat(13)}\\w${'){2,}'.repeat(13)}`, 'too large'],
    ['boundaries beside lookaround', `(?=a)${'\\b'.repeat(2000)}`, 'too large'],
    ['nesting', '('.repeat(9000), 'nested'],
  ])('refuses excessive %s', (_, source, words) => {
    expect(compilePattern(source)).toMatchObject({ problem: expect.stringContaining(words) });
  });
});
