import type { PropertyFilter, ValueType } from '@bylaw/core';
import type { ResolvedColumn } from './columns.js';
import { fit, isStorable, type Engine, type Scalar } from './values.js';

/** A test of one column, about values that it can hold. No list is empty. */
export type Test =
  /** In a place that holds both integers and doubles, `only` leaves out the other. */
  | { readonly kind: 'in'; readonly values: readonly Scalar[]; readonly only?: 'bigint' | 'number' }
  | { readonly kind: 'caseless'; readonly text: string }
  /** A number from `above` to `below`, with each end only if it is `closed`. */
  | {
      readonly kind: 'between';
      readonly above: number;
      readonly below: number;
      readonly closed?: 'above' | 'below';
    }
  /** A number that is neither NaN nor infinite. */
  | { readonly kind: 'finite' }
  /** If `strict`, bytes and NaN are not of the type `other`. */
  | { readonly kind: 'type'; readonly types: readonly ValueType[]; readonly strict?: true };

/** What a back end's columns can hold. */
export interface Store {
  readonly engine: Engine;
  /** Whether a `number` can be NaN, and a query can ask for that as the type `other`. */
  readonly findsNaN?: boolean;
}

/** The types of value that a place can hold. */
function typesIn({ type, nullable }: ResolvedColumn, { engine, findsNaN }: Store): ValueType[] {
  const empty: ValueType[] = nullable === false ? [] : ['null'];
  switch (type) {
    case 'json':
      return ['missing', 'null', 'string', 'number', 'boolean', 'other'];
    case 'mixed':
      return engine === 'mongo'
        ? ['missing', 'null', 'string', 'number', 'boolean', 'other']
        : [...empty, 'string', 'number', 'other'];
    case 'integer':
    case 'bigint':
      return [...empty, 'number'];
    case 'number':
      return findsNaN ? [...empty, 'number', 'other'] : [...empty, 'number'];
    case 'boolean':
      return [...empty, 'boolean'];
    case 'text':
    case 'enum':
    case 'uuid':
    case 'objectId':
      return [...empty, 'string'];
  }
}

/** Whether a filter holds for a row that lacks its property. */
export function holdsIfMissing(filter: PropertyFilter): boolean {
  switch (filter.kind) {
    case 'type':
      return filter.types.includes('missing');
    case 'in':
    case 'caseless':
    case 'whole':
      return false;
  }
}

/** The tests of which one must hold for the filter to. `true` if it holds for every row. */
export function testsOf(
  filter: PropertyFilter,
  place: ResolvedColumn,
  store: Store,
): Test[] | true {
  const { engine } = store;
  if (place.key !== undefined && !isStorable(place.key, engine))
    return holdsIfMissing(filter) ? true : [];
  const held = typesIn(place, store);
  const among = (given: readonly Scalar[]): Test[] => {
    const testOf = (some: readonly Scalar[], only?: 'bigint' | 'number'): Test[] => {
      const values = some
        .filter((value) => typeof value !== 'boolean' || held.includes('boolean'))
        .map((value) => fit(value, only ?? place.type, engine))
        .filter((value) => value !== undefined);
      return values.length > 0 ? [{ kind: 'in', values, ...(only && { only }) }] : [];
    };
    if (place.type !== 'mixed') return testOf(given);
    // A long integer equals the double that prints like it, and the engine goes by their values.
    const long = given.filter(isLongInteger);
    const rest = given.filter((value) => !isLongInteger(value));
    return [...testOf(rest), ...testOf(long, 'bigint'), ...testOf(long, 'number')];
  };
  switch (filter.kind) {
    case 'in': {
      const tests = among(filter.values.filter((value) => value !== null));
      const isNull = filter.values.includes(null) && held.includes('null');
      return isNull ? [...tests, { kind: 'type', types: ['null'] }] : tests;
    }
    case 'caseless':
      return filter.texts
        .filter((text) => held.includes('string') && isStorable(text, engine))
        .filter((text) => text === text.toLowerCase())
        .map((text) => ({ kind: 'caseless', text }));
    case 'whole': {
      const value = Number(filter.value);
      const hasFractions = ['number', 'json', 'mixed'].includes(place.type);
      // From here on a double's whole part is printed digit for digit, not in its shortest form.
      if (Math.abs(value) >= 1e21)
        return Number.isFinite(value) && BigInt(value) === BigInt(filter.value)
          ? among([value])
          : [];
      if (!hasFractions || !Number.isSafeInteger(value)) return among([filter.value]);
      if (value === 0) return [{ kind: 'between', above: -1, below: 1 }];
      return value > 0
        ? [{ kind: 'between', above: value, below: value + 1, closed: 'above' }]
        : [{ kind: 'between', above: value - 1, below: value, closed: 'below' }];
    }
    case 'type': {
      const types = held.filter((type) => filter.types.includes(type));
      if (filter.strict && holdsTypelessValues(place, engine))
        return strictTests(types, place, engine);
      if (types.length === held.length) return true;
      return types.length > 0 ? [{ kind: 'type', types }] : [];
    }
  }
}

function isLongInteger(value: Scalar): boolean {
  return typeof value === 'bigint' && !Number.isSafeInteger(Number(value));
}

/** Whether a place can hold bytes, NaN or an infinity, which to an expression have no type. */
function holdsTypelessValues({ type }: ResolvedColumn, engine: Engine): boolean {
  // `JSON.parse` reads 1e999 as Infinity.
  return type === 'json' || type === 'mixed' || (type === 'number' && engine !== 'mysql');
}

function strictTests(asked: readonly ValueType[], place: ResolvedColumn, engine: Engine): Test[] {
  // In an SQL column, `other` is only ever bytes or NaN.
  const hasOthers = place.type === 'json' || engine === 'mongo';
  const types = asked.filter((type) => type !== 'number' && (type !== 'other' || hasOthers));
  const tests: Test[] = types.length > 0 ? [{ kind: 'type', types, strict: true }] : [];
  return asked.includes('number') ? [...tests, { kind: 'finite' }] : tests;
}
