import { get, put, type Fields } from '../base/fields.js';
import type { Limits } from '../base/limits.js';
import { bodyFields, ownBodyFields } from './body.js';
import { ExistingObject } from './existing.js';
import { createdTarget, nextTarget } from './next.js';
import { patchVisible } from './patch.js';
import type { RightsOn } from './read.js';
import { holdsIds } from './relations.js';
import type { Rights } from './rights.js';
import { storedFields } from './stored.js';
import { checkStored } from './target.js';
import type { Change, Resource, Write, WriteMode } from './types.js';
import { Writer } from './writer.js';

export const WRITE_MODES: readonly WriteMode[] = ['create', 'merge', 'replace', 'patch'];

/** A write, with what the pipeline knows about its request. */
export interface RequestedWrite extends Write {
  /** The body is a form, so a number or a flag that is sent back has become text. */
  readonly isForm?: boolean;
}

/** As much of a policy as a write needs beside the caller's rights. */
interface WritePolicy {
  readonly limits: Limits;
  readonly messageFor: (action: string) => string | undefined;
}

/** Checks a write as a whole, and works out what to store. */
export function write(
  resource: Resource,
  request: RequestedWrite,
  rightsOn: RightsOn,
  { limits, messageFor }: WritePolicy,
): Change {
  const { mode, stored, body, isForm = false } = request;
  if (!WRITE_MODES.includes(mode)) {
    throw new TypeError(`The mode of a write must be one of ${WRITE_MODES.join(', ')}.`);
  }
  if (mode === 'create') {
    const sent = ownBodyFields(resource, body, limits);
    const filled = stored === undefined ? {} : storedFields(resource, stored);
    let created: object | undefined;
    const next = (): object => (created ??= createdTarget(resource, sent, filled));
    const rights = rightsOn(resource, { ...sent, ...filled }, { isNew: true, next });
    const writer = new Writer(
      { resource, mode, rights, limits, messageFor, isForm, filled },
      new ExistingObject(),
    );
    const change = writer.write(sent);
    // What was decided on is what gets stored.
    for (const name of [...resource.core, ...Object.keys(resource.relations)]) {
      if (name !== resource.meta) fillIn(resource, change, name, get(filled, name));
    }
    return change;
  }
  checkStored(resource, stored);
  const existing = ExistingObject.of(resource, stored);
  const preview = (under?: Rights): object =>
    nextTarget(resource, stored, writer.preview(sent, under));
  let next: object | undefined;
  const rights = rightsOn(resource, stored, {
    isNew: false,
    next: (under) => (under ? preview(under) : (next ??= preview())),
  });
  const writer: Writer = new Writer(
    { resource, mode, rights, limits, messageFor, isForm },
    existing,
  );
  const sent: Fields =
    mode === 'patch'
      ? patchVisible(resource, existing, body, rights, limits, writer.refusals)
      : bodyFields(resource, body, limits);
  return writer.write(sent);
}

/** Adds to a create a property that the server gives it. A related object is only there for rules. */
export function fillIn(resource: Resource, change: Change, name: string, value: unknown): void {
  if (value === undefined || (Object.hasOwn(resource.relations, name) && !holdsIds(value))) return;
  put(change.value, name, value);
  put(change.data, name, value);
}
