import type { RightsOn } from '../resources/read.js';
import type { PropertyList } from './statement.js';

/** The list of a caller who has no read statement. */
export const NO_PROPERTIES: PropertyList = { kind: 'only', names: new Set() };

/**
 * Narrows rights by the property lists of statements, which cover core and meta properties alike.
 * `written` is the list of the statement that allows the request, and `shown` those of the read
 * statements. A property that is only in the first can be set but not seen, as a password is.
 */
export function withPropertyLists(
  rightsOn: RightsOn,
  written: PropertyList | undefined,
  shown: readonly PropertyList[],
): RightsOn {
  if (!written && shown.length === 0) return rightsOn;
  return (resource, stored, write) => {
    const rights = rightsOn(resource, stored, write);
    return {
      allows: (action, use) => rights.allows(action, use),
      mayAs(operation, name, other, kind) {
        // A whitelist has let `name` in by its own spelling.
        const isListed = written && written.kind !== 'only' && written.names.has(other);
        return !isListed && rights.mayAs(operation, name, other, kind);
      },
      may(operation, name, kind) {
        const container = kind === 'meta' ? resource.meta : undefined;
        const opens = ({ kind: listKind, names }: PropertyList): boolean =>
          listKind === 'only'
            ? names.has(container ?? name)
            : !names.has(name) && !names.has(container ?? name);
        if (written && !opens(written)) return false;
        if ((operation === 'read' || operation === 'delete') && !shown.every(opens)) return false;
        return rights.may(operation, name, kind);
      },
    };
  };
}
