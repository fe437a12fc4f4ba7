import type { Filter, PropertyFilter } from '@bylaw/core';
import { toSql, widen, type Column, type Dialect } from '@bylaw/query';
import { attempt } from './failure.js';
import type { Specimen } from './specimen.js';
import type { LeftOut, ListQuery } from './types.js';

export function queryOf(filter: Filter, specimen: Specimen, dialect: Dialect): ListQuery {
  const guessed = testsIn(filter).map((test): [string, Column] => [
    test.property,
    columnOf(test, specimen),
  ]);
  const options = { dialect, columns: { ...Object.fromEntries(guessed), ...specimen.columns } };
  const leftOut = unwritten(filter, (part) => 'sql' in attempt(() => toSql(part, options)));
  const isWider = leftOut.length > 0;
  const { sql, params } = toSql(
    isWider ? widen(filter, { check: () => false }).filter : filter,
    options,
  );
  return {
    rows: filter.kind === 'all' || filter.kind === 'none' ? filter.kind : 'some',
    sql: `WHERE ${sql}`,
    params: params.map((param) =>
      typeof param === 'bigint' ? String(param) : JSON.stringify(param),
    ),
    isWider,
    leftOut,
  };
}

/** The checks that keep a filter from being SQL. Some are harmless, given the types of the columns. */
function unwritten(filter: Filter, hasSql: (part: Filter) => boolean): LeftOut[] {
  const found = new Map<string, LeftOut>();
  const parts = new Set([filter]);
  for (const part of parts) {
    if (hasSql(part)) continue;
    if (part.kind === 'external')
      found.set(part.text, { text: part.text, isExpression: part.test !== undefined });
    for (const inner of partsOf(part)) parts.add(inner);
  }
  return [...found.values()];
}

function testsIn(filter: Filter): PropertyFilter[] {
  const parts = new Set([filter]);
  for (const part of parts) for (const inner of partsOf(part)) parts.add(inner);
  return [...parts].filter((part) => 'property' in part);
}

function partsOf(filter: Filter): readonly Filter[] {
  switch (filter.kind) {
    case 'and':
    case 'or':
      return filter.filters;
    case 'not':
      return [filter.filter];
    case 'all':
    case 'none':
    case 'external':
    case 'in':
    case 'caseless':
    case 'whole':
    case 'type':
      return [];
  }
}

/** Where a property is likely stored, judging by the target. */
function columnOf({ property, meta }: PropertyFilter, specimen: Specimen): Column {
  const { resource, target, columns } = specimen;
  if (meta) return columns['*'] ?? { type: 'json', column: resource.meta ?? 'properties' };
  const value = target[property];
  if (typeof value === 'number') return Number.isInteger(value) ? 'integer' : 'number';
  return typeof value === 'boolean' ? 'boolean' : 'text';
}
