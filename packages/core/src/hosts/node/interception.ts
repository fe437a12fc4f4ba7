import { dropStaleMeasures, resetHead, type NodeResponse } from './head.js';
import type { Admission, ResponseHead } from '../../pipeline/types.js';

export interface Guard {
  readonly filter: NonNullable<Admission['filter']>;
  readonly onError: (error: unknown) => void;
}

/** What is known about one response, shared by all of its guards. */
export interface Output {
  readonly response: NodeResponse;
  /** The latest first, which is the one nearest to the handler. */
  guards: readonly Guard[];
  /**
   * `watching`: nothing has left. `busy`: a whole body is being filtered, or has just been refused,
   * and later writes are dropped as they would be after `end`. `open`: everything passes.
   */
  phase: 'watching' | 'busy' | 'open';
  /** The chunks written so far, and the head that they were written under. */
  held: { readonly head: ResponseHead; readonly chunks: Uint8Array[] } | undefined;
  /** The body is a stream or a file. */
  source: 'pipe' | 'file' | undefined;
  /** Something has been written to the response, whether or not it has left. */
  isWritten: boolean;
  failed: boolean;
}

/** Runs a whole body through every guard's filter and hands it to `emit`. It never throws. */
export function deliver(
  output: Output,
  body: unknown,
  head: ResponseHead,
  emit: (filtered: unknown) => void,
): void {
  const finish = (filtered: unknown): void => {
    dropStaleMeasures(output.response, body, filtered);
    output.phase = 'open';
    emit(filtered);
  };
  output.phase = 'busy';
  output.held = undefined;
  try {
    let result = body;
    for (const { filter } of output.guards) {
      result =
        result instanceof Promise
          ? result.then((value) => filter(value, head))
          : filter(result, head);
    }
    if (!(result instanceof Promise)) return finish(result);
    result.then(finish).catch((error: unknown) => fail(output, error));
  } catch (error) {
    fail(output, error);
  }
}

/**
 * Ends the request without the data. Throwing instead would crash the process whenever the handler
 * answers from a callback.
 *
 * @param midway The handler has more to write, at any later time. That could not be told from an
 * error handler's answer, so the request ends here and `onError` only gets to report it.
 */
export function fail(output: Output, error: unknown, midway = false): void {
  output.phase = 'busy';
  output.held = undefined;
  // The handler may still be writing. Once the status is 500, that would pass as an error body.
  queueMicrotask(() => {
    const { response, failed, guards } = output;
    output.failed = true;
    // An error handler whose own answer is refused would otherwise be called for ever.
    if (failed) return abandon(output);
    if (midway || response.headersSent) {
      abandon(output);
    } else {
      resetHead(response);
      output.phase = 'watching';
    }
    try {
      guards[0]?.onError(error);
    } catch {
      abandon(output);
    }
  });
}

function abandon(output: Output): void {
  const { response } = output;
  if (response.writableEnded) return;
  output.phase = 'open';
  resetHead(response);
  // With the status already sent, a cut connection is the only way left to say that it failed.
  if (response.headersSent) response.destroy();
  else response.end();
  output.phase = 'busy';
}
