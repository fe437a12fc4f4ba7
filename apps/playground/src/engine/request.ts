import { readWrite, type SentWrite } from '@bylaw/analysis/internal';
import type { Resource } from '@bylaw/core';
import { instantOf, scalarOf, type DataReader, type Node } from '@bylaw/core/internal';
import { readData, refuse, type Data } from './data.js';
import type { Reading } from './problems.js';

/** What every decision knows beside the caller and the target. */
export interface Request {
  /** As core takes it, where a `Date` under `now` replaces the clock. */
  readonly context: Data;
  readonly next: Data | undefined;
  /** Whether rules decide a create: a client has chosen the target, and `next` equals it. */
  readonly isNew: boolean;
  /** What a client sends, and for a create what the server fills in. */
  readonly write: (SentWrite & { readonly filled: Data }) | undefined;
}

const KEYS = { context: [], next: [], now: [], isNew: [], body: [], mode: [], filled: [] };

export function readRequest(text: string, resource: Resource | undefined): Reading<Request> {
  return readData('request', text, (root, reader) => {
    const fields = (root && reader.fields(root, 'this text', KEYS, [])) ?? {};
    const context = fields.context && reader.object(fields.context, '"context"');
    const now = fields.now && timeOf(fields.now, reader);
    if (fields.context && context?.now !== undefined && !fields.now) {
      const hint = 'Write "now" beside "context", not within it.';
      refuse(reader, fields.context, '"now" in the context does not set the clock', hint);
    }
    const isNew = fields.isNew !== undefined && isTrue(fields.isNew, reader);
    return {
      context: { ...context, ...(now && { now }) },
      next: fields.next && nextOf(fields.next, reader, resource),
      isNew,
      write: writeOf(fields, isNew, reader),
    };
  });
}

function writeOf(
  { body, mode, filled }: Partial<Record<keyof typeof KEYS, Node>>,
  isNew: boolean,
  reader: DataReader,
): Request['write'] {
  const unsent = body ? undefined : (mode ?? filled);
  if (unsent) refuse(reader, unsent, 'nothing is sent', 'Add "body".');
  const write = body && readWrite(body, mode, reader, isNew ? 'create' : 'merge');
  if (write && filled && write.mode !== 'create')
    refuse(reader, filled, 'the server fills in only a create', 'Add "mode: create".');
  return write && { ...write, filled: filled ? reader.object(filled, '"filled"') : {} };
}

/** Rules see it as they see the target, with its aliases and its meta properties. */
function nextOf(node: Node, reader: DataReader, resource: Resource | undefined): Data | undefined {
  const written = reader.object(node, '"next"');
  try {
    return resource ? resource.target(written) : written;
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    refuse(reader, node, error.message, 'Write it as the target is written.');
    return undefined;
  }
}

function isTrue(node: Node, reader: DataReader): boolean {
  const value = node.type === 'scalar' ? scalarOf(node) : undefined;
  if (typeof value !== 'boolean')
    refuse(reader, node, '"isNew" must be true or false', 'Write true for a create.');
  return value === true;
}

function timeOf(node: Node, reader: DataReader): Date | undefined {
  const instant = node.type === 'scalar' ? instantOf(node.text) : undefined;
  if (instant) return new Date(instant.milliseconds);
  const hint = 'Write it as 2026-03-02 or 2026-03-02T09:30:00Z.';
  refuse(reader, node, '"now" must be an ISO date, or a date and time with its zone', hint);
  return undefined;
}
