import { after, attempt, type MaybePromise } from '../../base/wait.js';
import { chainRedactions, type RedactBody } from '../../redact/body.js';
import type { ResponseHead } from '../../redact/head.js';
import { resetHead, type NodeResponse } from './head.js';

/** What one guard wants done to a response. */
interface ResponseRedaction {
  readonly redact: RedactBody;
  readonly onError: (error: unknown) => void;
}

/**
 * The state of one response, which all of its guards share. A body comes to it as the data that a
 * framework is about to serialise, or as what is written to Node's response, and is redacted once.
 */
export interface Interception {
  readonly response: NodeResponse;
  /** The latest first, which is the one nearest to the handler. */
  redactions: readonly ResponseRedaction[];
  /**
   * `unsent`: nothing has been sent. `redacting`: a whole body is being redacted, or has just been
   * refused, and later writes are dropped as after `end`. `passThrough`: nothing is held back.
   */
  phase: 'unsent' | 'redacting' | 'passThrough';
  /** The chunks written so far, and the head that they were written under. */
  held: { readonly head: ResponseHead; readonly chunks: Uint8Array[] } | undefined;
  /** The body is a stream or a file. */
  source: 'pipe' | 'file' | undefined;
  /** Something has been written to the response, whether or not it has been sent. */
  isWritten: boolean;
  hasFailed: boolean;
}

/** @returns A function that takes the redaction off again. */
export function addRedaction(interception: Interception, redaction: ResponseRedaction): () => void {
  interception.redactions = [redaction, ...interception.redactions];
  return () => {
    interception.redactions = interception.redactions.filter((other) => other !== redaction);
  };
}

/** The redactions of all the guards, as one. */
export function allRedactions({ redactions }: Interception): RedactBody {
  let all: RedactBody | undefined;
  for (const { redact } of redactions) all = chainRedactions(all, redact);
  return all ?? ((body) => body);
}

/** Holds the response while `redact` runs, and gives its result to `send`. It never throws. */
export function deliver<T>(
  interception: Interception,
  redact: () => MaybePromise<T>,
  send: (redacted: T) => void,
  onFailure?: () => void,
): void {
  interception.phase = 'redacting';
  interception.held = undefined;
  const finish = (redacted: T): void => {
    interception.phase = 'passThrough';
    send(redacted);
  };
  void attempt(
    () => after(redact(), finish),
    (error) => {
      fail(interception, error);
      onFailure?.();
    },
  );
}

/**
 * Ends the request without the data. Throwing instead would crash the process whenever the handler
 * answers from a callback.
 *
 * @param isMidway The handler may write more at any time, which could not be told from an error
 * handler's answer. So the request ends here, and `onError` only gets to report the error.
 */
export function fail(interception: Interception, error: unknown, isMidway = false): void {
  interception.phase = 'redacting';
  interception.held = undefined;
  // The handler may still be writing. Once the status is 500, that would pass as an error body.
  queueMicrotask(() => {
    const { response, hasFailed, redactions } = interception;
    interception.hasFailed = true;
    // An error handler whose own answer is refused would otherwise be called for ever.
    if (hasFailed) return abandon(interception);
    if (isMidway || response.headersSent) {
      abandon(interception);
    } else {
      resetHead(response);
      interception.phase = 'unsent';
    }
    try {
      redactions[0]?.onError(error);
    } catch {
      abandon(interception);
    }
  });
}

function abandon(interception: Interception): void {
  const { response } = interception;
  if (response.writableEnded) return;
  interception.phase = 'passThrough';
  resetHead(response);
  // With the status already sent, a cut connection is the only way left to say that it failed.
  if (response.headersSent) response.destroy();
  else response.end();
  interception.phase = 'redacting';
}
