import type { Diagnostic } from '@bylaw/core';

/** 0 is allowed or clean, 1 is denied or findings, and 2 is no answer. */
export type Status = 0 | 1 | 2;

/** What keeps a command from answering, and is for the user to put right. */
export class Failure extends Error {
  constructor(
    message: string,
    readonly status: Status = 2,
    readonly diagnostics: readonly Diagnostic[] = [],
  ) {
    super(message);
  }
}

/** The failure that an error stands for, unless it is a fault of Bylaw's own. */
export function failureOf(error: unknown): Failure | undefined {
  if (error instanceof Failure) return error;
  // By name, so that `--help` need not load core.
  if (
    !(error instanceof Error) ||
    !['PolicyError', 'RequestError', 'FleetError', 'ConflictError'].includes(error.name)
  ) {
    return undefined;
  }
  return new Failure(error.message, 2, (error as { diagnostics?: Diagnostic[] }).diagnostics);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
