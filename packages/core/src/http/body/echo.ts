import { isObject } from '../../condition/lookup.js';
import { isSameJson } from '../../resources/compare.js';
import { concealedIn, withConcealed } from '../../resources/concealed.js';
import { get, isScalar, put, type Fields } from '../../resources/fields.js';

/**
 * A handler may answer with the result of its write, a copy of it, or what an ORM returns for it.
 * None of those has the `toJSON` of the stored object, so this takes out what that would.
 *
 * @returns Nothing if the stored object hides nothing.
 */
export function echoRedactor(
  written: Fields,
  depth: number,
): ((data: unknown) => unknown) | undefined {
  const concealed = concealedIn(written);
  if (!concealed) return undefined;
  // The handler may yet change `written`, as it does to hash a password.
  const checked = { ...written };

  const redact = (value: unknown, depthLeft: number): unknown => {
    const hasToJson = isObject(value) && typeof (value as Fields).toJSON === 'function';
    if (isScalar(value) || hasToJson) return value;
    if (depthLeft < 0) throw new Error('The response is nested too deep to be filtered.');
    if (Array.isArray(value)) {
      const items = value.map((item) => redact(item, depthLeft - 1));
      return items.some((item, index) => item !== value[index]) ? items : value;
    }
    const fields = value as Fields;
    const isCopy = Object.keys(checked).every((name) => Object.hasOwn(fields, name));
    const isEcho = (name: string): boolean =>
      isCopy || [checked, written].some((one) => isSameJson(get(one, name), fields[name]));
    const copy = withConcealed(fields, concealed, isEcho);
    for (const [name, inner] of Object.entries(copy)) put(copy, name, redact(inner, depthLeft - 1));
    if (Object.keys(fields).every((name) => Object.is(get(copy, name), fields[name]))) return value;
    return Object.setPrototypeOf(copy, Object.getPrototypeOf(fields) as object | null);
  };
  // A stored value may be as deep as a body, and an envelope adds to that.
  return (data) => redact(data, 2 * depth);
}
