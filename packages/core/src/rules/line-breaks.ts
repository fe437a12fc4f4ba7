import { readDocument } from '../source/document.js';
import type { Node } from '../source/node.js';
import type { Reporter } from '../source/reporter.js';
import { Source } from '../source/source.js';

/** They end a line in YAML 1.1, which oslo.policy reads, and are text in YAML 1.2. */
const OLD_BREAKS = /[\x85\u2028\u2029]/g;

/** Reads a policy file. With `compat`, the old line breaks count as such outside quotes. */
export function readPolicyDocument(source: Source, reporter: Reporter): Node | undefined {
  const document = readDocument(source, reporter);
  if (!document || !reporter.compat || source.text.search(OLD_BREAKS) < 0) return document;

  const written = document.source.text;
  const quoted = new Uint8Array(written.length);
  // A set, since an alias is the very node that it names.
  const nodes = new Set([document]);
  for (const node of nodes) {
    if (node.type === 'list') for (const item of node.items) nodes.add(item);
    else if (node.type === 'map')
      for (const { key, value } of node.entries) nodes.add(key).add(value);
    else if (!node.plain) quoted.fill(1, node.start, node.end);
  }
  const text = written.replace(OLD_BREAKS, (one, at: number) => (quoted[at] ? one : '\n'));
  return text === written ? document : readDocument(new Source(source.file, text), reporter);
}
