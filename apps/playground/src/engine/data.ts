import { readDocument, Reporter, resolveLimits } from '@bylaw/core/internal';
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
