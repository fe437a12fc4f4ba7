import { X509Certificate } from 'node:crypto';
import { request as httpRequest, type IncomingMessage } from 'node:http';
import { request as httpsRequest } from 'node:https';
import { createSecureContext } from 'node:tls';
import type { Post, Transport } from '../enforcer/remote.js';
import { wholeFile } from '../source/source.js';
import type { Files } from './files.js';
import { pathOf, type Path, type TlsFiles } from './options.js';

interface Tls {
  readonly ca?: Buffer | undefined;
  readonly cert?: Buffer | undefined;
  readonly key?: Buffer | undefined;
}

/** Sends remote checks with Node's own client, since `fetch` takes no certificates. */
export async function nodeTransport(
  { caFile, certFile, keyFile }: TlsFiles,
  files: Files,
): Promise<Transport> {
  const read = async (file: Path | undefined): Promise<Buffer | undefined> =>
    file === undefined ? undefined : files.bytes(pathOf(file));
  const tryOut = (file: Path, what: string, use: () => unknown): void => {
    try {
      use();
    } catch (error) {
      const message = `cannot use this as ${what}: ${(error as Error).message}`;
      const hint =
        'It must be in PEM form. A key must be unencrypted, and belong to the certificate.';
      files.reporter.error(wholeFile(pathOf(file)), { code: 'invalid-certificate', message, hint });
    }
  };
  const [ca, cert] = [await read(caFile), await read(certFile)];
  const key = keyFile === undefined ? cert : await read(keyFile);
  if (caFile && ca) tryOut(caFile, 'an authority', () => new X509Certificate(ca.toString()));
  if (certFile && cert && key)
    tryOut(certFile, 'a client certificate', () => createSecureContext({ cert, key }));
  if (keyFile && !certFile) {
    const problem = {
      code: 'invalid-certificate',
      message: 'a key needs its certificate',
      hint: 'Name the certificate too.',
    };
    files.reporter.error(wholeFile(pathOf(keyFile)), problem);
  }
  return async (post) => {
    const response = await send(post, { ca, cert, key });
    return { status: response.statusCode ?? 0, body: response };
  };
}

function send(post: Post, tls: Tls): Promise<IncomingMessage> {
  const { url, body, signal } = post;
  const headers = { ...post.headers, 'content-length': Buffer.byteLength(body) };
  // Stated, so that NODE_TLS_REJECT_UNAUTHORIZED cannot switch it off.
  const options = { method: 'POST', headers, signal, ...tls, rejectUnauthorized: true };
  return new Promise((resolve, reject) => {
    let answered = false;
    const request = (url.protocol === 'https:' ? httpsRequest : httpRequest)(
      url,
      options,
      (response) => {
        answered = true;
        resolve(response);
      },
    );
    request.on('error', (error: NodeJS.ErrnoException) => {
      // A server may close an idle connection just as it is used again. That is no answer.
      if (!answered && request.reusedSocket && error.code === 'ECONNRESET')
        resolve(send(post, tls));
      else reject(error);
    });
    request.end(body);
  });
}
