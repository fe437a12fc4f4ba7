import { once } from 'node:events';
import { request, type IncomingHttpHeaders, type IncomingMessage, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';

export interface Sending {
  /** The caller, whom the app under test finds in the `x-user` header. */
  readonly as?: object;
  readonly headers?: Readonly<Record<string, string>>;
  /** Data is sent as JSON, and a string as it is. */
  readonly body?: object | string;
  /** Default: `application/json`. */
  readonly type?: string;
}

export interface Answer {
  readonly status: number;
  readonly headers: IncomingHttpHeaders;
  readonly bytes: Buffer;
  readonly text: string;
  readonly json: unknown;
}

/**
 * Sends a request such as `GET /subjects/1` and resolves once the response has begun. It uses
 * `node:http`, as `fetch` would tidy the path and the headers.
 */
export async function open(
  server: Server,
  line: string,
  { as, headers, body, type = 'application/json' }: Sending = {},
): Promise<IncomingMessage> {
  const [method, path] = line.split(' ');
  const text = typeof body === 'object' ? JSON.stringify(body) : body;
  const outgoing = request({
    host: '127.0.0.1',
    port: (server.address() as AddressInfo).port,
    agent: false,
    method,
    path,
    headers: {
      ...(as && { 'x-user': JSON.stringify(as) }),
      ...(text !== undefined && { 'content-type': type }),
      ...headers,
    },
  });
  if (text !== undefined && !outgoing.hasHeader('transfer-encoding')) {
    outgoing.setHeader('content-length', Buffer.byteLength(text));
  }
  const [response] = (await once(outgoing.end(text), 'response')) as [IncomingMessage];
  return response;
}

/** Sends a request such as `GET /subjects/1` and reads the whole response. */
export async function send(server: Server, line: string, sending?: Sending): Promise<Answer> {
  const response = await open(server, line, sending);
  const bytes = await buffer(response);
  const text = bytes.toString();
  return {
    status: response.statusCode ?? 0,
    headers: response.headers,
    bytes,
    text,
    get json(): unknown {
      return JSON.parse(text) as unknown;
    },
  };
}
