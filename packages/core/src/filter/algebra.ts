import type { Filter, FilterValue, PropertyFilter, ValueType } from './filter.js';

export const ALL: Filter = Object.freeze({ kind: 'all' });
export const NONE: Filter = Object.freeze({ kind: 'none' });

const TYPES: readonly ValueType[] = ['missing', 'null', 'string', 'number', 'boolean', 'other'];

/** The rows that pass all of some filters, which may have been built apart. */
export function intersect(given: readonly Filter[]): Filter {
  const filters = given.filter(({ kind }) => kind !== 'all');
  if (filters.some(({ kind }) => kind === 'none')) return NONE;
  return filters.length < 2 ? (filters[0] ?? ALL) : { kind: 'and', filters };
}

type In = PropertyFilter & { kind: 'in' };

/** Builds simplified filters. Equal ones are the same object, so a shared part is made once. */
export class Algebra {
  readonly #byKey = new Map<string, Filter>();
  readonly #ids = new Map<Filter, number>();
  readonly #negations = new Map<Filter, Filter>();

  leaf(filter: PropertyFilter | (Filter & { kind: 'external' })): Filter {
    if (filter.kind === 'external')
      return this.#intern(`external ${filter.text} ${this.#testKey(filter.test)}`, filter);
    const list = operandsOf(filter);
    if (list.length === 0) return NONE;
    let key = `${filter.kind} ${filter.meta} ${'strict' in filter} ${valueKey(filter.property)}`;
    for (const value of list) key += valueKey(value);
    return this.#intern(key, filter);
  }

  and(...filters: readonly Filter[]): Filter {
    return this.group('and', filters);
  }

  or(...filters: readonly Filter[]): Filter {
    return this.group('or', filters);
  }

  not(filter: Filter): Filter {
    let negation = this.#negations.get(filter);
    if (!negation) this.#negations.set(filter, (negation = this.#negate(filter)));
    return negation;
  }

  group(kind: 'and' | 'or', given: readonly Filter[]): Filter {
    const [neutral, deciding] = kind === 'and' ? [ALL, NONE] : [NONE, ALL];
    if (given.includes(deciding)) return deciding;
    // This runs for each request, and once the caller is known most groups have one part or none.
    const open = given.filter((one) => one !== neutral);
    if (open.length < 2) return open[0] ?? neutral;
    const flat: Filter[] = [];
    for (const one of open) {
      if (one.kind !== kind) flat.push(one);
      else for (const part of one.filters) flat.push(part);
    }
    const parts = new Set(this.#merge(kind, flat));
    parts.delete(neutral);
    if (parts.has(deciding)) return deciding;
    for (const part of parts) {
      if (part.kind === 'not' && parts.has(part.filter)) return deciding;
      // `a or (a and b)` is `a`. The same text may stand for an external check and its opposite.
      if (
        (part.kind === 'and' || part.kind === 'or') &&
        part.filters.some((one) => one.kind !== 'external' && parts.has(one))
      )
        parts.delete(part);
    }
    const filters = [...parts];
    if (filters.length < 2) return filters[0] ?? neutral;
    return this.#intern(`${kind} ${filters.map((one) => this.#ids.get(one)).join()}`, {
      kind,
      filters,
    });
  }

  #negate(filter: Filter): Filter {
    switch (filter.kind) {
      case 'all':
        return NONE;
      case 'none':
        return ALL;
      case 'and':
      case 'or':
        return this.group(
          filter.kind === 'and' ? 'or' : 'and',
          filter.filters.map((one) => this.not(one)),
        );
      case 'not':
        return filter.filter;
      case 'external':
        // The opposite of a custom check is just as unknown. One with a test is negated only in the
        // rows that abort, which are negated again before they are used.
        return filter;
      case 'type':
        return this.leaf({
          ...filter,
          types: TYPES.filter((type) => !filter.types.includes(type)),
        });
      case 'in':
      case 'caseless':
      case 'whole':
        return this.#intern(`not ${this.#ids.get(filter)}`, { kind: 'not', filter });
    }
  }

  /** Joins the lists of values that are about the same property. */
  #merge(kind: 'and' | 'or', filters: readonly Filter[]): Filter[] {
    const slots: (Filter | In[])[] = [];
    const byProperty = new Map<string, In[]>();
    for (const filter of filters) {
      if (filter.kind !== 'in') slots.push(filter);
      else if (!byProperty.get(filter.property)?.push(filter)) {
        const lists = [filter];
        byProperty.set(filter.property, lists);
        slots.push(lists);
      }
    }
    return slots.map((slot) => {
      if (!Array.isArray(slot)) return slot;
      const [first, ...rest] = slot as [In, ...In[]];
      if (rest.length === 0) return first;
      const values: readonly FilterValue[] =
        kind === 'or'
          ? [...new Set(slot.flatMap((one) => one.values))]
          : rest.reduce(common, first.values);
      return this.leaf({ ...first, values });
    });
  }

  #testKey(test: object | undefined): string | undefined {
    return JSON.stringify(test, (name, part: unknown) => {
      if (name === 'where') return this.#ids.get(part as Filter) ?? (part as Filter).kind;
      // JSON has no bigint, and would print a `Date` as it does the text of one.
      const { kind, value } = (part ?? {}) as { kind?: unknown; value?: FilterValue | Date };
      if (kind !== 'constant') return part;
      const text = typeof value === 'object' ? value?.getTime() : value;
      return [typeof value, String(text), (part as { isLiteral: boolean }).isLiteral];
    });
  }

  #intern(key: string, filter: Filter): Filter {
    const known = this.#byKey.get(key);
    if (known) return known;
    this.#byKey.set(key, filter);
    this.#ids.set(filter, this.#ids.size);
    return filter;
  }
}

function common(values: readonly FilterValue[], filter: In): readonly FilterValue[] {
  const others = new Set(filter.values);
  return values.filter((value) => others.has(value));
}

function operandsOf(filter: PropertyFilter): readonly FilterValue[] {
  switch (filter.kind) {
    case 'in':
      return filter.values;
    case 'caseless':
      return filter.texts;
    case 'type':
      return filter.types;
    case 'whole':
      return [filter.value];
  }
}

/** A text comes with its length, so that none can pass for several values. */
function valueKey(value: FilterValue): string {
  return typeof value === 'string' ? `"${value.length} ${value}` : `(${value})`;
}
