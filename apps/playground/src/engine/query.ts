import type { Filter, PropertyFilter } from '@bylaw/core';
import { toSql, widen, type Column, type Dialect } from '@bylaw/query';
import type { Specimen } from './specimen.js';
import type { ListQuery } from './types.js';

export function queryOf(filter: Filter, specimen: Specimen, dialect: Dialect): ListQuery {
  const wide = widen(filter, { check: () => false });
  const guessed = testsIn(wide.filter).map((test): [string, Column] => [
    test.property,
    columnOf(test, specimen),
  ]);
  const columns = { ...Object.fromEntries(guessed), ...specimen.columns };
  const { sql, params } = toSql(wide.filter, { dialect, columns });
  return {
    rows: filter.kind === 'all' || filter.kind === 'none' ? filter.kind : 'some',
    sql: `WHERE ${sql}`,
    params: params.map((param) =>
      typeof param === 'bigint' ? String(param) : JSON.stringify(param),
    ),
    isWider: wide.needsCheck,
  };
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
