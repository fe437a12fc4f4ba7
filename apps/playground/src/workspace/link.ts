import { formatOf, fromStored, LATEST_FORMAT, toStored } from './stored.js';
import type { Workspace } from './workspace.js';

/** Browsers take URLs of about twice this length. */
const LONGEST_LINK = 1_000_000;
const MOST_BYTES = 4 * 2 ** 20;
const DAMAGED = 'It is damaged or cut short. Ask for it again, and copy all of it.';
const TOO_LARGE = 'It holds more than a link may: 4 MiB of text, in a million characters.';

/** A workspace as the fragment of a URL, which a browser sends to no server. */
export async function writeLink(workspace: Workspace): Promise<string> {
  const json = new Blob([JSON.stringify(toStored(workspace))]);
  if (json.size > MOST_BYTES) throw new Error(TOO_LARGE);
  const packed = await collect(json.stream().pipeThrough(new CompressionStream('deflate')));
  const bytes = new Uint8Array(await packed.arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  const fragment = `#v${formatOf(workspace)}.${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
  if (fragment.length > LONGEST_LINK) throw new Error(TOO_LARGE);
  return fragment;
}

/** @throws Error whose message is for the user */
export async function readLink(fragment: string): Promise<Workspace> {
  if (fragment.length > LONGEST_LINK) throw new Error(TOO_LARGE);
  const [, version, payload = ''] = /^#v(\d{1,6})\.(.*)$/.exec(fragment) ?? [];
  if (version === undefined) throw new Error('It is not a link that the playground made.');
  if (Number(version) < 1 || Number(version) > LATEST_FORMAT) {
    throw new Error(
      `It has format ${version}, and this playground reads formats 1 to ${LATEST_FORMAT}.`,
    );
  }
  try {
    const binary = atob(payload.replaceAll('-', '+').replaceAll('_', '/'));
    const packed = new Blob([Uint8Array.from(binary, (byte) => byte.charCodeAt(0))]);
    const json = await collect(inSlices(packed).pipeThrough(new DecompressionStream('deflate')));
    return fromStored(JSON.parse(await json.text()));
  } catch (cause) {
    throw new Error(cause instanceof RangeError ? TOO_LARGE : DAMAGED, { cause });
  }
}

/** A browser inflates each chunk whole, and a byte can become a thousand. */
function inSlices(blob: Blob): ReadableStream<BufferSource> {
  let at = 0;
  return new ReadableStream({
    async pull(controller) {
      if (at >= blob.size) controller.close();
      else controller.enqueue(new Uint8Array(await blob.slice(at, (at += 4096)).arrayBuffer()));
    },
  });
}

async function collect(stream: ReadableStream<Uint8Array<ArrayBuffer>>): Promise<Blob> {
  const reader = stream.getReader();
  const chunks: BlobPart[] = [];
  for (let size = 0; size <= MOST_BYTES;) {
    const { done, value } = await reader.read();
    if (done) return new Blob(chunks);
    chunks.push(value);
    size += value.length;
  }
  await reader.cancel();
  throw new RangeError(TOO_LARGE);
}
