import type { ServerResponse } from 'node:http';
import { dropStaleMeasures, interceptResponse } from '@bylaw/core/http';
import type { Admission, ResponseHead } from '@bylaw/core/http';
import { logger } from '../logger.js';
import { filterStream } from './streams.js';

export type Filter = NonNullable<Admission['filter']>;

/** What Express's response and Fastify's reply share. Only Fastify's has `raw`. */
export interface PlatformResponse {
  readonly statusCode: number;
  readonly headersSent?: boolean;
  readonly raw?: ServerResponse;
  getHeader(name: string): string | number | string[] | undefined;
  removeHeader(name: string): unknown;
  status(code: number): unknown;
  send(body?: unknown): unknown;
}

const FAILURE = { statusCode: 500, message: 'Internal server error' };

export function headOf(response: PlatformResponse): ResponseHead {
  return {
    status: response.statusCode,
    contentType: response.getHeader('content-type')?.toString(),
    contentDisposition: response.getHeader('content-disposition')?.toString(),
  };
}

/** Fastify's reply holds the headers, but only Node's response knows whether they have left. */
export function dropStaleHeaders(
  response: PlatformResponse,
  body: unknown,
  filtered: unknown,
): void {
  if (!response.raw?.headersSent) dropStaleMeasures(response, body, filtered);
}

/**
 * Filters what a handler sends through `@Res()` or any other way to the response.
 *
 * @returns A function that stops the filtering.
 */
export function filterDirectWrites(response: PlatformResponse, filter: Filter): () => void {
  const { raw } = response;
  // The handler may have returned long ago, so Nest's exception filters are out of reach.
  const fail = (error: unknown): void => {
    logger.error(error);
    const node = raw ?? (response as unknown as ServerResponse);
    if (node.headersSent) return void node.destroy();
    node.writeHead(500, { 'content-type': 'application/json' }).end(JSON.stringify(FAILURE));
  };
  if (!raw) return interceptResponse(response as unknown as ServerResponse, filter, fail);

  const releaseRaw = interceptResponse(raw, filter, fail);
  const send = response.send.bind(response);
  const release = (): void => {
    releaseRaw();
    response.send = send;
  };
  const refuse = (error: unknown): void => {
    release();
    fail(error);
  };

  response.send = (body) => {
    const finish = (filtered: unknown): unknown => {
      dropStaleHeaders(response, body, filtered);
      release();
      return send(filtered);
    };
    if (body === undefined || body instanceof Error) return finish(body);
    // Fastify sends an empty body once the handler returns, which an asynchronous filter outlasts.
    response.send = () => response;
    try {
      const filtered = filterStream(body, filter) ?? filter(body, headOf(response));
      if (filtered instanceof Promise) filtered.then(finish).catch(refuse);
      else finish(filtered);
    } catch (error) {
      refuse(error);
    }
    return response;
  };
  return release;
}
