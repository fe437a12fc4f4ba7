import { isCredentialsOrTarget, isObject, lookup } from '../base/lookup.js';
import { MOST_VISITS, type Inputs } from '../condition/expression/inputs.js';
import { readList, readObject, readPath } from '../condition/expression/read.js';
import type { Path } from '../condition/expression/syntax.js';
import { runTest } from '../condition/expression/test.js';
import { isNumber } from '../condition/expression/values.js';
import { TRUE } from '../condition/outcome.js';
import { followPath } from '../condition/path.js';
import { textOf } from '../condition/text.js';
import type { Filter, FilterValue, PropertyFilter, ValueType } from './filter.js';
import { rowTestOf, type RowTest } from './row-test.js';

/**
 * Whether a row in memory passes a filter, and so whether `can` would allow it. A custom or remote
 * check that needs the row counts as false.
 *
 * @example
 * const readable = access.filter('read_post', posts);
 * const shown = cached.filter((post) => matches(readable, post));
 *
 * @param row What rules see. If users write some of its properties, pass `resource.target(stored)`.
 */
export function matches(filter: Filter, row: object): boolean {
  if (!isCredentialsOrTarget(row))
    throw new TypeError(
      'matches takes a filter, and then one row. If that is a promise, await it.',
    );
  const matcher = new Matcher(row);
  return matcher.passes(filter) && matcher.visited <= MOST_VISITS;
}

class Matcher implements Inputs {
  readonly isNew = false;
  visited = 0;
  #items = new Map<string, unknown>();
  /** The parts of a filter are shared, so a small one can have exponentially many ways through it. */
  #known = new Map<Filter, boolean>();

  constructor(public row: object) {}

  passes(filter: Filter): boolean {
    switch (filter.kind) {
      case 'all':
        return true;
      case 'none':
        return false;
      case 'and':
      case 'or':
        return this.#group(filter);
      case 'not':
        return !this.passes(filter.filter);
      case 'external': {
        const test = rowTestOf(filter);
        return test !== undefined && this.#passesTest(test);
      }
      case 'type': {
        const type = filter.strict ? this.#strictType(filter) : typeOf(this.#valueOf(filter));
        return type !== undefined && filter.types.includes(type);
      }
      case 'in': {
        const value = this.#valueOf(filter);
        return filter.values.some((one) => isSame(one, value));
      }
      case 'caseless': {
        const value = this.#valueOf(filter);
        return typeof value === 'string' && filter.texts.includes(value.toLowerCase());
      }
      case 'whole': {
        const value = this.#valueOf(filter);
        if (typeof value !== 'number') return isSame(filter.value, value);
        // From here on a double's whole part is printed digit for digit, not in its shortest form.
        const isLong = Math.abs(value) >= 1e21 && Number.isFinite(value);
        return isSame(filter.value, isLong ? BigInt(value) : Math.trunc(value));
      }
    }
  }

  startOf({ item }: Path): unknown {
    return item === undefined ? this.row : this.#items.get(item);
  }

  now(): number {
    // A filter holds the time at which it was made as a constant.
    return NaN;
  }

  visit(): boolean {
    return (this.visited += 1) <= MOST_VISITS;
  }

  note(): void {}

  #group(group: Filter & { kind: 'and' | 'or' }): boolean {
    let result = this.#known.get(group);
    if (result !== undefined) return result;
    const passes = (one: Filter): boolean => this.passes(one);
    result = group.kind === 'and' ? group.filters.every(passes) : group.filters.some(passes);
    this.#known.set(group, result);
    return result;
  }

  #passesTest(test: RowTest): boolean {
    if (test.type === 'test') return runTest(test.test, this) === TRUE;
    const [row, items, known] = [this.row, this.#items, this.#known];
    const passes = (): boolean => {
      this.#known = new Map();
      return this.passes(test.where);
    };
    let result: boolean;
    if (test.type === 'on') {
      const related = readObject(test.path, this);
      if (related) this.row = related;
      result = Boolean(related) && this.visit() && passes();
    } else {
      const [list, ends] = [readList(test.list, this), test.type === 'some'];
      this.#items = new Map(items);
      const last = list?.findIndex((item) => {
        this.#items.set(test.name, item);
        return !this.visit() || passes() === ends;
      });
      result = last !== undefined && (ends ? last >= 0 : last < 0);
    }
    [this.row, this.#items, this.#known] = [row, items, known];
    return result;
  }

  /** As an older check finds it, with an id object as its text. */
  #valueOf({ property, flat }: PropertyFilter): unknown {
    let value = lookup(this.row, property);
    if (value === undefined && !flat && property.includes('.')) {
      const [first = '', ...rest] = property.split('.');
      value = followPath(lookup(this.row, first), rest);
    }
    return isObject(value) ? (textOf(value) ?? value) : value;
  }

  #strictType({ property }: PropertyFilter): ValueType | undefined {
    const path = { kind: 'path', text: '', root: 'target', isOptional: true } as const;
    const value = readPath({ ...path, steps: [property] }, this);
    if (value === undefined) return undefined;
    return typeOf(value ?? lookup(this.row, property));
  }
}

function typeOf(value: unknown): ValueType {
  if (value == null) return value === null ? 'null' : 'missing';
  if (isNumber(value)) return Number.isNaN(value) ? 'other' : 'number';
  if (typeof value === 'string') return 'string';
  return typeof value === 'boolean' ? 'boolean' : 'other';
}

function isSame(one: FilterValue, value: unknown): boolean {
  if (typeof one === 'bigint' && typeof value === 'number') return String(one) === String(value);
  return isNumber(one) && isNumber(value) ? one <= value && one >= value : one === value;
}
