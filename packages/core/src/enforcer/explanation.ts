import type { ExplanationNode } from '../condition/explain.js';

/** Why an action is allowed or denied. `String(explanation)` prints it as a tree. */
export interface Explanation {
  readonly action: string;
  readonly allowed: boolean;
  readonly tree: ExplanationNode;
  toString(): string;
}

const MARKS: Record<ExplanationNode['result'], string> = {
  pass: '✓',
  fail: '✗',
  unknown: '?',
  error: '!',
};

export function explanationOf(action: string, tree: ExplanationNode, note?: string): Explanation {
  const allowed = tree.result === 'pass';
  const toString = (): string => {
    const lines = [`${action}: ${allowed ? 'allowed' : 'denied'}${note ? ` (${note})` : ''}`];
    print(tree, '', lines);
    // Names and values come from clients, and must not forge lines or command a terminal.
    return lines.map((line) => line.replace(/\p{Cc}/gu, ' ')).join('\n');
  };
  const explanation = { action, allowed, tree };
  return Object.defineProperty(explanation, 'toString', { value: toString });
}

function print(node: ExplanationNode, indent: string, lines: string[]): void {
  const place = node.location ? `  ${node.location.file}:${node.location.line}` : '';
  const detail = node.detail ? `  (${node.detail})` : '';
  lines.push(`${indent}${MARKS[node.result]} ${node.text}${place}${detail}`);
  for (const child of node.children) print(child, `${indent}  `, lines);
}
