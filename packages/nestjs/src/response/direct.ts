import type { ServerResponse } from 'node:http';
import { interceptResponse } from '@bylaw/core/http';
import { dropStaleMeasures, interceptReply, type RedactBody } from '@bylaw/core/internal/http';
import type { ExecutionContext } from '@nestjs/common';
import { logger } from '../logger.js';
import type { Release, Visit } from '../request/visit.js';
import { filterObjects } from './streams.js';

/** What Express's response and Fastify's reply share. Only Fastify's has `raw`. */
export interface PlatformResponse {
  readonly statusCode: number;
  readonly headersSent?: boolean;
  readonly raw?: ServerResponse;
  getHeader(name: string): string | number | string[] | undefined;
  removeHeader(name: string): unknown;
}

const FAILURE = { statusCode: 500, message: 'Internal server error' };

/** Fastify's reply holds the headers, but only Node's response knows whether they have left. */
export function dropStaleHeaders(
  response: PlatformResponse,
  body: unknown,
  filtered: unknown,
): void {
  if (!response.raw?.headersSent) dropStaleMeasures(response, body, filtered);
}

/** Filters what a handler sends through `@Res()`, and what an exception filter answers. */
export function filterDirectWrites(visit: Visit, context: ExecutionContext): void {
  const filter: RedactBody | undefined = visit.admission?.filter;
  const response = context.getArgByIndex<PlatformResponse>(1);
  if (!filter || (response.raw ?? response).headersSent) return;
  // Nest opens the stream of an `@Sse` before its first event, and each event is filtered alone.
  const besideEvents: RedactBody = (body, head, trace) =>
    head.contentType?.startsWith('text/event-stream') ? body : filter(body, head, trace);
  visit.release?.();
  visit.release = intercept(response, visit.route.result === 'events' ? besideEvents : filter);
}

function intercept(response: PlatformResponse, filter: RedactBody): Release {
  const { raw } = response;
  // The handler may have returned long ago, so Nest's exception filters are out of reach.
  const fail = (error: unknown): void => {
    logger.error(error);
    const node = raw ?? (response as unknown as ServerResponse);
    if (node.headersSent) return void node.destroy();
    node.writeHead(500, { 'content-type': 'application/json' }).end(JSON.stringify(FAILURE));
  };
  if (!raw) return interceptResponse(response as unknown as ServerResponse, filter, fail);
  const reply = response as unknown as Parameters<typeof interceptReply>[0];
  const besideStreams: RedactBody = (body, head, trace) =>
    filterObjects(body, filter) ?? filter(body, head, trace);
  return interceptReply(reply, besideStreams, fail);
}
