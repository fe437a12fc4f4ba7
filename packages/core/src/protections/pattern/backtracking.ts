// Matches with RegExp, for the patterns that re2js cannot express.
import { writeClass } from './ranges.js';
import { patternTooLarge } from './reader.js';
import { descendants, type Anchor, type PatternNode } from './tree.js';
import { wordClass } from './unicode.js';

/** V8 takes milliseconds to compile each one. */
const MAX_BOUNDARIES = 100;

const ANCHORS: Record<Anchor, string> = {
  textStart: '^',
  textEnd: '$',
  lineStart: '(?<![^\\n])',
  lineEnd: '(?![^\\n])',
  end: '(?=\\n?$)',
};

export function backtrackingMatcher(tree: PatternNode): (name: string) => boolean {
  const boundaries = descendants(tree).filter((node) => node.kind === 'boundary');
  if (boundaries.length > MAX_BOUNDARIES) throw patternTooLarge();
  // Left to search by itself, V8 also tries the middle of a surrogate pair.
  const source = `^.*?(?:${writeRegExp(tree)})`;
  // V8 finds out on first use that an expression is too large. This probe fails before it runs.
  new RegExp(`(?=..)${source}`, 'su').test('\u0100');
  const regexp = new RegExp(source, 'su');
  return (name) => regexp.test(name);
}

function writeRegExp(node: PatternNode): string {
  switch (node.kind) {
    case 'set':
      return writeClass(node.ranges, '\\u');
    case 'anchor':
      return ANCHORS[node.anchor];
    case 'boundary': {
      const word = wordClass(node.ascii).source;
      const boundary = `(?<=${word})(?!${word})|(?<!${word})(?=${word})`;
      // Python's \B does not match an empty name.
      return node.negated ? `(?!^$|${boundary})` : `(?:${boundary})`;
    }
    case 'sequence':
      return node.items.map(writeRegExp).join('');
    case 'choice':
      return `(?:${node.items.map(writeRegExp).join('|')})`;
    case 'repeat':
      return `(?:${writeRegExp(node.body)}){${node.min},${node.max === Infinity ? '' : node.max}}`;
    case 'group':
      return `(${writeRegExp(node.body)})`;
    case 'look':
      return `(?${node.behind ? '<' : ''}${node.negated ? '!' : '='}${writeRegExp(node.body)})`;
    case 'reference':
      return `(?:\\${node.index})`;
  }
}
