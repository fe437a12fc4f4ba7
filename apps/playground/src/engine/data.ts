import { isNull, readDocument, Reporter, resolveLimits, scalarOf } from '@bylaw/core/internal';
import { Source, type Node } from '@bylaw/core/internal';
import type { Kind } from '../workspace/workspace.js';
import { reading, type Reading } from './problems.js';

export type Data = Record<string, unknown>;

/** Reads YAML or JSON with core's reader, so that values and errors are as in a policy test. */
export function readData<Value>(
  kind: Kind,
  text: string,
  read: (root: Node | undefined, reporter: Reporter) => Value,
): Reading<Value> {
  return reading(() => {
    const reporter = new Reporter(resolveLimits(), false);
    const value = read(readDocument(new Source(`<${kind}>`, text), reporter), reporter);
    reporter.finish();
    return value;
  });
}

export function refuse(reporter: Reporter, node: Node, message: string, hint: string): void {
  reporter.error(node, { code: 'invalid-value', message, hint });
}

export function entriesOf(node: Node, what: string, reporter: Reporter): Map<string, Node> {
  const entries = new Map<string, Node>();
  if (node.type !== 'map') {
    refuse(reporter, node, `${what} must be a mapping`, 'Write "key: value" lines, or {}.');
    return entries;
  }
  for (const { key, value } of node.entries) {
    if (entries.has(key.text)) {
      refuse(reporter, key, `"${key.text}" is given twice`, 'Remove one of the two.');
    } else if (value.start === value.end && isNull(value)) {
      const hint = 'Put a space after the colon, and then a value.';
      refuse(reporter, key, `"${key.text}" has no value`, hint);
    } else entries.set(key.text, value);
  }
  return entries;
}

export function dataOf(node: Node, what: string, reporter: Reporter): Data {
  const entries = [...entriesOf(node, what, reporter)];
  return Object.fromEntries(entries.map(([name, value]) => [name, valueOf(value, reporter)]));
}

function valueOf(node: Node, reporter: Reporter): unknown {
  if (node.type === 'map') return dataOf(node, 'a value', reporter);
  if (node.type === 'list') return node.items.map((item) => valueOf(item, reporter));
  const value = scalarOf(node);
  return typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER ? node.text : value;
}
