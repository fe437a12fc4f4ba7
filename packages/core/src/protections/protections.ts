import { group, type Condition, type RuleCondition } from '../condition/condition.js';
import type { Pattern } from './pattern/compile.js';

export const OPERATIONS = ['create', 'read', 'update', 'delete'] as const;
export type PropertyOperation = (typeof OPERATIONS)[number];

export interface Section {
  readonly pattern: Pattern;
  readonly rules: Readonly<Record<PropertyOperation, RuleCondition>>;
}

/** Whether an operation needs the rule for `read` as well as its own. */
export function needsRead(operation: PropertyOperation): boolean {
  return operation === 'update' || operation === 'delete';
}

/** The rules that an operation needs, in the order in which they are asked. */
export function rulesOfOperation(
  rules: Section['rules'],
  operation: PropertyOperation,
): RuleCondition[] {
  return needsRead(operation) ? [rules.read, rules[operation]] : [rules[operation]];
}

/** All that an operation needs, as one condition. */
export function conditionOfOperation(
  rules: Section['rules'],
  operation: PropertyOperation,
): Condition {
  return group('and', rulesOfOperation(rules, operation));
}

/** Clients choose the names, so the cache of them must not grow without bound. */
const MOST_CACHED = 10_000;

/** The sections of a protections file, of which there is at least one. */
export class Protections {
  readonly #byName = new Map<string, Section | null>();

  constructor(
    readonly sections: readonly Section[],
    readonly longestName: number,
  ) {}

  /** The first section that matches a property's name. Without one, nothing is allowed. */
  sectionFor(name: string): Section | undefined {
    let section = this.#byName.get(name);
    if (section === undefined) {
      if (isLongerThan(name, this.longestName)) return undefined;
      section = this.sections.find(({ pattern }) => pattern.test(name)) ?? null;
      if (this.#byName.size >= MOST_CACHED) this.#byName.clear();
      this.#byName.set(name, section);
    }
    return section ?? undefined;
  }

  /** Whether a section decides `name` that comes before any which matches `other`. */
  precedes(name: string, other: string): boolean {
    const [first, second] = [this.sectionFor(name), this.sectionFor(other)];
    if (!first || first === second) return false;
    return !second || this.sections.indexOf(first) < this.sections.indexOf(second);
  }
}

/** Counts characters, of which a string's `length` counts some twice. */
export function isLongerThan(name: string, most: number): boolean {
  return name.length > most && (name.length > 2 * most || Array.from(name).length > most);
}
