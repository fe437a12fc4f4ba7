import { randomUUID } from 'node:crypto';
import { defineResource } from '@bylaw/core';
import { isRecord, line, validate } from 'bylaw-example-kit';
import type { Request } from 'express';
import { z } from 'zod';
import { callerOf } from '../auth/authenticate.js';

/**
 * An import of data into a new subject. The subject's properties are not kept here, where the
 * protections would not cover them.
 */
export interface Task {
  readonly id: string;
  readonly type: 'import';
  readonly owner: string;
  readonly status: 'processing' | 'success' | 'failure';
  readonly import_from: string;
  readonly subject_id: string;
  /** Why it failed. */
  readonly message: string | null;
  readonly created_at: string;
  readonly updated_at: string;
}

export const tasks = defineResource({
  name: 'task',
  core: [
    'id',
    'type',
    'owner',
    'status',
    'import_from',
    'subject_id',
    'message',
    'created_at',
    'updated_at',
  ],
  aliases: { project_id: 'owner' },
});

const taskBody = z.strictObject({
  type: z.literal('import'),
  input: z.strictObject({
    import_from: line.max(2048),
    // Passed on as it came, for Bylaw to check: a copy made here would drop some keys unseen.
    subject_properties: z.custom<object>(isRecord, 'expected an object').default({}),
  }),
});

export function readTaskBody(request: Request): z.infer<typeof taskBody> {
  return validate(taskBody, request.body, 'body');
}

/** The task that a request asks for. */
export function newTask(request: Request): Task {
  const { type, input } = readTaskBody(request);
  const now = new Date().toISOString();
  return {
    id: randomUUID(),
    type,
    owner: callerOf(request).project_id,
    status: 'processing',
    import_from: input.import_from,
    subject_id: randomUUID(),
    message: null,
    created_at: now,
    updated_at: now,
  };
}
