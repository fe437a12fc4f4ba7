import { get, serializerOf, type Fields } from '../../base/fields.js';
import type { Limits } from '../../base/limits.js';
import { withJsonText, type RedactBody } from '../../redact/body.js';
import { atEveryDepth } from '../../redact/scope.js';
import { walk, walkerFor } from '../../redact/walk.js';
import { isSameJson } from '../../resources/compare.js';
import { concealedIn, withReplaced } from '../../resources/concealed.js';

/**
 * A handler may answer with the result of its write, a copy of it, or what an ORM returns for it.
 * None of those has the `toJSON` of the stored object, so this takes out what that would.
 *
 * @returns Nothing if the stored object hides nothing.
 */
export function echoRedaction(written: Fields, limits: Limits): RedactBody | undefined {
  const concealed = concealedIn(written);
  if (!concealed) return undefined;
  // The handler may yet change `written`, as it does to hash a password.
  const checked = { ...written };

  const scope = atEveryDepth((fields, source) => {
    // An object with a `toJSON` of its own has chosen what it shows.
    if (serializerOf(source)) return fields;
    const has = (name: string): boolean => Object.hasOwn(fields, name);
    const isCopy = Object.keys(checked).every(has);
    const replacements = Object.entries(fields).flatMap(([name, value]): [string, unknown][] => {
      const part = isCopy ? undefined : concealed.nested.get(name)?.get(value);
      if (part?.beside.every(has)) return [[name, part.visible]];
      if (!concealed.top.has(name)) return [];
      const visible = concealed.top.get(name);
      const isEcho = [checked, written].some((one) => isSameJson(get(one, name), value));
      // A copy may have a new value under a hidden name.
      return isEcho || (isCopy && visible === undefined) ? [[name, visible]] : [];
    });
    return replacements.length > 0 ? withReplaced(fields, replacements) : fields;
  });
  const walker = walkerFor(limits);
  return withJsonText((data, _head, trace) => walk(walker, data, scope, trace));
}
