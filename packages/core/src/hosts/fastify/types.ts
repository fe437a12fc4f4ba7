import type { NodeResponse, ResponseHeaders } from '../node/head.js';

/** The parts of Fastify's reply that Bylaw uses. */
export interface Reply extends ResponseHeaders {
  readonly raw: NodeResponse;
  readonly sent: boolean;
  readonly statusCode: number;
  readonly request: { readonly routeOptions: { readonly schema?: { response?: unknown } } };
  send: (body?: never) => unknown;
  type(contentType: string): unknown;
  serialize(body: unknown): unknown;
  serializer(serialize: (body: unknown) => string): unknown;
  getSerializationFunction(status: string): unknown;
}
