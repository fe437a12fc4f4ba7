import { isPlain, ownFields } from '../base/fields.js';
import { describeLimit, type Limits } from '../base/limits.js';
import { isMap, isObject, itemsOf } from '../base/lookup.js';
import type { CheckContext, RemoteCheck } from '../condition/condition.js';
import { systemOf } from '../condition/credentials.js';
import { textOf } from '../condition/text.js';
import type { RemoteOptions } from './types.js';

export interface Post {
  readonly url: URL;
  readonly headers: Readonly<Record<string, string>>;
  readonly body: string;
  /** Aborted when the time is up, and when the reply is no longer needed. */
  readonly signal: AbortSignal;
}

/** Sends a POST. It must verify certificates, and must not follow redirects. */
export type Transport = (
  post: Post,
) => Promise<{ status: number; body: AsyncIterable<Uint8Array> }>;

export const fetchTransport: Transport = async ({ url, ...rest }) => {
  const response = await fetch(url, { ...rest, method: 'POST', redirect: 'manual' });
  const reader = response.body?.getReader() as ReadableStreamDefaultReader<Uint8Array> | undefined;
  // Not every browser can iterate over a stream.
  async function* chunks(): AsyncGenerator<Uint8Array> {
    for (let read = await reader?.read(); read?.value; read = await reader?.read())
      yield read.value;
  }
  return { status: response.status, body: chunks() };
};

/** The check behind `http:` and `https:`, which speaks oslo.policy's protocol. */
export function remoteCheck(
  options: RemoteOptions,
  limits: Limits,
  transport: Transport,
): RemoteCheck {
  const { contentType = 'application/x-www-form-urlencoded' } = options;
  return async (address, context) => {
    // No encoding hides these from a URL parser, which would resolve them to another path.
    if (/\/(?:\.|%2e){1,2}(?:\/|$)/i.test(address.split(/[?#]/, 1)[0] ?? '')) {
      throw new Error('the path has a "." or ".." segment');
    }
    const url = new URL(address);
    const headers = { 'content-type': contentType, ...takeUserInfo(url) };
    const fields = remoteFields(context);
    const body =
      contentType === 'application/json'
        ? toJson(fields)
        : String(
            new URLSearchParams(
              Object.entries(fields).map(([name, value]): [string, string] => [
                name,
                toJson(value),
              ]),
            ),
          );

    const controller = new AbortController();
    const timer = setTimeout(() => controller.abort(), Math.min(limits.remoteTimeout, 2 ** 31 - 1));
    try {
      const reply = await transport({ url, headers, body, signal: controller.signal });
      if (reply.status < 200 || reply.status > 299)
        throw new Error(`the server answered ${reply.status}`);
      return /^"*True"*$/.test(await textOfReply(reply.body, limits));
    } catch (error) {
      if (!controller.signal.aborted) throw error;
      const limit = describeLimit(limits, 'remoteTimeout');
      throw new Error(`the server took more milliseconds than ${limit}`, { cause: error });
    } finally {
      clearTimeout(timer);
      controller.abort();
    }
  };
}

async function textOfReply(body: AsyncIterable<Uint8Array>, limits: Limits): Promise<string> {
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  let [text, size] = ['', 0];
  for await (const chunk of body) {
    size += chunk.length;
    if (size > limits.remoteReply) {
      throw new Error(`the reply has more bytes than ${describeLimit(limits, 'remoteReply')}`);
    }
    text += decoder.decode(chunk, { stream: true });
  }
  return text + decoder.decode();
}

/** `fetch` refuses a URL with a password in it, so that moves to a header. */
function takeUserInfo(url: URL): { authorization?: string } {
  if (url.username === '' && url.password === '') return {};
  const bytes = `${url.username}:${url.password}`.replace(/%([\da-f]{2})/gi, (_, hex: string) =>
    String.fromCharCode(parseInt(hex, 16)),
  );
  url.username = url.password = '';
  return { authorization: `Basic ${btoa(bytes)}` };
}

function remoteFields({ action, target, credentials }: CheckContext): Record<string, unknown> {
  const system = systemOf(credentials);
  const sent =
    system === undefined ? credentials : { ...(toJsonValue(credentials) as object), system };
  return { rule: action, target, credentials: sent };
}

function toJson(value: unknown): string {
  return JSON.stringify(value, (_key, inner: unknown) => toJsonValue(inner));
}

/** The server should see what a local check would, also where JSON would write `{}` or throw. */
function toJsonValue(value: unknown): unknown {
  if (typeof value === 'bigint') return String(value);
  if (!isObject(value) || isPlain(value)) return value;
  if (isMap(value)) return ownFields(value);
  const known = itemsOf(value) ?? textOf(value);
  if (known !== undefined) return known;
  const fields: Record<string, unknown> = { ...value };
  for (let holder = value; !isPlain(holder);) {
    holder = Object.getPrototypeOf(holder) as object;
    for (const [name, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(holder))) {
      if (descriptor.get) fields[name] ??= (value as Record<string, unknown>)[name];
    }
  }
  return fields;
}
