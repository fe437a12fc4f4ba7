import { drop, get, isRecord, put, type Fields } from '../base/fields.js';
import type { Limits } from '../base/limits.js';
import { checkName, invalidBody } from './body.js';
import type { ExistingObject } from './existing.js';
import { parsePatch, Patcher, type Pointer } from './json-patch.js';
import { kindsOf, may } from './names.js';
import { readable } from './read.js';
import type { Rights } from './rights.js';
import type { Resource } from './types.js';

/**
 * Applies a JSON Patch to what the caller can see of a stored object, and gives the result.
 * An operation that would show or disturb anything else is left out, and named in `refused`.
 */
export function patchVisible(
  resource: Resource,
  existing: ExistingObject,
  body: unknown,
  rights: Rights,
  limits: Limits,
  refused: Set<string>,
): Fields {
  const operations = parsePatch(body, limits);
  const kindOf = kindsOf(resource);
  const nested = resource.meta === undefined ? undefined : existing.nested(resource, resource.meta);
  const { visible, hides } = visiblePart(resource, existing, nested, rights);

  /** The name under which a pointer is refused, if it is. */
  const refusal = (pointer: Pointer, creates: boolean): string | undefined => {
    const [first, second] = pointer;
    if (first === undefined) return hides ? (resource.meta ?? '/') : undefined;
    const kind = kindOf(first);
    // Neither is sent as it is stored, so a handler that applies the patch could copy too much.
    if (kind === 'parent' || kind === 'other') return first;
    if (kind === 'container' && second === undefined) return hides ? first : undefined;
    const isNested = kind === 'container' && second !== undefined;
    const name = isNested ? second : first;
    checkName(name, limits);
    // Setting a whole property reads nothing. Whether it may be set is decided on the result.
    if (creates && pointer.length === (isNested ? 2 : 1)) return undefined;
    const isReadable = may(rights, 'read', name, isNested ? 'meta' : kind);
    return isReadable && !(isNested ? nested : existing)?.hides(name) ? undefined : name;
  };

  const allowed = operations.filter(({ op, path, from }) => {
    const creates = op === 'add' || op === 'copy' || op === 'move';
    const names = [from && refusal(from, false), refusal(path, creates)];
    for (const name of names) if (name !== undefined) refused.add(name);
    return names.every((name) => name === undefined);
  });
  const patcher = new Patcher(visible, limits);
  for (const operation of allowed) {
    try {
      patcher.apply(operation);
    } catch (error) {
      // The patch may have failed for want of a refused operation, so report the refusal instead.
      if (refused.size === 0) throw error;
    }
  }

  const { document } = patcher;
  if (!isRecord(document)) throw invalidBody(`The patch must leave a ${resource.name} an object.`);
  const meta = resource.meta === undefined ? undefined : get(document as Fields, resource.meta);
  if (meta != null && !isRecord(meta)) throw invalidBody(`"${resource.meta}" must be an object.`);
  return document as Fields;
}

function visiblePart(
  resource: Resource,
  existing: ExistingObject,
  nested: ExistingObject | undefined,
  rights: Rights,
): { visible: Fields; hides: boolean } {
  const { stored, shown } = existing;
  const visible = { ...shown };
  let hides = resource.parent !== undefined && get(stored, resource.parent.at) != null;
  const kindOf = kindsOf(resource);
  for (const name of Object.keys({ ...stored, ...shown })) {
    if (may(rights, 'read', name, kindOf(name)) && !existing.hides(name)) continue;
    drop(visible, name);
    hides = true;
  }
  if (resource.meta === undefined || !nested) return { visible, hides };
  const meta = readable(nested.shown, rights);
  put(visible, resource.meta, meta);
  const isLeftOut = (name: string): boolean =>
    get(nested.stored, name) !== undefined && get(meta, name) === undefined;
  return { visible, hides: hides || Object.keys(nested.stored).some(isLeftOut) };
}
