import type { Replay } from '../../condition/conclude.js';
import type { Limits } from '../../base/limits.js';
import type { RightsOn } from '../../resources/read.js';
import type { Change, Resource, WriteMode } from '../../resources/types.js';
import type { RequestedWrite } from '../../resources/write.js';
import { chainRedactions } from '../../redact/body.js';
import type { Admission, Message } from '../types.js';
import { echoFilter } from './echo.js';
import { errorFilter, SCREENS_ERRORS } from './errors.js';
import { additionsTo, restorer } from './restore.js';
import type { Sent } from './sent.js';

/** The checked writes of a request, and what they call for in its body and its response. */
export interface Written extends Partial<Pick<Admission, 'restore' | 'filter'>> {
  readonly changes: Change[];
}

interface Checked {
  readonly message: Message;
  readonly resource: Resource;
  readonly write: RequestedWrite;
  readonly change: Change;
  /** Where the resource is in the request's body, or `undefined` if that must stay as it is. */
  readonly restoreAt: readonly string[] | undefined;
  /** False if the response is not the resource. */
  readonly isAnswered: boolean;
  readonly rightsOn: (replay: Replay) => RightsOn;
  readonly limits: Limits;
  readonly log: (line: string) => void;
}

/** A request without a body changes nothing, where an empty replace would purge everything. */
export function writeOf(
  mode: WriteMode,
  stored: object | undefined,
  { body, isForm }: Sent,
): RequestedWrite {
  if (mode === 'create') return { mode, stored, body: body ?? {}, isForm };
  return body === undefined ? { mode: 'merge', stored, body: {} } : { mode, stored, body, isForm };
}

export function writtenBy(checked: Checked): Written {
  const { resource, write, change, restoreAt, rightsOn, limits, log } = checked;
  const { value } = change;
  const echoes = checked.isAnswered ? echoFilter(value, limits.depth) : undefined;
  const additions = restoreAt && additionsTo(resource, write, change);
  if (!restoreAt || !additions) return { changes: [change], filter: echoes };
  const restore = restorer(resource, additions, restoreAt);
  if (write.mode !== 'replace') return { changes: [change], restore, filter: echoes };
  Reflect.set(checked.message, SCREENS_ERRORS, true);
  const errors = errorFilter({ resource, sent: write.body, value, additions, rightsOn, log });
  return { changes: [change], restore, filter: chainRedactions(echoes, errors) };
}
