import { findStray } from './causes.js';
import { isNull, placeWithin, scalarOf, type Entry, type Node, type ScalarNode } from './node.js';
import type { Reporter } from './reporter.js';

type Json = string | number | boolean | null | Json[] | JsonObject;
interface JsonObject {
  [name: string]: Json;
}

/** The entries of a mapping that may be left out. A repeated key is an error. */
export function entriesOf(node: Node | undefined, what: string, reporter: Reporter): Entry[] {
  if (node === undefined) return [];
  if (node.type !== 'map') {
    const hint = 'Write it as "key: value" lines, or as {} if it is empty.';
    reporter.error(node, { code: 'invalid-value', message: `${what} must be a mapping`, hint });
    return [];
  }
  const seen = new Set<string>();
  for (const { key } of node.entries) {
    checkScalar(key, reporter);
    if (seen.has(key.text)) {
      const message = `"${key.text}" is given twice in ${what}`;
      reporter.error(key, { code: 'duplicate-key', message, hint: 'Remove one of the two.' });
    }
    seen.add(key.text);
  }
  return [...node.entries];
}

/** The items of a list that may be left out or empty. */
export function itemsOf(node: Node | undefined, what: string, reporter: Reporter): readonly Node[] {
  if (node === undefined || isNull(node)) return [];
  if (node.type === 'list') return node.items;
  const hint = 'Start each with "- ".';
  reporter.error(node, { code: 'invalid-value', message: `${what} must be a list`, hint });
  return [];
}

export function objectOf(node: Node, what: string, reporter: Reporter): JsonObject {
  return Object.fromEntries(
    entriesOf(node, what, reporter).map(({ key, value }) => {
      // `{ owner:p1 }` is a key without a value, which would silently be null.
      if (key.plain && value.start === value.end && isNull(value)) {
        const hint = 'Put a space after the colon, and then a value or null.';
        reporter.error(key, { code: 'invalid-value', message: `"${key.text}" has no value`, hint });
      }
      return [key.text, valueOf(value, what, reporter)];
    }),
  );
}

function valueOf(node: Node, what: string, reporter: Reporter): Json {
  if (node.type === 'map') return objectOf(node, what, reporter);
  if (node.type === 'list') return node.items.map((item) => valueOf(item, what, reporter));
  checkScalar(node, reporter);
  const value = scalarOf(node);
  // A long id of digits would lose some of them as a number.
  return typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER ? node.text : value;
}

function checkScalar(node: ScalarNode, reporter: Reporter): void {
  const stray = findStray(node.text);
  if (stray) reporter.error(placeWithin(node, stray), stray);
  if (node.tag === undefined) return;
  const message = 'YAML reads an unquoted "!" as a tag';
  reporter.error(node, { code: 'invalid-value', message, hint: 'Put the value in quotes.' });
}
