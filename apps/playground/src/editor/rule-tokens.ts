/** A part of a rule that has a colour. `type` names the class of its text. */
export interface Token {
  readonly type: string;
  readonly from: number;
  readonly to: number;
}

const NAME = String.raw`[\p{L}_$][\p{L}\p{M}\p{N}_$]*`;

/** What can stand in a rule. Each group is named after its type. */
const TOKEN = new RegExp(
  [
    // A word with a colon outside quotes is an older check, whatever else it holds.
    String.raw`(?<=^|[\s(])(?<check>(?:'[^'\s]*'|"[^"\s]*"|[^\s():'"]+):\S*)`,
    String.raw`(?<string>'(?:[^'\\]|\\[^])*'?|"(?:[^"\\]|\\[^])*"?)`,
    String.raw`(?<operator>[=!]=|[<>]=?|(?<=now\s*)[+-]|\?)`,
    String.raw`(?<=^|[\s(])(?<keyword>[@!])(?=$|[\s)])`,
    String.raw`(?<duration>\d+[smhd]\b)`,
    String.raw`(?<number>-?\d+(?:\.\d+)?(?:e[+-]?\d+)?)`,
    String.raw`(?<step>\.${NAME})`,
    `(?<name>${NAME})`,
  ].join('|'),
  'giu',
);
const IN_CHECK = new RegExp(
  [
    String.raw`(?<slot>%\([^)\s]{0,255}\)[a-z])`,
    String.raw`^(?<constant>'[^']*'|"[^"]*"|True|False|None|\d+)(?=:)`,
    String.raw`^(?<kind>[^:]+:)`,
  ].join('|'),
  'gi',
);
const KEYWORD = /^(?:and|or|not|in|like|some|every|on)$/i;
const CONSTANT = /^(?:true|false|null)$/i;
const ROOTS = ['caller', 'target', 'next', 'context', 'now'];

/** The tokens of a rule, in order. It takes any text, since one that is being typed does not parse. */
export function tokensOf(rule: string): Token[] {
  const roots = new Set(ROOTS);
  let last = '';
  const typeOfName = (name: string): string | undefined => {
    if (/^(?:some|every)$/i.test(last)) roots.add(name);
    if (roots.has(name)) return 'root';
    return KEYWORD.test(name) ? 'keyword' : CONSTANT.test(name) ? 'constant' : undefined;
  };
  return matchesIn(rule, TOKEN, 0).flatMap((token) => {
    const text = rule.slice(token.from, token.to);
    const type = token.type === 'name' ? typeOfName(text) : token.type;
    last = text;
    if (type === 'check') return matchesIn(text, IN_CHECK, token.from);
    return type === undefined ? [] : { ...token, type };
  });
}

/** The same for a scalar in YAML's quotes, whose own escapes are no part of the rule. */
export function tokensInQuotes(scalar: string): Token[] {
  const [quote] = scalar;
  const inner = scalar.slice(1, scalar.length > 1 && scalar.at(-1) === quote ? -1 : undefined);
  const units = inner.match(quote === '"' ? /\\?[^]/g : /''|[^]/g) ?? [];
  const starts = [1];
  for (const unit of units) starts.push((starts.at(-1) ?? 0) + unit.length);
  const rule = units.map((unit) => (/^\\[nrt]/.test(unit) ? ' ' : unit.at(-1))).join('');
  return tokensOf(rule).map(({ type, from, to }) => ({
    type,
    from: starts[from] ?? 0,
    to: starts[to] ?? 0,
  }));
}

function matchesIn(text: string, pattern: RegExp, offset: number): Token[] {
  return Array.from(text.matchAll(pattern), ({ 0: found, index, groups = {} }) => ({
    type: Object.keys(groups).find((name) => groups[name] !== undefined) ?? '',
    from: offset + index,
    to: offset + index + found.length,
  }));
}
