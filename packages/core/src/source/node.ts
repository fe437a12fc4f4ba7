import type { Place, Span } from './source.js';

/** A value in a YAML or JSON file, with its place. */
export type Node = ScalarNode | ListNode | MapNode;

export interface ScalarNode extends Place {
  readonly type: 'scalar';
  readonly text: string;
  /** Whether it is written without quotes, so that `true`, `7` and `null` are not text. */
  readonly plain: boolean;
  /** The YAML tag before it. An unquoted `!` is one. */
  readonly tag?: string;
}

export interface ListNode extends Place {
  readonly type: 'list';
  readonly items: readonly Node[];
}

export interface MapNode extends Place {
  readonly type: 'map';
  /** In the order written, repeats included. */
  readonly entries: readonly Entry[];
}

export interface Entry {
  readonly key: ScalarNode;
  readonly value: Node;
}

export type Scalar = string | number | boolean | null;

// YAML 1.1, as PyYAML reads it: to oslo.policy, `no` and `off` are false.
const YAML_NULL = /^(?:|~|null|Null|NULL)$/;
const YAML_TRUE = /^(?:true|True|TRUE|yes|Yes|YES|on|On|ON)$/;
const YAML_FALSE = /^(?:false|False|FALSE|no|No|NO|off|Off|OFF)$/;
const YAML_NUMBER = /^[-+]?(?:0|[1-9]\d*)(?:\.\d*)?(?:[eE][-+]\d+)?$/;

export function scalarOf({ text, plain }: ScalarNode): Scalar {
  if (!plain) return text;
  if (YAML_NULL.test(text)) return null;
  if (YAML_TRUE.test(text)) return true;
  if (YAML_FALSE.test(text)) return false;
  return YAML_NUMBER.test(text) ? Number(text) : text;
}

/** Whether a node is an empty value or `null`. */
export function isNull(node: Node): boolean {
  return node.type === 'scalar' && node.tag === undefined && scalarOf(node) === null;
}

/** The place in the file of a part of a scalar's text. */
export function placeWithin(node: ScalarNode, { start, end }: Span): Place {
  const { source, text } = node;
  const written = source.text.slice(node.start, node.end);
  const verbatim = written.indexOf(text, node.plain ? 0 : 1);
  if (verbatim >= 0) {
    return { source, start: node.start + verbatim + start, end: node.start + verbatim + end };
  }
  // Folding and escapes have shifted the offsets, so look for the same occurrence of the same part.
  const part = text.slice(start, end);
  if (part === '') return node;
  let found = written.indexOf(part);
  for (let at = text.indexOf(part); at < start && found >= 0; at = text.indexOf(part, at + 1)) {
    found = written.indexOf(part, found + 1);
  }
  if (found < 0) return node;
  return { source, start: node.start + found, end: node.start + found + part.length };
}
