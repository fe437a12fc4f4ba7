import { floatText } from '../condition/text.js';
import { classify, tokenizePython, type PythonToken } from './python-syntax.js';

/**
 * What oslo.policy makes of the left side of a check, which it hands to Python's `literal_eval`:
 * a constant; any other expression, which it takes for a path; or something that it raises for.
 */
export type Left =
  | { readonly type: 'constant'; readonly text: string; readonly quoted: boolean }
  | { readonly type: 'path' | 'invalid' };

/** Longer than any sensible name or constant, and short enough for the patterns that read it. */
const LONGEST = 10_000;
/** In the shapes of tokens: a value, a number with or without a sign, or a complex sum. */
const CONSTANT =
  /^\(*(?:c|s+|y+|(?:[-+]\(*)?[ifj]|(?:[-+](?:\(+[if]\)+|[if])|[if])\)*[-+]\(*j)\)*$/;

export function readPython(left: string): Left {
  const tokens = left.length > LONGEST ? undefined : tokenizePython(left);
  const shape = tokens?.map((token) => token.shape).join('') ?? '';
  // A literal list, tuple or set equals nothing here. Refusing it fails closed.
  if (!tokens || classify(shape) !== 'expression') return { type: 'invalid' };
  const strings = tokens.filter((token) => 'syg'.includes(token.shape)).map(pythonStringValue);
  if (strings.includes(undefined)) return { type: 'invalid' };
  if (!CONSTANT.test(shape)) return { type: 'path' };

  const quoted = shape.includes('s');
  if (quoted) return { type: 'constant', text: strings.join(''), quoted };
  const bare = tokens.filter((token) => !'()'.includes(token.shape));
  return {
    type: 'constant',
    text: shape.includes('y') ? bytesText(strings.join('')) : valueText(bare),
    quoted,
  };
}

function valueText(tokens: readonly PythonToken[]): string {
  const { shape, text } = tokens.at(-1) ?? { shape: 'c', text: '' };
  if (shape === 'c') return text === '...' ? 'Ellipsis' : text;
  const [digits, sign] = [text.replaceAll('_', ''), tokens.at(-2)?.shape === '-' ? -1 : 1];
  if (shape === 'i') return String(BigInt(sign) * BigInt(digits));
  if (shape === 'f') return floatText(sign * Number(digits));

  const part = (value: number): string => floatText(value).replace(/\.0$/, '');
  const isSum = tokens.length > 2;
  const first = isSum ? Number(valueText(tokens.slice(0, -2)).replace('inf', 'Infinity')) : -0;
  const real = first + sign * 0;
  const imaginary = `${part((isSum ? 0 : -0) + sign * parseFloat(digits))}j`;
  return Object.is(real, 0) ? imaginary : `(${part(real)}${imaginary.replace(/^(?!-)/, '+')})`;
}

/** Python's `repr` of bytes. */
function bytesText(bytes: string): string {
  const quote = bytes.includes("'") && !bytes.includes('"') ? '"' : "'";
  const body = bytes.replace(new RegExp(String.raw`[^ -~]|[\\${quote}]`, 'g'), (byte) => {
    if ('\t\n\r\\'.includes(byte)) return JSON.stringify(byte).slice(1, -1);
    const hex = (byte.charCodeAt(0) & 0xff).toString(16).padStart(2, '0');
    return byte === quote ? `\\${quote}` : `\\x${hex}`;
  });
  return `b${quote}${body}${quote}`;
}

const ESCAPES = new Map(
  Object.entries({ n: '\n', t: '\t', r: '\r', a: '\x07', b: '\b', f: '\f', v: '\v', '\n': '' }),
);
const ESCAPE =
  /\\(?:[0-7]{1,3}|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U00(?:0[\da-fA-F]|10)[\da-fA-F]{4}|.)/gs;

/** The value of a string. `undefined` if Python refuses it, or it needs `\N{name}` or `f'{x}'`. */
function pythonStringValue({ shape, text }: PythonToken): string | undefined {
  const [, prefix = '', , body = ''] = /^(\w*)('''|"""|'|")(.*)\2$/s.exec(text) ?? [];
  const isBytes = shape === 'y';
  if (isBytes ? /\P{ASCII}/u.test(body) : shape === 'g' && /[{}]/.test(body)) return undefined;
  if (/r/i.test(prefix)) return body;
  const cutShort = isBytes ? /^\\x$/ : /^\\[xuUN]$/;
  if (body.match(ESCAPE)?.some((written) => cutShort.test(written))) return undefined;
  return body.replace(ESCAPE, (written) => {
    const letter = written.charAt(1);
    if (/[0-7]/.test(letter)) return String.fromCodePoint(parseInt(written.slice(1), 8));
    if ((isBytes ? 'x' : 'xuU').includes(letter)) {
      return String.fromCodePoint(parseInt(written.slice(2), 16));
    }
    return `\\'"`.includes(letter) ? letter : (ESCAPES.get(letter) ?? written);
  });
}
