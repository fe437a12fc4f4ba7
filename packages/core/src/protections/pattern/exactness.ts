// Refuses valid patterns on which Python and the engines used here would answer differently.
import { PatternError } from './reader.js';
import { widthOf, type PatternNode } from './tree.js';

export function checkExactness(tree: PatternNode): void {
  checkFirstCharacter(tree);
  checkReferences(tree, []);
}

/**
 * Python's search skips ahead to a possible first character, which it picks by the global flags:
 * `(?a:\W)` never finds "é". Returns whether the node is empty, so that the next one comes first.
 */
function checkFirstCharacter(node: PatternNode): boolean {
  if (node.kind === 'set' && node.unsafeFirstAt !== undefined) {
    throw new PatternError(
      'A pattern cannot start with a class that (?a:...) or (?u:...) widens',
      'Set the flag for the whole pattern, or start the pattern with ^ or .* instead.',
      node.unsafeFirstAt,
    );
  }
  if (node.kind === 'group') checkFirstCharacter(node.body);
  if (node.kind === 'choice') node.items.forEach(checkFirstCharacter);
  return node.kind === 'sequence' && node.items.every(checkFirstCharacter);
}

/**
 * A reference to a skipped group fails in Python and matches in RegExp, which also forgets groups
 * on each round of a repeat. So it must be to one of `matched`, the groups certain to be set.
 */
function checkReferences(node: PatternNode, matched: number[]): void {
  if (node.kind === 'reference' && !matched.includes(node.index)) {
    throw new PatternError(
      'A backreference to a group that may be skipped, or is in a lookaround, is not supported',
      'Make the group match every time, as in (a?)\\1 instead of (a)?\\1.',
      node.offset,
    );
  }
  const before = matched.length;
  if ('items' in node) {
    for (const item of node.items) {
      checkReferences(item, matched);
      if (node.kind === 'choice') matched.length = before;
    }
  } else if ('body' in node) {
    checkReferences(node.body, matched);
    if (node.kind === 'group') matched.push(node.index);
    // The two also disagree on whether an empty round of a repeat counts.
    else if (node.kind === 'look' || widthOf(node)[0] === 0) matched.length = before;
  }
}
