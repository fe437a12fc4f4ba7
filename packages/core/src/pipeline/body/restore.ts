import {
  drop,
  get,
  heldFields,
  isRecord,
  isScalar,
  ownFields,
  put,
  type Fields,
} from '../../base/fields.js';
import { isCollection, ormOf } from '../../base/orms.js';
import { isSameJson } from '../../resources/compare.js';
import { concealedIn, type Concealed } from '../../resources/concealed.js';
import { hasFields } from '../../resources/edit.js';
import { guardedOf } from '../../resources/guarded.js';
import { holdsIds } from '../../resources/relations.js';
import { storedMeta } from '../../resources/stored.js';
import type { Change, Resource, Write } from '../../resources/types.js';
import { changesParent } from './wrapper.js';
import type { Host } from '../host.js';
import { rememberOriginal } from './sent.js';

/** What must go into a body so that a handler can store it as it is. */
export interface Additions {
  /** `undefined` takes a key out. */
  readonly top: Fields;
  /** Those for the key that holds nested meta properties. */
  readonly meta: Fields | undefined;
  /** Whether the caller may be unable to read some of them. */
  readonly mayBeHidden: boolean;
}

/**
 * What to take out of a body and to put into it. Absent if it can stay as it is.
 *
 * @param restores False if nothing may be put back, and a replace must stay as it was sent.
 */
export function editsOf(
  resource: Resource,
  write: Write,
  change: Change,
  restores: boolean,
): Additions | undefined {
  const { mode, body } = write;
  if (mode !== 'merge' && (mode !== 'replace' || !restores)) return undefined;
  const additions = restores && !resource.closed ? additionsTo(resource, write, change) : undefined;
  const sent = ownFields(body as object);
  const top = { ...additions?.top };
  let hasRelated = false;
  for (const name of [
    ...Object.keys(resource.relations),
    ...(resource.parent ? [resource.parent.at] : []),
  ]) {
    const isSent = get(sent, name) !== undefined;
    // A handler of an open resource may store the body, with the parent that it has always had there.
    const isParent = name === resource.parent?.at && !resource.closed;
    if (isParent && !changesParent(resource, sent, write.stored)) continue;
    const kept = get(change.value, name);
    // A relation that holds ids is a column, which a replace keeps.
    if (additions && mode === 'replace' && holdsIds(kept)) put(top, name, kept);
    else if (isSent) put(top, name, undefined);
    else drop(top, name);
    hasRelated ||= isSent;
  }
  if (!additions && !hasRelated) return undefined;
  return { top, meta: additions?.meta, mayBeHidden: additions?.mayBeHidden ?? false };
}

/**
 * For a replace, the properties that it left out but keeps. For a merge too, the stored form of a
 * value that came back in another, such as a number as text.
 * And a list with guarded paths, which a merge replaces whole, with the hidden ones in it.
 */
function additionsTo(
  resource: Resource,
  { mode, body, stored: source }: Write,
  { value }: Change,
): Additions | undefined {
  const concealed = concealedIn(value)?.top;
  // An ORM's update keeps the columns that it is not given. To put a hidden one back would run its
  // setter again, and hash a password twice.
  const leavesOut = mode === 'merge' || (source !== undefined && ormOf(source) !== undefined);
  const differences = (sent: Fields, stored: Fields, hidden?: Concealed['top']): Fields => {
    const entries = Object.entries(stored).flatMap(([name, kept]): [string, unknown][] => {
      const given = get(sent, name);
      const isLeftOut = leavesOut && hidden?.has(name);
      if (given === undefined) return mode === 'replace' && !isLeftOut ? [[name, kept]] : [];
      if (mode === 'merge' && !isScalar(given)) {
        const whole = guardedOf(resource).has(name) ? withKeptLists(given, kept) : given;
        return whole === given ? [] : [[name, whole]];
      }
      if (!wouldLose(given, kept)) return [];
      return [[name, isLeftOut && isScalar(given) ? undefined : kept]];
    });
    return Object.fromEntries(entries);
  };
  const sent = ownFields(body as object);
  const { meta: key = '' } = resource;
  const { [key]: container, ...rest } = value;
  const hasContainer = resource.meta !== undefined && container != null;
  const top = differences(sent, hasContainer ? rest : value, concealed);
  const meta = hasContainer
    ? differences(storedMeta(resource, get(sent, key)), storedMeta(resource, container))
    : undefined;
  const mayBeHidden = mode === 'replace' || !Object.values(top).every(isScalar);
  if (mode === 'replace' || Object.keys(meta ?? {}).length > 0) return { top, meta, mayBeHidden };
  return Object.keys(top).length > 0 ? { top, meta: undefined, mayBeHidden } : undefined;
}

function withKeptLists(given: unknown, kept: unknown): unknown {
  if (!hasFields(given) || !hasFields(kept))
    return Array.isArray(given) && wouldLose(given, kept) ? kept : given;
  const [sent, stored] = [ownFields(given), heldFields(kept)];
  const lists = Object.entries(sent)
    .map(([name, one]) => [name, withKeptLists(one, get(stored, name))] as const)
    .filter(([name, one]) => one !== sent[name]);
  return lists.length > 0 ? copyWith(given, Object.fromEntries(lists)) : given;
}

function wouldLose(given: unknown, kept: unknown): boolean {
  if (isScalar(given)) return isScalar(kept) && !isSameJson(kept, given);
  return !isScalar(kept) && !isCollection(kept as object) && !isSameJson(given, kept);
}

/** Gives a function that copies a body, with its classes, and adds to the resource at `path`. */
export function restorer(
  { meta: key }: Resource,
  { top, meta }: Additions,
  path: readonly string[],
  host: Pick<Host<never>, 'wrapMultipart'>,
): (body: unknown) => unknown {
  const restore = (holder: unknown, [name, ...rest]: readonly string[]): Fields => {
    const inner = (one: string): unknown => isRecord(holder) && get(holder as Fields, one);
    if (name !== undefined) return copyWith(holder, { [name]: restore(inner(name), rest) });
    const added = meta && key ? { ...top, [key]: copyWith(inner(key), meta) } : top;
    return copyWith(holder, host.wrapMultipart?.(holder, top) ?? added);
  };
  return (body) => {
    const restored = restore(body, path);
    rememberOriginal(restored, body);
    return restored;
  };
}

function copyWith(holder: unknown, additions: Fields): Fields {
  const original = isRecord(holder) ? holder : {};
  const copy = Object.create(Object.getPrototypeOf(original) as object | null) as Fields;
  for (const [name, value] of Object.entries({ ...original, ...additions })) put(copy, name, value);
  for (const [name, value] of Object.entries(additions)) if (value === undefined) drop(copy, name);
  return copy;
}
