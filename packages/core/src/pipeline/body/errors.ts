import { get, heldFields, isScalar, jsonOf, shownFields } from '../../base/fields.js';
import type { Limits } from '../../base/limits.js';
import { isObject, itemsOf } from '../../base/lookup.js';
import { after, ifReady } from '../../base/wait.js';
import type { Replay } from '../../condition/async-checks.js';
import { textOf } from '../../condition/text.js';
import type { RedactBody } from '../../redact/body.js';
import { isStream } from '../../redact/containers.js';
import { bytesLike } from '../../redact/json-text.js';
import { readMaybeAsync } from '../../redact/read.js';
import type { RightsOn } from '../../resources/read.js';
import type { Resource } from '../../resources/types.js';
import type { RouteLog } from '../route-log.js';
import type { Additions } from './restore.js';

// A validator that runs after the guard finds the properties that a replace has put back, and its
// error names them or quotes the whole body.

interface Restored {
  readonly resource: Resource;
  /** What the client sent, and the whole object to store. */
  readonly sent: unknown;
  readonly value: object;
  readonly additions: Additions;
  readonly rightsOn: (replay?: Replay) => RightsOn;
  readonly limits: Limits;
  readonly log: RouteLog;
}

interface Hidden {
  readonly names: string[];
  readonly values: string[];
}

/** A shorter value occurs in any text by chance. Its name still counts. */
const SHORTEST_VALUE = 4;

/** Withholds an error body if it shows a hidden property that was put back. */
export function errorRedaction(restored: Restored): RedactBody {
  return (body, { status }) => {
    if (status < 400 || body == null || body === '') return body;
    const readable = readMaybeAsync(restored.resource, restored.value, restored);
    const hidden = after(readable, (shown) => hiddenTexts(restored, shown));
    if (isObject(body) && isStream(body)) {
      const texts = ifReady(hidden);
      if (texts && texts.names.length + texts.values.length === 0) return body;
      restored.log(ADVICE);
      throw new Error('An error body that is streamed or compressed may show a hidden property.');
    }
    return after(hidden, (texts) => {
      if (!showsAny(body, status, texts, restored.sent)) return body;
      restored.log(ADVICE);
      const problem = { status, detail: 'The server has withheld the details of this error.' };
      if (body instanceof Uint8Array) return bytesLike(body, JSON.stringify(problem));
      return typeof body === 'string' ? JSON.stringify(problem) : problem;
    });
  };
}

const ADVICE =
  'an error response was withheld, since it could show a hidden property that a replace had put ' +
  'back into the body. Validate the body before the guard, or give the route "restore: false" ' +
  'and store change.data.';

/** The names and the values, among the additions, that the caller may not read. */
function hiddenTexts({ resource, additions }: Restored, readable: object): Hidden {
  const { top, meta } = additions;
  const hidden: Hidden = { names: [], values: [] };
  const seen = new Set<unknown>();
  const collect = (held: unknown, shown: unknown): void => {
    if (held === shown || seen.has(held)) return;
    if (isScalar(held)) {
      const text = held == null ? '' : (textOf(jsonOf(held)) ?? '');
      const isShown = text === textOf(jsonOf(shown));
      if (!isShown && typeof held !== 'boolean' && text.length >= SHORTEST_VALUE)
        hidden.values.push(text);
      return;
    }
    seen.add(held);
    const items = itemsOf(held);
    const shownItems = itemsOf(jsonOf(shown)) ?? [];
    if (items) return items.forEach((item, index) => collect(item, shownItems[index]));
    const visible = shownFields(shown);
    for (const [name, inner] of Object.entries(heldFields(held as object))) {
      if (visible && inner !== undefined && get(visible, name) === undefined)
        hidden.names.push(name);
      collect(inner, visible && get(visible, name));
    }
  };
  const added = resource.meta !== undefined && meta ? { ...top, [resource.meta]: meta } : top;
  collect(added, readable);
  return hidden;
}

function showsAny(body: unknown, status: number, hidden: Hidden, sent: unknown): boolean {
  const { names, values } = hidden;
  if (names.length + values.length === 0) return false;
  const text = body instanceof Uint8Array ? new TextDecoder().decode(body) : serialized(body);
  if (text === undefined) return true;
  const [written, own] = [wordsOf(text), wordsOf(serialized(sent) ?? '')];
  // Outside a validator's statuses, a bare word such as "password" is the app's own prose.
  const isValidationStatus = status === 400 || status === 422 || status >= 500;
  const showsName = (name: string): boolean =>
    text.includes(JSON.stringify(name)) || (isValidationStatus && occursIn(written, name));
  // A value that the client sent itself does not count, or the answer would confirm a guess.
  return (
    names.some(showsName) || values.some((one) => occursIn(written, one) && !occursIn(own, one))
  );
}

function occursIn(words: string, text: string): boolean {
  const wanted = wordsOf(text);
  return wanted.trim() !== '' && words.includes(wanted);
}

/** The letters and digits of a text, so that escapes for JSON or HTML make no difference. */
function wordsOf(text: string): string {
  const words = text.replace(/\\(?:u[\da-f]{4}|[bfnrt])|&#?\w+;|[^\p{L}\p{N}_]/gu, ' ');
  return ` ${words} `.replace(/ +/g, ' ');
}

function serialized(value: unknown): string | undefined {
  if (typeof value === 'string') return value;
  try {
    return JSON.stringify(value, (_name, one: unknown) =>
      typeof one === 'bigint' ? String(one) : one,
    );
  } catch {
    return undefined;
  }
}
