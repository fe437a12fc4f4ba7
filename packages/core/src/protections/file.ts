import { nearest } from '../base/nearest.js';
import type { Condition, RuleCondition } from '../condition/condition.js';
import { findStray } from '../source/causes.js';
import { parseIni, type IniEntry, type IniSection } from '../source/ini.js';
import { inspectSource } from '../source/inspect.js';
import type { Reporter } from '../source/reporter.js';
import { locationOf, type Place, type Source, type Span } from '../source/source.js';
import { compilePattern } from './pattern/compile.js';
import { interpolate, lowerPermission } from './permission.js';
import { OPERATIONS, Protections, type PropertyOperation, type Section } from './protections.js';

/**
 * Reads a property protections file. With `rules` its values name rules, and otherwise roles.
 * It gives `undefined` if the file protects nothing.
 */
export function readProtections(
  source: Source,
  rules: ReadonlyMap<string, RuleCondition> | undefined,
  reporter: Reporter,
): Protections | undefined {
  return inspectSource(source, reporter)
    ? new FileReader(source, rules, reporter).read()
    : undefined;
}

class FileReader {
  readonly #defaults = new Map<string, IniEntry>();
  /** A key in [DEFAULT] serves many sections, and its problems are reported once. */
  readonly #lowered = new Map<IniEntry, Condition>();

  constructor(
    readonly source: Source,
    readonly rules: ReadonlyMap<string, RuleCondition> | undefined,
    readonly reporter: Reporter,
  ) {}

  read(): Protections | undefined {
    const { reporter } = this;
    const ini = parseIni(this.source.text);
    for (const problem of ini.problems) {
      const stray = findStray(this.source.text.slice(problem.start, problem.end));
      reporter.error(this.#place(problem), stray ?? { ...problem, code: 'syntax' });
    }
    const headed = ini.sections.filter(({ name }) => name !== 'DEFAULT');
    const extra = headed[reporter.limits.rules];
    if (extra) {
      reporter.limit(this.#place(extra), 'rules', 'the file has more sections than');
      return undefined;
    }
    for (const section of ini.sections) {
      if (section.name === 'DEFAULT') this.#collect(section, this.#defaults);
    }
    this.#checkKeys(this.#defaults, false);

    const seen = new Map<string, IniSection>();
    const sections = headed.flatMap((section) => {
      const earlier = seen.get(section.name);
      if (earlier) this.#duplicate(section, earlier, 'section', `[${section.name}]`);
      else seen.set(section.name, section);
      return this.#section(section) ?? [];
    });
    if (headed.length > 0) return new Protections(sections, reporter.limits.nameLength);
    reporter.warn(this.#place({ start: 0, end: 0 }), {
      code: 'no-sections',
      message: 'the file has no sections, so it protects nothing',
      hint: 'Add a section such as [.*] with create, read, update and delete.',
    });
    return undefined;
  }

  #section(section: IniSection): Section | undefined {
    const own = this.#collect(section, new Map());
    const entryFor = (key: string): IniEntry | undefined => own.get(key) ?? this.#defaults.get(key);
    const misspelled = this.#checkKeys(
      own,
      OPERATIONS.some((operation) => !own.has(operation)),
    );

    const rules: Partial<Record<PropertyOperation, RuleCondition>> = {};
    for (const operation of OPERATIONS) {
      const entry = entryFor(operation);
      if (entry) {
        const condition = this.#permission(entry, entryFor);
        const location = locationOf(this.#place(entry));
        // The name is the one that Glance gives this rule, and that a remote check is sent.
        const name = `${section.name}:${operation}`;
        rules[operation] = { kind: 'rule', name, condition, location, size: 1 };
      } else if (!misspelled.has(operation)) {
        this.reporter.error(this.#place(section), {
          code: 'missing-operation',
          message: `the section [${section.name}] lacks "${operation}"`,
          hint: `Add a line such as "${operation} = admin", or "${operation} = !" for no one.`,
        });
      }
    }

    const stray = findStray(section.name);
    const pattern = stray ? { offset: stray.start, ...stray } : compilePattern(section.name);
    if ('test' in pattern) return { pattern, rules: rules as Section['rules'] };
    const start = Math.min(section.start + pattern.offset, section.end);
    this.reporter.error(
      this.#place({ start, end: section.end }),
      'code' in pattern
        ? pattern
        : {
            code: 'invalid-pattern',
            message: `bad pattern: ${pattern.problem}`,
            hint: pattern.hint,
          },
    );
    return undefined;
  }

  #permission(entry: IniEntry, entryFor: (key: string) => IniEntry | undefined): Condition {
    const known = this.#lowered.get(entry);
    if (known) return known;
    const end = entry.valueStart + entry.value.length;
    const place = this.#place(entry.value === '' ? entry : { start: entry.valueStart, end });
    const value = interpolate(entry.value, (key) => entryFor(key)?.value, place, this.reporter);
    const condition = lowerPermission(value, this.rules, place, this.reporter);
    if (value === entry.value) this.#lowered.set(entry, condition);
    return condition;
  }

  #collect(section: IniSection, entries: Map<string, IniEntry>): Map<string, IniEntry> {
    for (const entry of section.entries) {
      const earlier = entries.get(entry.key);
      if (earlier) this.#duplicate(entry, earlier, 'key', `"${entry.key}"`);
      else entries.set(entry.key, entry);
    }
    return entries;
  }

  /** Reports keys that are no operation, and gives the operations that they seem to be meant as. */
  #checkKeys(entries: ReadonlyMap<string, IniEntry>, incomplete: boolean): Set<string> {
    const misspelled = new Set<string>();
    for (const [key, entry] of entries) {
      if (OPERATIONS.some((operation) => operation === key) || this.#isVariable(key)) continue;
      const meant = nearest(key, OPERATIONS);
      if (meant) misspelled.add(meant);
      const hint = meant
        ? `Did you mean "${meant}"?`
        : `The operations are ${OPERATIONS.join(', ')}.`;
      const problem = { code: 'unknown-operation', message: `unknown operation "${key}"`, hint };
      // Beside all four operations another key changes nothing, and Glance ignores it.
      const level = meant || incomplete ? 'error' : 'warn';
      this.reporter[level](this.#place(entry), findStray(key) ?? problem);
    }
    return misspelled;
  }

  #variables: ReadonlySet<string> | undefined;

  #isVariable(key: string): boolean {
    this.#variables ??= new Set(
      Array.from(this.source.text.matchAll(/%\(([^()\n]+)\)s/g), ([, name = '']) =>
        name.toLowerCase(),
      ),
    );
    return this.#variables.has(key);
  }

  #duplicate(span: Span, earlier: Span, kind: 'section' | 'key', name: string): void {
    this.reporter.error(this.#place(span), {
      code: `duplicate-${kind}`,
      message: `the ${kind} ${name} is already on line ${this.source.lineAt(earlier.start)}`,
      hint: 'Merge the two, or remove one.',
    });
  }

  #place({ start, end }: Span): Place {
    return { source: this.source, start, end };
  }
}
