import { isObject, lookup } from '../base/lookup.js';
import { idOf } from '../condition/text.js';

/**
 * The ids at a relation's path, such as `a.b` or `a.[].b`, without the null ones. It gives
 * `undefined` if the value has another shape, in which the app might still find an id.
 */
export function idsAt(value: unknown, relation: string): string[] | undefined {
  let values = [value];
  for (const name of relation.split('.')) {
    const holders = values.filter((one) => one != null);
    if (!holders.every((one) => isObject(one) && Array.isArray(one) === (name === '[]')))
      return undefined;
    values = holders.flatMap((one) => (name === '[]' ? (one as unknown[]) : [lookup(one, name)]));
  }
  const ids = values.filter((one) => one != null).map(idOf);
  return ids.every((id) => id !== undefined) ? ids : undefined;
}
