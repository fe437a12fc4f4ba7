import {
  PlaceFinder,
  Source,
  type Place,
  type Policy,
  type Statement,
  type WrittenRule,
  type WrittenRules,
} from '@bylaw/core/internal';

/** Where the parts of a policy stand. A file is read again only if there is a finding in it. */
export class Places {
  readonly #sources: readonly Source[];
  readonly #finder: PlaceFinder;

  constructor(
    readonly policy: Policy,
    readonly written: WrittenRules,
  ) {
    const { defaults, rules, protections, statements } = policy.origin.sources;
    this.#sources = [defaults, ...rules, protections, ...statements].flatMap((one) => one ?? []);
    this.#finder = new PlaceFinder(policy.origin);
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
    return overrides.get(name) ?? own?.inherited ?? own;
  }

  rule(name: string): Place {
    return this.definition(name)?.place ?? this.start;
  }

  /** The text of a rule, where `rule` gives its name. */
  value(name: string): Place {
    return this.definition(name)?.value ?? this.start;
  }

  /** A section's header, or the value of one of its operations. */
  section(index: number, operation?: string): Place {
    return this.#finder.section(index, operation) ?? this.start;
  }

  /** The value under a path of keys in a statement, or under as much of that path as exists. */
  statement(statement: Statement, ...keys: string[]): Place {
    return this.#finder.statement(statement, keys) ?? this.start;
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
