import { guardedBelow, guardedOf, needOf, type Guarded } from '../resources/guarded.js';
import { kindsOf } from '../resources/names.js';
import type { RuleRights } from '../resources/rights.js';
import type { Resource } from '../resources/types.js';

/**
 * The core properties that a caller may read or change, each followed by its open paths.
 *
 * @param mustBeWhole Leaves out a property that has a closed path in it, which sorting or searching
 * by the property would reveal.
 */
export function openProperties(
  resource: Resource,
  use: 'read' | 'write',
  rights: RuleRights,
  mustBeWhole: boolean,
): string[] {
  const isOpen = ({ rules }: Guarded): boolean => {
    const need = needOf(rules, use);
    if (typeof need === 'boolean') return need;
    return rights.allows(need, rules?.write === undefined ? 'read' : use);
  };
  const namesOf = (guarded: Guarded, isListed: boolean): string[] => {
    if (!isOpen(guarded)) return [];
    const isWhole = !mustBeWhole || guardedBelow(guarded).every(isOpen);
    const below = [...guarded.children.values()].flatMap((one) => namesOf(one, !!one.rules));
    return isListed && isWhole ? [guarded.path, ...below] : below;
  };
  const kindOf = kindsOf(resource);
  return [...new Set(resource.core)].flatMap((name) => {
    const kind = kindOf(name);
    if (kind !== 'core' && (kind !== 'readOnly' || use === 'write')) return [];
    const guarded = guardedOf(resource).get(name);
    return guarded ? namesOf(guarded, true) : name;
  });
}
