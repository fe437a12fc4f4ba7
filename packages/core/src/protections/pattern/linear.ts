// Matches with re2js, in time linear in the length of the name.
//
// RE2 has neither a Unicode \b nor Python's `$`. Where a pattern needs one, each character of the
// name is framed by two ASCII stand-ins, so that RE2's own \b, ^ and $ see what Python would.
import { RE2JS } from 're2js';
import { NEWLINE, writeClass } from './ranges.js';
import { patternTooLarge } from './reader.js';
import { descendants, type Anchor, type PatternNode } from './tree.js';
import { wordClass } from './unicode.js';

/** RE2's limit on a repeat count, and on the product of nested counts. */
const RE2_MAX_COUNT = 1000;
/** Splitting a repeat copies its text, and a Unicode \w alone takes 12,000 characters. */
const MAX_TEXT = 4_000_000;

const ANCHORS: Record<Anchor, string> = {
  textStart: '\\A',
  textEnd: '\\z',
  lineStart: '(?m:^)',
  lineEnd: '(?m:$)',
  end: '(?m:$)',
};

const FINAL_END: PatternNode = {
  kind: 'sequence',
  items: [
    { kind: 'repeat', body: { kind: 'set', ranges: NEWLINE }, min: 0, max: 1 },
    { kind: 'anchor', anchor: 'textEnd' },
  ],
};

/** Returns undefined for a pattern that needs lookaround or a backreference. */
export function linearMatcher(parsed: PatternNode): ((name: string) => boolean) | undefined {
  const tree = consumeFinalEnd(parsed);
  const needs = new Set(descendants(tree).map(needOf));
  if (needs.has('look') || needs.has('reference')) return undefined;
  // A stand-in can tell only one story about words, and one about newlines.
  if (needs.has('asciiWords') && needs.has('unicodeWords')) return undefined;
  if (needs.has('end') && needs.has('lineEnd')) return undefined;

  const framed = needs.has('unicodeWords') || needs.has('end');
  const { text } = writeRe2(tree, framed);
  const program = RE2JS.compile(framed ? `\\A(?:...)*?${text}` : text, RE2JS.DOTALL);
  const empty = matchesEmptyName(tree);
  return (name) => (name === '' ? empty : program.test(framed ? frame(name, needs) : name));
}

function needOf(node: PatternNode): string {
  if (node.kind === 'boundary') return node.ascii ? 'asciiWords' : 'unicodeWords';
  return node.kind === 'anchor' ? node.anchor : node.kind;
}

/** A `$` with nothing after it may as well consume the newline, which spares most patterns frames. */
function consumeFinalEnd(node: PatternNode): PatternNode {
  if (node.kind === 'anchor' && node.anchor === 'end') return FINAL_END;
  if (node.kind === 'group') return { ...node, body: consumeFinalEnd(node.body) };
  if (!('items' in node)) return node;
  const isLast = (index: number): boolean =>
    node.kind === 'choice' || index === node.items.length - 1;
  return {
    ...node,
    items: node.items.map((item, i) => (isLast(i) ? consumeFinalEnd(item) : item)),
  };
}

function frame(name: string, needs: Set<string>): string {
  const word = wordClass(needs.has('asciiWords'));
  const everyLine = needs.has('lineEnd');
  return Array.from(name, (char) => {
    if (char === '\n') return everyLine ? '\n\n\n' : ' \n\n';
    return word.test(char) ? `w${char}w` : ` ${char} `;
  })
    .join('')
    .replace(/ \n\n$/, '\n\n\n');
}

/** Worked out here because Python's \B, unlike RE2's, does not match an empty name. */
function matchesEmptyName(node: PatternNode): boolean {
  if (node.kind === 'sequence') return node.items.every(matchesEmptyName);
  if (node.kind === 'choice') return node.items.some(matchesEmptyName);
  if (node.kind === 'repeat' && node.min === 0) return true;
  return 'body' in node ? matchesEmptyName(node.body) : node.kind === 'anchor';
}

/** `count` is the largest product of nested repeat counts in `text`. */
interface Re2Source {
  text: string;
  count: number;
}

function writeRe2(node: PatternNode, framed: boolean): Re2Source {
  switch (node.kind) {
    case 'set': {
      const text = writeClass(node.ranges, '\\x');
      return { text: framed ? `.${text}.` : text, count: 1 };
    }
    case 'anchor':
      return { text: ANCHORS[node.anchor], count: 1 };
    case 'boundary':
      return { text: node.negated ? '\\B' : '\\b', count: 1 };
    case 'sequence':
    case 'choice': {
      const items = node.items.map((item) => writeRe2(item, framed));
      const texts = items.map(({ text }) => text);
      if (texts.reduce((sum, text) => sum + text.length, 0) > MAX_TEXT) throw patternTooLarge();
      return {
        text: node.kind === 'choice' ? `(?:${texts.join('|')})` : texts.join(''),
        count: items.reduce((most, { count }) => Math.max(most, count), 1),
      };
    }
    case 'group':
      return writeRe2(node.body, framed);
    case 'repeat':
      return writeRepeat(writeRe2(node.body, framed), node.min, node.max);
    case 'look':
    case 'reference':
      throw new TypeError(`RE2 cannot express a ${node.kind}`);
  }
}

/** Splits a count that RE2 would refuse into several in a row. */
function writeRepeat(body: Re2Source, min: number, max: number): Re2Source {
  const step = Math.floor(RE2_MAX_COUNT / body.count);
  const counted = max === Infinity ? min : max;
  let text = '';
  for (let done = 0; done < counted; done += step) {
    const most = Math.min(step, counted - done);
    text += `(?:${body.text}){${Math.min(most, Math.max(min - done, 0))},${most}}`;
  }
  if (max === Infinity) {
    text = min > 1 ? `${text}(?:${body.text})*` : `(?:${body.text})${min === 1 ? '+' : '*'}`;
  }
  if (text.length > MAX_TEXT) throw patternTooLarge();
  return { text, count: body.count * Math.max(1, Math.min(step, counted)) };
}
