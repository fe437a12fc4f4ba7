// A write as data, and what comes of it.
import { ForbiddenError, RequestError, type Change, type Resource } from '@bylaw/core';
import type { WriteMode } from '@bylaw/core';
import { nextTarget, type DataReader, type Node } from '@bylaw/core/internal';
import type { JsonObject } from '../solver/types.js';

const MODES: readonly WriteMode[] = ['create', 'merge', 'replace', 'patch'];

/** What a client sends. */
export type SentWrite =
  | { readonly mode: Exclude<WriteMode, 'patch'>; readonly body: JsonObject }
  | { readonly mode: 'patch'; readonly body: readonly JsonObject[] };

/** `refused` is a 403, `invalid` a 400 and `conflict` a 409. */
export type WriteOutcome =
  | { readonly kind: 'allowed'; readonly change: Change }
  | { readonly kind: 'invalid' | 'conflict'; readonly message: string }
  | {
      readonly kind: 'refused';
      readonly message: string;
      readonly paths: readonly string[];
      readonly action: string | undefined;
    };

/** What the rule of a route sees of a write. */
export interface WriteFacts {
  readonly target: object;
  readonly next: object | undefined;
  readonly isNew: boolean;
}

/** Without a mode, a list is a JSON Patch. */
export function readWrite(
  body: Node,
  modeNode: Node | undefined,
  reader: DataReader,
  usual: 'create' | 'merge' = 'merge',
): SentWrite | undefined {
  const implied = body.type === 'list' && usual === 'merge' ? 'patch' : usual;
  const mode = modeNode ? readMode(modeNode, reader) : implied;
  if (mode !== 'patch') return mode && { mode, body: reader.object(body, 'a body') };
  const operations = reader.items(body, 'the body of a JSON Patch');
  return { mode, body: operations.map((one) => reader.object(one, 'an operation')) };
}

function readMode(node: Node, reader: DataReader): WriteMode | undefined {
  const text = reader.text(node, '"mode"')?.text;
  const mode = MODES.find((one) => one === text);
  if (mode || text === undefined) return mode;
  const hint = reader.suggest(text, MODES, `The modes are ${MODES.join(', ')}.`);
  reader.error(node, { code: 'invalid-value', message: `unknown mode "${text}"`, hint });
  return undefined;
}

/** Throws on any error that is no answer to the client. */
export function outcomeOfError(error: unknown): WriteOutcome {
  if (!(error instanceof RequestError)) throw error;
  const { message, status } = error;
  if (error instanceof ForbiddenError)
    return { kind: 'refused', message, paths: error.properties, action: error.action };
  return { kind: status === 409 ? 'conflict' : 'invalid', message };
}

/** As a guard does, it decides a write that fails as one that changes nothing. */
export function factsOfWrite(
  resource: Resource,
  stored: object,
  write: SentWrite,
  outcome: WriteOutcome,
): WriteFacts {
  if (write.mode === 'create')
    return { target: resource.target({ ...write.body, ...stored }), next: undefined, isNew: true };
  const target = resource.target(stored);
  const next = outcome.kind === 'allowed' ? nextTarget(resource, stored, outcome.change) : target;
  return { target, next, isNew: false };
}
