import type { Failure } from './types.js';

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function attempt<Value>(work: () => Value): Value | Failure {
  try {
    return work();
  } catch (error) {
    return { failure: messageOf(error) };
  }
}
