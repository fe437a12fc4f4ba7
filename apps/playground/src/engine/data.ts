import { DataReader, resolveLimits, Source, type Node } from '@bylaw/core/internal';
import type { Kind } from '../workspace/workspace.js';
import { reading, type Reading } from './problems.js';

export type Data = Record<string, unknown>;

/** Reads YAML or JSON with core's reader, so that values and errors are as in a policy test. */
export function readData<Value>(
  kind: Kind,
  text: string,
  read: (root: Node | undefined, reader: DataReader) => Value,
): Reading<Value> {
  return reading(() => {
    const reader = new DataReader(resolveLimits());
    const value = read(reader.document(new Source(`<${kind}>`, text)), reader);
    reader.finish();
    return value;
  });
}

export function refuse(reader: DataReader, node: Node, message: string, hint: string): void {
  reader.error(node, { code: 'invalid-value', message, hint });
}
