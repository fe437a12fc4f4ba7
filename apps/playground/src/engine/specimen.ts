import { ResourceReader } from '@bylaw/analysis/internal';
import { defineResource, type Resource } from '@bylaw/core';
import { toSql, type Columns } from '@bylaw/query';
import { readData, refuse, type Data } from './data.js';
import { memoize } from './memoize.js';
import type { Reading } from './problems.js';

/** The one stored object that the results are about. */
export interface Specimen {
  readonly stored: Data;
  readonly resource: Resource;
  /** All that the text defines, which may be none. */
  readonly resources: readonly Resource[];
  /** What rules see of it. */
  readonly target: Data;
  readonly columns: Columns;
}

const KEYS = { target: [], resource: [], resources: [], columns: [] };

/** The same text gives the same objects, so what lint found for them can be kept. */
export const readSpecimen = memoize(read);

function read(text: string): Reading<Specimen | undefined> {
  return readData('resource', text, (root, reader) => {
    const fields = root && reader.fields(root, 'this text', KEYS, ['target']);
    if (!fields?.target) return undefined;
    const stored = reader.object(fields.target, '"target"');
    const definitions = new ResourceReader(fields.resources, reader);
    const defined = fields.resource ? definitions.resolve(fields.resource) : definitions.only;
    if (reader.errorCount > 0) return undefined;
    if (fields.resources && !defined) {
      const hint = 'Name its resource beside it, as in "resource: post".';
      refuse(reader, fields.target, 'nothing says which resource the target is', hint);
      return undefined;
    }
    const resources = defined ? [defined, ...definitions.all] : [];
    const columns = (fields.columns ? reader.object(fields.columns, '"columns"') : {}) as Columns;

    // Each of these calls checks its own input, and its error belongs to that part of the text.
    let part = fields.columns ?? fields.target;
    try {
      toSql({ kind: 'all' }, { dialect: 'postgres', columns });
      part = fields.target;
      const resource = defined ?? defineResource({ name: 'resource', core: Object.keys(stored) });
      return { stored, resource, resources, target: resource.target(stored), columns };
    } catch (error) {
      if (!(error instanceof TypeError)) throw error;
      refuse(reader, part, error.message, 'Write it as the service does in its code.');
      return undefined;
    }
  });
}

/** The names of the target that protections decide on. */
export function metaNamesOf({ resource, stored }: Specimen): string[] {
  const { core, closed, relations, parent, meta } = resource;
  if (meta !== undefined)
    return typeof stored[meta] === 'object' ? Object.keys(stored[meta] ?? {}) : [];
  const isDeclared = (name: string): boolean =>
    core.includes(name) || Object.hasOwn(relations, name) || name === parent?.at;
  return closed ? [] : Object.keys(stored).filter((name) => !isDeclared(name));
}
