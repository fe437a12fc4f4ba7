import { drop, get, isRecord, put, type Fields } from '../base/fields.js';
import type { Limits } from '../base/limits.js';
import { checkListed, checkName, checkNoRelation, invalidBody, sentNames } from './body.js';
import type { ExistingObject } from './existing.js';
import { guardedOf, needOf, guardedBelow, type Guarded } from './guarded.js';
import { parsePatch, Patcher, type Operation, type Pointer } from './json-patch.js';
import { kindsOf, may } from './names.js';
import { readable } from './read.js';
import type { Refusals } from './refusals.js';
import type { Rights } from './rights.js';
import type { Resource } from './types.js';
import { mayRead, withoutHidden } from './visibility.js';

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
  refused: Refusals,
): Fields {
  const operations = parsePatch(body, limits);
  const named = operations.flatMap(({ path, from = [] }) => [path[0] ?? [], from[0] ?? []].flat());
  checkWritable(resource, named, limits);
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

  const allowed = operations.flatMap((given) => {
    const [operation, byRules] = underRules(given, guardedOf(resource), rights);
    const { op, path, from } = operation;
    const creates = op === 'add' || op === 'copy' || op === 'move';
    const names = byRules.length > 0 ? [] : [from && refusal(from, false), refusal(path, creates)];
    for (const name of names) if (name !== undefined) refused.add(name);
    for (const { path: name, rules } of byRules) {
      const need = needOf(rules, 'read');
      refused.add(name, typeof need === 'string' ? need : undefined);
    }
    return byRules.length === 0 && names.every((name) => name === undefined) ? operation : [];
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
  checkWritable(resource, sentNames(document as Fields), limits);
  return document as Fields;
}

function checkWritable(resource: Resource, names: readonly string[], limits: Limits): void {
  checkListed(resource, [...new Set(names)], limits);
  checkNoRelation(resource, names);
}

/**
 * An operation as it applies to what the rules of properties show, and the hidden paths that it
 * would read. To replace or remove one whole reads nothing: that is decided on the result.
 */
function underRules(
  operation: Operation,
  top: ReadonlyMap<string, Guarded>,
  rights: Rights,
): [Operation, Guarded[]] {
  const { op, path, from, value } = operation;
  const isHidden = (one: Guarded): boolean => !mayRead(one, rights);
  const [to, source] = [follow(top, path), from && follow(top, from)];
  const taken = source ? [...source.through, ...(source.end ? guardedBelow(source.end) : [])] : [];
  const hidden = to.through.find(isHidden);
  const isWhole = hidden !== undefined && hidden === to.named && op !== 'test';
  const read = [...taken.filter(isHidden).slice(0, 1), ...(hidden && !isWhole ? [hidden] : [])];
  if (!isWhole || (op !== 'replace' && op !== 'remove')) return [operation, read];
  return [{ ...operation, op: 'add', value: op === 'remove' ? undefined : value }, read];
}

/** The guarded paths on the way of a pointer. */
interface Way {
  readonly through: readonly Guarded[];
  /** The one that it ends in, or in an item of. */
  readonly end: Pick<Guarded, 'children'> | undefined;
  /** The one that it ends in itself. */
  readonly named: Guarded | undefined;
}

function follow(top: ReadonlyMap<string, Guarded>, pointer: Pointer): Way {
  const through: Guarded[] = [];
  let end: Way['end'] = { children: top };
  let named: Way['named'];
  for (const name of pointer) {
    named = end?.children.get(name);
    if (named) through.push(named);
    const isItem = through.length > 0 && /^(?:\d+|-)$/.test(name);
    if (!isItem) end = named;
  }
  return { through, end, named };
}

function visiblePart(
  resource: Resource,
  existing: ExistingObject,
  nested: ExistingObject | undefined,
  rights: Rights,
): { visible: Fields; hides: boolean } {
  const { stored, shown } = existing;
  const ruled = withoutHidden(guardedOf(resource), shown, rights);
  const visible = { ...ruled };
  let hides =
    ruled !== shown || (resource.parent !== undefined && get(stored, resource.parent.at) != null);
  const kindOf = kindsOf(resource);
  for (const name of Object.keys({ ...stored, ...shown })) {
    const kind = kindOf(name);
    if (kind !== 'relation' && may(rights, 'read', name, kind) && !existing.hides(name)) continue;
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
