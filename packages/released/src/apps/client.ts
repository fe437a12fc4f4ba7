import type { Running } from './run.js';

export interface Call {
  /** The caller. Without one, no token is sent. */
  readonly as?: string;
  /** Such as `GET /notes`. */
  readonly send: string;
  readonly headers?: Readonly<Record<string, string>>;
  /** Sent as JSON. */
  readonly body?: unknown;
  /** Sent as bytes. */
  readonly data?: string;
}

export interface Reply {
  readonly status: number;
  readonly headers: Readonly<Record<string, string>>;
  readonly body: unknown;
}

const KEPT_HEADERS = /^(?:content-type$|location$|x-subject-)/;

/** `{source}` stands for the URL to copy from, which has another port at each run. */
export async function send(
  running: Running,
  tokens: Readonly<Record<string, string>>,
  call: Call,
): Promise<Reply> {
  const [method, path = ''] = call.send.split(' ');
  const headers = new Headers();
  if (call.as)
    headers.set('authorization', `Bearer ${running.printedTokens[call.as] ?? tokens[call.as]}`);
  if (call.data !== undefined) headers.set('content-type', 'application/octet-stream');
  if (call.body !== undefined) headers.set('content-type', 'application/json');
  for (const [name, value] of Object.entries(call.headers ?? {})) headers.set(name, value);
  const body =
    call.body === undefined
      ? call.data
      : JSON.stringify(call.body).replaceAll('{source}', running.source);

  const response = await fetch(running.url + path, { method, headers, body });
  const text = (await response.text()).replace(/http:\/\/127\.0\.0\.1:\d+\/data/g, '{source}');
  const isJson = text !== '' && /json/.test(response.headers.get('content-type') ?? '');
  return {
    status: response.status,
    headers: Object.fromEntries([...response.headers].filter(([name]) => KEPT_HEADERS.test(name))),
    body: isJson ? JSON.parse(text) : text,
  };
}
