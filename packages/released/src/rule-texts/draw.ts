import { Random } from '@bylaw/oslo-differential/random';

/** A policy whose rule `a` lies on the border between older checks and expressions. */
export interface Drawn {
  readonly form: 'text' | 'list' | 'map' | 'YAML';
  readonly rules: string | Readonly<Record<string, unknown>>;
  readonly compat: 'oslo' | undefined;
  readonly hasCustomChecks: boolean;
}

const words = (text: string): string[] => text.split(' ');

const KEYWORDS = words('some every in on like now null true false not and or exists ON In');
const PATHS = words(
  'target caller next context target.id target.user.id caller.id context.mfa next.id user.id m.id ' +
    `target['a'] target["a:b"] target.id? id tenant`,
);
const OPERATORS = words('== != < <= > >= = === && || ! ? , - + * . # \\ [ ] ( ) % :');
const STRINGS = [
  ...words(`'a' "a" '' 'a:b' "a:b" ':' '#' '(' ')' '/a/*' 'a\\'' 'a\\\\' '\\:' "'" '"' 'a'b' 'a' `),
  ...[`'a b'`, `"a b"`, `'a : b'`, `'a #b'`, `'a or b'`, `' '`, `'a\\':b'`, `'2030-01-01T00:00Z'`],
];
const PYTHON = words(
  `True None 7 -7 0.5 1e3 0x7 1_0 7j u'a' b'a' r'\\' 'a''b' '''a''' [1] (1,) {1} a[0] a() a+b -a ` +
    `a==b a<b a!=b a.b(c) not(a) not(target.id) and(a) or(a) lambda 1if(a)else(b) a#b 'a'#b 'a'=='b' ` +
    `target.id=='a' target.id<7 7<target.id 'a'in[1] a,b ...`,
);
/** Python reads these to their end, though an expression would still be inside a string there. */
const OPEN_QUOTES = words(
  `target.id#' a.b#" 7<a#' 'a'#' not(a)#' or(a)#" '''a'b''' target.id=='''a'b''' not('''a'b''') ` +
    `target["""a"b"""] some#' a==b#'`,
);
const RIGHTS = words(
  `a b 7 True None r %(id)s %(a.b)s %(n)d %(id)s%(n)s %(a:b)s %(target.id)s %% <18 ==a b' b" b'] ` +
    `a:b a) a(b) 00Z' #`,
);
const PLAIN = words('role:a role:b rule:r id:%(id)s target.user.id:a @ ! is_owner:a');
const SPACES = [
  '  ',
  '\t',
  '\n',
  '\r\n',
  '\v',
  '\x1c',
  '\x85',
  '\xa0',
  '\u2003',
  '\u3000',
  '\ufeff',
  '',
];
const EXPRESSIONS = [
  'target.id == caller.id',
  "target.id == 'a:b'",
  "target.id=='a:b'",
  "'a:b' == target.id",
  "'a:b' in caller.roles",
  "target.id in ['a:b', 'c']",
  "target.id like 'a:*'",
  "target['a:b']",
  'target.at > now - 15m',
  'some m in caller.roles (role:a)',
  'rule:r on target.user',
  'not(target.id)',
  'not(role:a)',
];
const ALL = [KEYWORDS, PATHS, OPERATORS, STRINGS, PYTHON, OPEN_QUOTES, RIGHTS];

/** The names of the custom checks, most of which are words of expressions too. */
export const CUSTOM_CHECKS = words('is_owner some on in like target now');

/** The same policies for a seed, for as long as this file is not changed. */
export function* drawPolicies(seed: string, count: number): Generator<Drawn> {
  const random = new Random(seed);
  for (let index = 0; index < count; index += 1) {
    const form = random.pick([
      'text',
      'text',
      'text',
      'text',
      'YAML',
      'list',
      'list',
      'map',
    ] as const);
    // The default mode refuses most texts, so it gets more of them.
    const compat = random.percent(form === 'map' ? 90 : 30) ? 'oslo' : undefined;
    yield { form, rules: rulesIn(form, random), compat, hasCustomChecks: random.percent(30) };
  }
}

function rulesIn(form: Drawn['form'], random: Random): Drawn['rules'] {
  const r = 'role:b';
  switch (form) {
    case 'text':
      return { r, a: rule(random, 0) };
    case 'list': {
      const item = (): string => (random.percent(70) ? check(random) : rule(random, 1));
      return {
        r,
        a: random.times(1, 2, () => (random.percent(30) ? item() : random.times(0, 2, item))),
      };
    }
    case 'map': {
      const key = (): string =>
        random.percent(60) ? random.pick(['rule', 'message', 'description']) : check(random);
      const entries = random.times(0, 3, () => [key(), rule(random, 1)] as const);
      return { r, a: Object.fromEntries(entries) };
    }
    case 'YAML': {
      const start = random.pick(['', '', '', '>-\n  ', '|\n  ', '\n  - ', '\n  rule: ']);
      return `r: ${r}\na: ${start}${rule(random, 1)}\n`;
    }
  }
}

function rule(random: Random, depth: number): string {
  const space = (): string => (random.percent(90) ? ' ' : random.pick(SPACES));
  const inner = (): string => rule(random, depth + 1);
  const choice = random.below(depth > 2 ? 55 : 100);
  if (choice < 55) return check(random);
  if (choice < 65) return `${random.pick(['not', 'NOT'])}${space()}${inner()}`;
  if (choice < 75) return `(${random.percent(20) ? space() : ''}${inner()})`;
  const joint = random.pick(random.percent(92) ? ['and', 'or', 'OR'] : KEYWORDS);
  return [inner(), space(), joint, space(), inner()].join('');
}

function check(random: Random): string {
  const piece = (): string => random.pick(random.pick(ALL));
  const choice = random.below(100);
  if (choice < 20) return random.pick(PLAIN);
  if (choice < 24) return random.pick(EXPRESSIONS);
  if (choice < 30) return mutated(random.pick(EXPRESSIONS).replaceAll(' ', ''), random);
  if (choice < 34) return random.times(1, 5, piece).join(random.pick(['', ' ']));
  const left = random.percent(85)
    ? random.pick(
        random.pick([
          KEYWORDS,
          PATHS,
          STRINGS,
          PYTHON,
          OPEN_QUOTES,
          ['role', 'rule', ...CUSTOM_CHECKS],
        ]),
      )
    : random.times(2, 3, piece).join('');
  const colon = random.percent(88) ? ':' : random.pick([' : ', ' : ', '\t:\n', ': ', ' :', '::']);
  const text = left + colon + (random.percent(80) ? random.pick(RIGHTS) : piece() + piece());
  return random.percent(15) ? mutated(text, random) : text;
}

function mutated(text: string, random: Random): string {
  const at = random.below(text.length + 1);
  const added = random.pick([...OPERATORS, ':', ':', `'`, `'`, '"', ' ', '']);
  return text.slice(0, at) + added + text.slice(at + random.below(2));
}
