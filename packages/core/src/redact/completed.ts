import { get, heldFields, put, type Fields } from '../base/fields.js';
import { idOf } from '../condition/text.js';
import { hasFields } from '../resources/edit.js';

/** How far into nested objects and relations a part is completed. It also ends the walk of a cycle. */
const DEPTH = 4;

/**
 * A part of an object with what it lacks of the whole, in nested objects too. It is `part` itself if
 * that lacks nothing, or has the id of another object.
 */
export function completedFrom(whole: Fields, part: Fields, depthLeft = DEPTH): Fields {
  const [wholeId, partId] = [whole, part].map((one) => idOf(get(one, 'id') ?? get(one, '_id')));
  if (wholeId !== undefined && partId !== undefined && wholeId !== partId) return part;
  let result = part;
  for (const [name, stored] of Object.entries(whole)) {
    const sent = get(part, name);
    if (stored === undefined || sent === stored) continue;
    let value: unknown = stored;
    if (sent !== undefined) {
      if (depthLeft === 0 || !hasFields(sent) || !hasFields(stored)) continue;
      const inner = heldFields(sent);
      value = completedFrom(heldFields(stored), inner, depthLeft - 1);
      if (value === inner) continue;
    }
    if (result === part) result = { ...part };
    put(result, name, value);
  }
  return result;
}
