import { readDocument } from '../source/document.js';
import { parseIni, type IniSection } from '../source/ini.js';
import type { Node } from '../source/node.js';
import { Reporter } from '../source/reporter.js';
import type { Place } from '../source/source.js';
import { statementNodesOf } from '../statements/file.js';
import type { Statement } from '../statements/statement.js';
import type { Policy } from './policy.js';

/**
 * Finds the sections and statements of a policy in its files. A policy does not keep their places,
 * so this parses a file again when it is first asked about it.
 */
export class PlaceFinder {
  #statements: readonly Node[] | undefined;
  #sections: readonly IniSection[] | undefined;

  constructor(readonly origin: Policy['origin']) {}

  /** A section's header, or the value of one of its operations. */
  section(index: number, operation?: string): Place | undefined {
    const source = this.origin.sources.protections;
    if (!source) return undefined;
    this.#sections ??= parseIni(source.text).sections.filter(({ name }) => name !== 'DEFAULT');
    const section = this.#sections[index];
    if (!section) return undefined;
    const entry = section.entries.find(({ key }) => key === operation);
    return entry
      ? { source, start: entry.valueStart, end: entry.valueStart + entry.value.length }
      : { source, start: section.start, end: section.end };
  }

  /** The value under a path of keys in a statement, or under as much of that path as exists. */
  statement({ order }: Statement, keys: readonly string[]): Place | undefined {
    const { sources, settings } = this.origin;
    const reporter = new Reporter(settings.limits, settings.compat);
    this.#statements ??= sources.statements.flatMap((source) =>
      statementNodesOf(readDocument(source, reporter), reporter),
    );
    let node = this.#statements[order - 1];
    for (const name of keys) {
      if (node?.type !== 'map') break;
      node = node.entries.find(({ key }) => key.text === name)?.value ?? node;
    }
    return node;
  }
}
