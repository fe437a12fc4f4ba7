import { parseIni, pointsTo, readDocument, Reporter, Source } from '@bylaw/core/internal';
import { statementNodesOf } from '@bylaw/core/internal';
import type { Node, Place, Policy, Statement } from '@bylaw/core/internal';
import type { WrittenRule, WrittenRules } from '@bylaw/core/internal';

/** Where the parts of a policy stand. A file is read again only if there is a finding in it. */
export class Places {
  readonly #sources: readonly Source[];
  #statements: readonly Node[] | undefined;
  #sections: ReturnType<typeof parseIni>['sections'] | undefined;

  constructor(
    readonly policy: Policy,
    readonly written: WrittenRules,
  ) {
    const { defaults, rules, protections, statements } = policy.origin.sources;
    this.#sources = [defaults, ...rules, protections, ...statements].flatMap((one) => one ?? []);
  }

  get files(): string[] {
    return this.#sources.map(({ file }) => file);
  }

  /** For a finding about what the policy lacks. */
  get start(): Place {
    const source = this.policy.origin.sources.rules[0] ?? this.#sources[0];
    return { source: new Source(source?.file ?? '<rules>', ''), start: 0, end: 0 };
  }

  /** The definition that is in force for a name, which may stand under its deprecated name. */
  definition(name: string): WrittenRule | undefined {
    const { overrides, defaults } = this.written;
    const own = defaults.get(name);
    const old = own?.deprecated && overrides.get(own.deprecated.name);
    return overrides.get(name) ?? (old && !pointsTo(old.condition, name) ? old : own);
  }

  rule(name: string): Place {
    return this.definition(name)?.place ?? this.start;
  }

  /** A section's header, or the value of one of its operations. */
  section(index: number, operation?: string): Place {
    const source = this.policy.origin.sources.protections;
    this.#sections ??= parseIni(source?.text ?? '').sections.filter(
      ({ name }) => name !== 'DEFAULT',
    );
    const section = this.#sections[index];
    if (!source || !section) return this.start;
    const entry = section.entries.find(({ key }) => key === operation);
    return entry
      ? { source, start: entry.valueStart, end: entry.valueStart + entry.value.length }
      : { source, start: section.start, end: section.end };
  }

  /** The value at some keys of a statement, or as near to it as there is one. */
  statement({ order }: Statement, ...keys: string[]): Place {
    const { sources, settings } = this.policy.origin;
    const reporter = new Reporter(settings.limits, settings.compat);
    this.#statements ??= sources.statements.flatMap((source) =>
      statementNodesOf(readDocument(source, reporter), reporter),
    );
    let node = this.#statements[order - 1];
    for (const name of keys) {
      if (node?.type !== 'map') break;
      node = node.entries.find(({ key }) => key.text === name)?.value ?? node;
    }
    return node ?? this.start;
  }
}

/** The first occurrence of a word within a place, or else the place. */
export function narrow(place: Place, word: string): Place {
  const { source, start, end } = place;
  const text = source.text.slice(start, end);
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) {
    if (/[\w-]/.test(`${text[at - 1] ?? ''}${text[at + word.length] ?? ''}`)) continue;
    return { source, start: start + at, end: start + at + word.length };
  }
  return place;
}
