import { floatText } from '../condition/text.js';

/**
 * What oslo.policy makes of the left side of a check, which it hands to Python's `literal_eval`:
 * a constant; any other expression, which it takes for a path; or something that it raises for.
 */
export type Left =
  | { readonly type: 'constant'; readonly text: string; readonly quoted: boolean }
  | { readonly type: 'path' | 'invalid' };

const DIGITS = String.raw`\d(?:_?\d)*`;
const FLOAT = String.raw`(?:(?:${DIGITS})?\.${DIGITS}|${DIGITS}\.)(?:e[-+]?${DIGITS})?|${DIGITS}e[-+]?${DIGITS}`;
const INTEGER = String.raw`0x(?:_?[\da-f])+|0o(?:_?[0-7])+|0b(?:_?[01])+|[1-9](?:_?\d)*|0(?:_?0)*`;
const quoted = (mark: string): string =>
  String.raw`${mark}{3}(?:\\.|[^\\])*?${mark}{3}|${mark}(?!${mark}{2})(?:\\.|[^\\${mark}\n])*${mark}`;
const TOKEN = new RegExp(
  String.raw`[ \t]*(?:(?<string>(?:[urf]|rf|fr)?(?:${quoted("'")}|${quoted('"')}))|` +
    String.raw`(?<float>${FLOAT})|(?<integer>${INTEGER})|(?<name>[\p{XID_Start}_]\p{XID_Continue}*)|` +
    String.raw`(?<sign>\*\*|//|<<|>>|[<>=!]=|[-+*/%@&|^~<>.,()[\]]))`,
  'isuy',
);
const KEYWORD =
  /^(?:as|assert|async|await|break|class|continue|def|del|elif|else|except|finally|for|from|global|if|import|lambda|nonlocal|pass|raise|return|try|while|with|yield)$/;
/** Longer than any sensible name or constant, and short enough for the patterns here. */
const LONGEST = 10_000;

interface Token {
  /** One letter: `s`tring, `f`loat, `i`nteger, `c`onstant, `n`ame, `u`nary, `b`inary; or a sign. */
  readonly shape: string;
  readonly text: string;
}

export function readPython(left: string): Left {
  const tokens = left.length > LONGEST ? undefined : tokenize(left);
  if (tokens === undefined) return { type: 'invalid' };
  const shape = tokens.map((token) => token.shape).join('');
  const last = tokens.at(-1)?.text ?? '';
  if (shape === 'c') return { type: 'constant', text: last, quoted: false };
  if (/^[-+]?[fi]$/.test(shape)) {
    const [digits, sign] = [last.replaceAll('_', ''), shape.startsWith('-') ? -1 : 1];
    const text = shape.endsWith('f')
      ? floatText(sign * Number(digits))
      : String(BigInt(sign) * BigInt(digits));
    return { type: 'constant', text, quoted: false };
  }
  if (/^s+$/.test(shape) && !tokens.some(({ text }) => /^r?f/i.test(text))) {
    return {
      type: 'constant',
      text: tokens.map(({ text }) => unquote(text)).join(''),
      quoted: true,
    };
  }
  // Lists and tuples are constants to Python, but equal nothing here. Refusing them fails closed.
  const isContainer = !shape.includes('n') && /[[(,]/.test(shape);
  return { type: !isContainer && isExpression(shape) ? 'path' : 'invalid' };
}

function tokenize(left: string): Token[] | undefined {
  const tokens: Token[] = [];
  TOKEN.lastIndex = 0;
  while (!/^[ \t]*(?:#|$)/.test(left.slice(TOKEN.lastIndex))) {
    const { string, float, integer, name, sign } = TOKEN.exec(left)?.groups ?? {};
    if (string !== undefined) tokens.push({ shape: 's', text: string });
    else if (float !== undefined) tokens.push({ shape: 'f', text: float });
    else if (integer !== undefined) tokens.push({ shape: 'i', text: integer });
    else if (sign !== undefined) tokens.push({ shape: signShape(sign), text: sign });
    else if (name === undefined || KEYWORD.test(name)) return undefined;
    else tokens.push({ shape: nameShape(name), text: name });
  }
  return tokens;
}

function signShape(sign: string): string {
  if (sign === '~') return 'u';
  return /^[-+.,()[\]]$/.test(sign) ? sign : 'b';
}

function nameShape(name: string): string {
  if (name === 'True' || name === 'False' || name === 'None') return 'c';
  if (name === 'not') return 'u';
  return /^(?:and|or|in|is)$/.test(name) ? 'b' : 'n';
}

/** Whether operands and operators alternate, and brackets pair up. */
function isExpression(shape: string): boolean {
  const closers: string[] = [];
  let afterOperand = false;
  for (const one of shape.replaceAll('.n', '$').replace(/s+/g, 's').replaceAll('()', '(n)')) {
    if (one === '(' || one === '[') {
      closers.push(one === '(' ? ')' : ']');
      afterOperand = false;
    } else if (afterOperand) {
      if ('b-+,'.includes(one)) afterOperand = false;
      else if (one !== '$' && one !== closers.pop()) return false;
    } else if ('sficn'.includes(one)) afterOperand = true;
    else if (!'u-+'.includes(one)) return false;
  }
  return closers.length === 0 && (afterOperand || shape.endsWith(','));
}

const ESCAPES = new Map(
  Object.entries({ n: '\n', t: '\t', r: '\r', a: '\x07', b: '\b', f: '\f', v: '\v', '\n': '' }),
);

function unquote(literal: string): string {
  const [, prefix = '', , body = ''] = /^(\w*)('''|"""|'|")(.*)\2$/s.exec(literal) ?? [];
  if (/r/i.test(prefix)) return body;
  const escape = /\\(?:([0-7]{1,3})|(?:x([\da-f]{2})|u([\da-f]{4})|U(000[\da-f]{5}))|(.))/gis;
  return body.replace(escape, (written, octal?: string, x?: string, u?: string, U?: string) => {
    const hex = x ?? u ?? U;
    if (hex !== undefined) return String.fromCodePoint(parseInt(hex, 16));
    if (octal !== undefined) return String.fromCodePoint(parseInt(octal, 8));
    const character = written.slice(1);
    return `\\'"`.includes(character) ? character : (ESCAPES.get(character) ?? written);
  });
}
