import { nearest } from '../base/nearest.js';
import { findStray } from '../source/causes.js';
import { readDocument } from '../source/document.js';
import { isNull, type Node } from '../source/node.js';
import type { Reporter } from '../source/reporter.js';
import type { Source } from '../source/source.js';
import { readStatement } from './read.js';
import type { Statement } from './statement.js';
import { Statements } from './statements.js';

const KEYS = ['policies', 'policy'];

/** Reads files of Gohan's statements into one list, in their order. */
export function readStatements(sources: readonly Source[], reporter: Reporter): Statements {
  const statements: Statement[] = [];
  let count = 0;
  for (const source of sources) {
    for (const node of statementNodesOf(readDocument(source, reporter), reporter)) {
      if ((count += 1) > reporter.limits.rules) {
        reporter.limit(node, 'rules', 'the policy has more statements than');
        return new Statements([]);
      }
      const statement = readStatement(node, count, reporter);
      if (statement) statements.push(statement);
    }
  }
  return new Statements(statements);
}

/** The node of each statement in a document. */
export function statementNodesOf(document: Node | undefined, reporter: Reporter): readonly Node[] {
  if (document?.type !== 'map') return listIn(document, reporter);
  const lists = document.entries.filter(({ key }) => KEYS.includes(key.text));
  for (const { key } of document.entries) {
    if (KEYS.includes(key.text)) continue;
    // Other keys belong to Gohan's schemas. One of these would lose statements, denies included.
    const isMisplaced = ['principal', 'action', 'effect', 'condition', 'resource'].includes(
      key.text,
    );
    const stray = findStray(key.text);
    if (!stray && !isMisplaced && nearest(key.text, KEYS) === undefined) continue;
    const hint = 'Statements are a list under "policies:", each starting with "- ".';
    reporter.error(
      key,
      stray ?? { code: 'unknown-key', message: `unexpected "${key.text}" at the top level`, hint },
    );
  }
  if (lists.length === 0 && document.entries.length > 0) {
    const hint = 'Statements are a list under "policies:" or "policy:", or the whole file.';
    reporter.warn(document, { code: 'no-statements', message: 'the file has no statements', hint });
  }
  return lists.flatMap(({ value }) => listIn(value, reporter));
}

function listIn(node: Node | undefined, reporter: Reporter): readonly Node[] {
  if (node === undefined || isNull(node)) return [];
  if (node.type === 'list') return node.items;
  reporter.error(node, {
    code: 'invalid-file',
    message: 'expected a list of statements',
    hint: 'Start each with "- ".',
  });
  return [];
}
