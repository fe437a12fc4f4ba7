import { defineResource, type Resource, type ResourceDefinition } from '@bylaw/core';
import { toSql, type Columns } from '@bylaw/query';
import { readData, refuse, type Data } from './data.js';
import type { Reading } from './problems.js';

/** The one stored object that the results are about. */
export interface Specimen {
  readonly stored: Data;
  readonly resource: Resource;
  /** What rules see of it. */
  readonly target: Data;
  readonly columns: Columns;
}

export interface Property {
  readonly name: string;
  readonly value: unknown;
  readonly isMeta: boolean;
  /** The key that it is nested under. */
  readonly under?: string;
}

const KEYS = { target: [], resource: [], columns: [] };

export function readSpecimen(text: string): Reading<Specimen | undefined> {
  return readData('resource', text, (root, reader) => {
    const fields = root && reader.fields(root, 'this text', KEYS, ['target']);
    if (!fields?.target) return undefined;
    const stored = reader.object(fields.target, '"target"');
    const definition = fields.resource
      ? reader.object(fields.resource, '"resource"')
      : { core: Object.keys(stored) };
    const columns = (fields.columns ? reader.object(fields.columns, '"columns"') : {}) as Columns;

    // Each of these calls checks its own input, and its error belongs to that part of the text.
    let part = fields.columns ?? fields.target;
    try {
      toSql({ kind: 'all' }, { dialect: 'postgres', columns });
      part = fields.resource ?? fields.target;
      const resource = defineResource({ name: 'resource', ...definition } as ResourceDefinition);
      part = fields.target;
      return { stored, resource, target: resource.target(stored), columns };
    } catch (error) {
      if (!(error instanceof TypeError)) throw error;
      refuse(reader, part, error.message, 'Write it as the service does in its code.');
      return undefined;
    }
  });
}

/** The properties of a stored object, with nested meta properties beside the others. */
export function propertiesOf({ core, meta }: Resource, stored: Data): Property[] {
  return Object.entries(stored).flatMap(([name, value]): Property[] => {
    if (name !== meta || typeof value !== 'object' || value === null) {
      return [{ name, value, isMeta: meta === undefined && !core.includes(name) }];
    }
    const nested = Object.entries(value as Data);
    return nested.map(([name, value]) => ({ name, value, isMeta: true, under: meta }));
  });
}
