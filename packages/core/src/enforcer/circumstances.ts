import { isRecord } from '../base/fields.js';
import { isThenable } from '../base/lookup.js';
import { didYouMean } from '../base/nearest.js';
import type { Circumstances } from '../condition/evaluation.js';
import { checkObject } from './decide.js';

type Name = 'context' | 'next';

/**
 * Checks the options of a question. Anything but an object is ignored, since `map` and `filter`
 * pass an index in that place.
 */
export function circumstancesOf(
  options: unknown,
  names: readonly Name[],
): Circumstances | undefined {
  if (!isRecord(options)) return undefined;
  if (isThenable(options)) throw new TypeError('The options are a promise: await it.');
  const found: { context?: object; next?: object } = {};
  for (const [name, value] of Object.entries(options) as [Name, unknown][]) {
    if (!names.includes(name)) throw unknownOption(name, names);
    if (value == null) continue;
    checkObject(value, name);
    found[name] = value;
  }
  return found;
}

function unknownOption(name: string, names: readonly Name[]): TypeError {
  const elsewhere = new Map([
    ['context', 'Pass it to enforcer.for(credentials, { context }).'],
    ['next', 'Pass it to access.can(action, target, { next }).'],
  ]).get(name);
  const hint = elsewhere ?? didYouMean(name, names, `Pass { ${names.join(', ')} }.`);
  return new TypeError(`This call has no option "${name}". ${hint}`);
}
