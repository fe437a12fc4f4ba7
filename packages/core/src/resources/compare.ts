import { get, heldFields, isPlain, isScalar, jsonOf, ownFields } from '../base/fields.js';
import { isMap, isObject, itemsOf } from '../base/lookup.js';

/** Whether a value that was sent is one that a response showed, where a Date is its text. */
export function isSameJson(shown: unknown, sent: unknown): boolean {
  return compare(shown, sent, isSameScalar);
}

/** The same for a form, in which every value is text. */
export function isSameInForm(shown: unknown, sent: unknown): boolean {
  return compare(shown, sent, (a, b) => isSameScalar(a, b) || printed(a) === b);
}

/** Whether two values are one number or id, which a URL, a form or GraphQL's `ID` makes text of. */
export function isSameNumeral(shown: unknown, sent: unknown): boolean {
  const [a, b] = [shown, sent].map((value) => {
    const json = jsonOf(value);
    const text = json === null || typeof json === 'boolean' ? undefined : printed(json);
    // A decimal column prints `12.50`, and a Decimal `12.5`.
    return text && /^-?\d{1,99}\.\d{1,99}$/.test(text) ? text.replace(/\.?0+$/, '') : text;
  });
  return a !== undefined && a === b;
}

function compare(
  shown: unknown,
  sent: unknown,
  isSame: (shown: unknown, sent: unknown) => boolean,
): boolean {
  if (shown === sent) return true;
  const a = jsonOf(shown);
  // What is sent is read as it would be stored, since a DTO's `toJSON` may hide a change.
  const b = isScalar(sent) ? jsonOf(sent) : sent;
  if (!isObject(a) || !isObject(b)) return isSame(a, b);

  const [before, after] = [itemsOf(a), itemsOf(b)];
  if (before && after) {
    return (
      before.length === after.length &&
      before.every((item, index) => compare(item, after[index], isSame))
    );
  }
  // A file or a promise has no content that could be compared.
  if (Array.isArray(a) || after || (isScalar(b) && !ArrayBuffer.isView(b))) return false;
  const right = ArrayBuffer.isView(b) ? ownFields(b) : heldFields(b);
  // JSON shows a Map or a Set as `{}`, so that is how one comes back.
  if ((before || isMap(a)) && isPlain(b) && Object.keys(right).length === 0) return true;
  if (before) return false;
  const left = ownFields(a);
  const names = new Set([...Object.keys(left), ...Object.keys(right)]);
  return [...names].every((name) => compare(get(left, name), get(right, name), isSame));
}

function isSameScalar(a: unknown, b: unknown): boolean {
  const isExact = typeof b === 'string' || Number.isSafeInteger(b);
  return a === b || (typeof a === 'bigint' && isExact && String(a) === String(b));
}

function printed(value: unknown): string | undefined {
  if (value === null) return '';
  const isPrintable = ['string', 'number', 'bigint', 'boolean'].includes(typeof value);
  return isPrintable ? `${value as string}` : undefined;
}
