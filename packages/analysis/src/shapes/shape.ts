/**
 * One alternative of a pattern, as the pieces that a text must hold in a row. A piece is an atom
 * with its repeat, and an anchor is a piece too. What cannot change whether it matches is left out.
 */
export type Pieces = readonly string[];

/** A pattern in the syntax that Python and RE2 share, as far as lint needs to understand it. */
export interface Shape {
  readonly alternatives: readonly Pieces[];
  test(text: string): boolean;
}

const TOKEN = /\\.|\[\^?\]?(?:\[:\^?\w+:\]|\\.|[^\]])*\]|(?:[*+?]|\{\d*,?\d*\})\??|./gsu;
/** Flags, references and escapes with arguments make a piece mean something else in another place. */
const CONTEXTUAL = /\(\?(?![:=!]|<[=!]|P<)|\\[\dQpPxuUN]|[*+?}]\+|\{,?\}/;
const ANCHORS = new Map([
  ['\\A', '^'],
  ['\\Z', '$'],
  ['\\z', '$'],
]);

/** `fromStart` is for a pattern that is anchored without saying so. */
export function shapeOf(
  written: string,
  pattern: Pick<Shape, 'test'>,
  { fromStart = false, ignoreCase = false } = {},
): Shape {
  const test = (text: string): boolean => pattern.test(text);
  const head = fromStart ? ['^'] : [];
  // As one opaque piece, it covers only its own copy.
  if (CONTEXTUAL.test(written)) return { test, alternatives: [[...head, `(${written})`]] };
  const alternatives = splitPattern(written).map((pieces) => {
    const folded = pieces.map((piece) =>
      ignoreCase && isAscii(piece) ? piece.toLowerCase() : piece,
    );
    return trim([...head, ...folded]);
  });
  return { test, alternatives };
}

/** The pieces of each alternative, as they are written. */
export function splitPattern(written: string): string[][] {
  let pieces: string[] = [];
  const alternatives = [pieces];
  let depth = 0;
  for (const [token] of written.matchAll(TOKEN)) {
    if (depth > 0 || /^(?:[*+?]|\{.)/.test(token)) pieces.push(`${pieces.pop() ?? ''}${token}`);
    else if (token === '|') alternatives.push((pieces = []));
    else pieces.push(ANCHORS.get(token) ?? token.replace(/^\\([-/:_@])$/, '$1'));
    if (token === '(') depth += 1;
    if (token === ')') depth -= 1;
  }
  return alternatives;
}

function trim(written: Pieces): Pieces {
  const isOptional = (piece = ''): boolean =>
    /^(?:\\.|[^\\].*?)[*?]\??$/su.test(piece) && !isLazy(piece);
  let [from, to] = [0, written.length];
  if (written[to - 1] === '$' && written[to - 2] === '.*') to -= 1;
  while (to > from && isOptional(written[to - 1])) to -= 1;
  if (written[0] === '^' && (written[1] === '.*' || to === 1)) from = 1;
  while (from < to && isOptional(written[from])) from += 1;
  const pieces = written.slice(from, to);
  // At an open end, one of a repeated piece is enough.
  return pieces.at(-1) === '.+' ? pieces.with(-1, '.') : pieces;
}

/** The `?` of `+?` and `{2}?` makes nothing optional. */
function isLazy(piece: string): boolean {
  return /[+}]\?$/.test(piece);
}

function isAscii(piece: string): boolean {
  return /^[ -~]$/.test(piece);
}

/** The one character that a piece matches, if it is that plain. */
export function literalOf(piece: string): string | undefined {
  return /^(?:\\([^\p{L}\d])|([^.^$\\]))$/u.exec(piece)?.slice(1).join('');
}

/** The plain text at the start of an alternative. With `dots`, a `.` counts as the dot it is meant as. */
export function literalPrefix(pieces: Pieces, dots = false): { text: string; rest: Pieces } {
  let text = '';
  let at = pieces[0] === '^' ? 1 : 0;
  for (; at < pieces.length; at += 1) {
    const literal = dots && pieces[at] === '.' ? '.' : literalOf(pieces[at] ?? '');
    if (literal === undefined) break;
    text += literal;
  }
  return { text, rest: pieces.slice(at) };
}

/** Whether a match stays one, whatever text follows it. */
export function isOpenEnded({ alternatives }: Shape): boolean {
  return !alternatives.some((pieces) => pieces.some((one) => /\$|\\[bBzZ]|\(\?[=!<]/.test(one)));
}

/** Whether `wide` matches every text that `narrow` does. A no may be wrong, but a yes is not. */
export function covers(wide: Shape, narrow: Shape): boolean {
  return narrow.alternatives.every(
    (pieces) => wide.alternatives.some((run) => holdsRun(pieces, run)) || matchesHead(wide, pieces),
  );
}

function holdsRun(pieces: Pieces, run: Pieces): boolean {
  const fits = (piece: string, other = ''): boolean =>
    piece === other || (piece === '.' && literalOf(other) !== undefined);
  const last = run[0] === '^' ? 0 : pieces.length - run.length;
  for (let start = 0; start <= last; start += 1) {
    if (run.every((piece, index) => fits(piece, pieces[start + index]))) return true;
  }
  return false;
}

/** Tries `wide` on the plain text that every match of `pieces` starts with. */
function matchesHead(wide: Shape, pieces: Pieces): boolean {
  const { text, rest } = literalPrefix(pieces);
  if (text === '') return false;
  const isAnchored = pieces[0] === '^';
  if (isAnchored && rest.length === 1 && rest[0] === '$') return wide.test(text);
  const floats = wide.alternatives.every(
    (run) => !run.some((piece) => /(?<!\[)\^|\\A/.test(piece)),
  );
  return (isAnchored || floats) && isOpenEnded(wide) && wide.test(text);
}
