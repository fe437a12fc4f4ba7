/**
 * A token of a Python expression. Its shape is one character, so that patterns can be the grammar:
 * `n`ame, `c`onstant, `i`nteger, `f`loat, imaginary `j`, `s`tring, b`y`tes, f-strin`g`, `b`inary
 * operator, one of `SHAPES`, or the sign itself.
 */
export interface PythonToken {
  readonly shape: string;
  readonly text: string;
}

const SHAPES = new Map(
  Object.entries({
    ...{ True: 'c', False: 'c', None: 'c', '...': 'c', '**': 'P', and: '&', or: '&' },
    ...{ not: 'N', in: 'I', is: 'S', if: 'F', else: 'E', await: 'A', yield: 'Y' },
    'set()': 'L',
  }),
);
const KEYWORD =
  /^(?:as|assert|async|break|class|continue|def|del|elif|except|finally|for|from|global|import|lambda|nonlocal|pass|raise|return|try|while|with)$/;

const DIGITS = String.raw`\d(?:_?\d)*`;
const FLOAT = String.raw`(?:(?:${DIGITS})?\.${DIGITS}|${DIGITS}\.)(?:e[-+]?${DIGITS})?|${DIGITS}e[-+]?${DIGITS}`;
const INTEGER = String.raw`0x(?:_?[\da-f])+|0o(?:_?[0-7])+|0b(?:_?[01])+|[1-9](?:_?\d)*|0(?!o)(?:_?0)*`;
const quoted = (mark: string): string =>
  String.raw`${mark}{3}(?:\\.|[^\\])*?${mark}{3}|${mark}(?!${mark}{2})(?:\\.|[^\\${mark}\n])*${mark}`;
const STRING = `(?:${quoted("'")}|${quoted('"')})`;
/** Each group is named for its shape. */
const TOKEN = new RegExp(
  [
    String.raw`(?<space>[ \t\f]+|#[^\n]*|\\\n(?!$))`,
    `(?<s>[ur]?${STRING})|(?<y>(?:br?|rb)${STRING})|(?<g>(?:fr?|rf)${STRING})`,
    `(?<j>(?:${FLOAT}|${DIGITS})j)|(?<f>${FLOAT})|(?<i>${INTEGER})`,
    String.raw`(?<n>(?<!\.)set\(\)|[\p{XID_Start}_]\p{XID_Continue}*)|(?<b>//|<<|>>|[<>=!]=|[/%@&|^<>])`,
    String.raw`\*\*|\.{3}|[-+*~=.,()[\]{}\n]`,
  ].join('|'),
  'gisuy',
);
/** Python's own limit. */
const DEEPEST_BRACKETS = 200;

/** Gives `undefined` for text that cannot be one expression. */
export function tokenizePython(written: string): PythonToken[] | undefined {
  const source = written.replace(/^[ \t]+/, '').replace(/\r\n?/g, '\n');
  const tokens: PythonToken[] = [];
  let [end, depth, line] = [0, 0, 0];
  let finished = false;
  // A form feed starts the count of columns again.
  const isIndented = (): boolean => /^[ \t\f]*[ \t]$/.test(source.slice(line, end));
  for (const { 0: text, groups = {} } of source.matchAll(TOKEN)) {
    const kind = Object.keys(groups).find((name) => groups[name] !== undefined) ?? text;
    if (text === '\n' && depth === 0) [line, finished] = [end + 1, tokens.length > 0];
    if (kind !== 'space' && text !== '\n') {
      if (finished || isIndented() || KEYWORD.test(text)) return undefined;
      tokens.push({ shape: SHAPES.get(text) ?? kind, text });
      depth += Number('([{'.includes(text)) - Number(')]}'.includes(text));
      if (depth > DEEPEST_BRACKETS) return undefined;
    }
    end += text.length;
  }
  return end === source.length && !isIndented() ? tokens : undefined;
}

// Brackets that were read become `T` for a call or an index, `L` for a literal container, `K` for
// another literal, or `X` for any other expression.
const FACTOR = String.raw`[-+~]*A?(?:[ncifjLKX]|[sg]+|y+)(?:\.n|T)*`;
const COMPARISON = `N*${FACTOR}(?:(?:[-+*Pb]|N?I|SN?)${FACTOR})*`;
const TEST = `${COMPARISON}(?:&${COMPARISON})*`;
const EXPRESSION = `${TEST}(?:F${TEST}E${TEST})*`;
const commaListOf = (item: string): RegExp => new RegExp(`^(?:${item}(?:,|$))*$`);
const EXPRESSIONS = commaListOf(EXPRESSION);
const ITEMS = commaListOf(String.raw`\*?${EXPRESSION}`);
const ARGUMENTS = commaListOf(`(?:n=|[*P])?${EXPRESSION}`);
const MISPLACED_ARGUMENT = /(?:=|(?:^|,)P).*,(?!n=|[*P]|$)|(?:^|,)P.*,\*/;
const LITERALS = commaListOf('(?:[cLK]|s+|y+|[-+]?j|[-+]?[if](?:[-+]j)?)');

/** What the shapes of some tokens spell. Comprehensions count as invalid. */
export function classify(shapes: string): 'expression' | 'container' | 'invalid' {
  let shape = shapes;
  for (let before = ''; shape !== before;) {
    before = shape;
    shape = shape.replace(/[([{][^()[\]{}]*[)\]}]/g, (group, at: number) =>
      reduce(group, /[ncifjsygLKXT)\]}]/.test(before.charAt(at - 1))),
    );
  }
  if (shape === '' || !EXPRESSIONS.test(shape)) return 'invalid';
  return /[L,]/.test(shape) && LITERALS.test(shape) ? 'container' : 'expression';
}

/** The shape of a pair of brackets with none inside. `!` fits no pattern. */
function reduce(group: string, afterOperand: boolean): string {
  const [pair, inner] = [group.charAt(0) + group.slice(-1), group.slice(1, -1)];
  if (afterOperand) {
    if (pair === '()') return ARGUMENTS.test(inner) && !MISPLACED_ARGUMENT.test(inner) ? 'T' : '!';
    return pair === '[]' && inner !== '' && ITEMS.test(inner) ? 'T' : '!';
  }
  if (pair === '()' && inner.startsWith('Y')) return ITEMS.test(inner.slice(1)) ? 'X' : '!';
  if (!['()', '[]', '{}'].includes(pair) || !ITEMS.test(inner)) return '!';
  if (pair === '()' && /^[^,]+$/.test(inner) && inner !== 'L') {
    if (inner.startsWith('*')) return '!';
    return /^[ifj]$/.test(inner) ? inner : LITERALS.test(inner) ? 'K' : 'X';
  }
  // Python raises for a set that holds a list.
  if (pair === '{}' && inner.includes('L')) return '!';
  return LITERALS.test(inner) ? 'L' : 'X';
}
