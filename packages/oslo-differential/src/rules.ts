import type { Random } from './random.js';
import { CREDENTIAL_NAMES, ROLES, TARGET_NAMES } from './values.js';

const words = (text: string): string[] => text.trim().split(/\s+/);

const PATHS = words('user.id user.groups.id user roles a.b a.id system system_scope domain_id');
const CONSTANTS = words(`True False None 1 0 7 1.5 'p1' "admin" true false`);
const TEXTS = words(`p1 p2 admin True False None 1 0 true all d1 1.5`);
const ODD_LEFTS = words(String.raw`
  1.0 -1 +1 -0 -0.0 00 01 0x7 0o7 0b1 1_0 1e-5 1e16 1e999 .5 1. 1j -1j 1+1j 1.5-0j ... --1 -True
  '' '''p1''' 'p''1' u'p1' r'\n' '\n' '\x61' '\141' '\u00e9' '\U0001f600' '\x6' '\q' b'a' b'é' rb'\a'
  f'a' f'{a}' f'{' '\N{DIGIT\x20ONE}' [] [1] 1, a, {} {a} set() a() a[0] a[] a(b=1) -(1) a.class a.None
  user. .id user..id not if lambda yield Role Rule http2 __proto__ constructor a#b $a a/b a@b Ｔrue`);
/** Joined at random, these reach the corners of Python's grammar. */
const LEFT_PIECES = [
  ...words(String.raw`a a b user id 1 1 0 7 e j x _ . . , - + * ** ~ / < = == ! ( ( ) ) [ ] { }`),
  ...words(String.raw`' ' " 'a' b'a' r f \ # % @ True None ... é ² 😀 (a) (1) [a] ()`),
  ...words('not and or in is if else for await yield').flatMap((word) => [word, ` ${word} `]),
  ...[' ', ' ', '\t', '\n', '\r', '\f', '\u00a0'],
];
const RIGHT_PIECES = words(`
  % %% %s %r %d %( ( ) s d %(a) %(a)s %(b)s %(a)d %(b)i %(a)ld %(a)r %(a)5s %(a).1f %(a)x %(absent)s
  %()s %((a)s p 1 : ' " 'p1' - {{ é`);
const SPACES = [...'\t\n\r\v\f\x1c\x1f\x85\u00a0\u2003\u2028\u3000\u200b\ufeff\u180e', '  ', ''];
const STRAYS = words(`( ) () (( )) and or not NOT ' " '' 'a' "a:b" : :: % @ ! !! @@ admin && ,`);

/** Writes rules that refer to `names`. `oddness` is the percentage of parts that are odd. */
export class RuleWriter {
  constructor(
    readonly random: Random,
    readonly names: readonly string[],
    readonly oddness: number,
  ) {}

  /** Any value that a file can give a name. */
  value(): unknown {
    const { random } = this;
    if (this.#odd() && random.percent(10)) return this.#notText();
    if (random.percent(75)) return this.text();
    const item = (): unknown =>
      this.#odd() && random.percent(5) ? this.#notText() : this.#check();
    return random.times(0, 3, () => (random.percent(30) ? item() : random.times(0, 2, item)));
  }

  text(): string {
    const { random } = this;
    if (random.percent(3)) return '';
    const tokens = this.#expression(random.below(4));
    if (this.#odd()) {
      tokens.splice(
        random.below(tokens.length + 1),
        random.below(2),
        ...random.some([random.pick(STRAYS)], 80),
      );
    }
    const gaps = this.#odd() ? [' ', ' ', random.pick(SPACES)] : [' '];
    const text = tokens.reduce((before, token, index) => {
      const tight = index === 0 || ((token === ')' || before.endsWith('(')) && random.percent(80));
      return before + (tight ? '' : random.pick(gaps)) + token;
    }, '');
    if (!this.#odd() || random.percent(70)) return text;
    const edge = random.pick([...SPACES, '"', "'"]);
    return edge + text + edge;
  }

  #expression(depth: number): string[] {
    const { random } = this;
    if (depth === 0 || random.percent(15)) return [this.#check()];
    if (random.percent(25)) return [random.pick(['not', 'not', 'Not']), ...this.#operand(depth)];
    const operators = ['or', 'or', 'or', 'and', 'and', 'OR', 'aNd'];
    const rest = random.times(1, 2, () => [random.pick(operators), ...this.#operand(depth)]);
    return [...this.#operand(depth), ...rest.flat()];
  }

  #operand(depth: number): string[] {
    const inner = this.#expression(depth - 1);
    return this.random.percent(35) ? ['(', ...inner, ')'] : inner;
  }

  #check(): string {
    const { random } = this;
    if (this.#odd() && random.percent(15)) return random.pick(STRAYS);
    const kind = random.below(100);
    if (kind < 8) return random.pick(['@', '@', '!']);
    if (kind < 25 && this.names.length > 0) return `rule:${random.pick(this.names)}`;
    if (kind < 50) return `role:${random.percent(80) ? random.pick(ROLES) : this.#right()}`;
    return `${this.#left()}:${this.#right()}`;
  }

  #left(): string {
    const { random } = this;
    if (!this.#odd()) return random.pick(random.pick([CREDENTIAL_NAMES, PATHS, CONSTANTS]));
    if (random.percent(40)) return random.pick(ODD_LEFTS);
    return random.times(0, 5, () => random.pick(LEFT_PIECES)).join('');
  }

  #right(): string {
    const { random } = this;
    if (this.#odd() && random.percent(50)) {
      return random.times(0, 3, () => random.pick(RIGHT_PIECES)).join('');
    }
    return random.percent(60) ? `%(${random.pick(TARGET_NAMES)})s` : random.pick(TEXTS);
  }

  #notText(): unknown {
    return this.random.pick([null, false, 0, '', [], {}, [[]], { [this.#check()]: 1 }, true, 7]);
  }

  #odd(): boolean {
    return this.random.percent(this.oddness);
  }
}
