import { isRecord } from './validate.js';

interface Problem {
  readonly status: number;
  readonly detail: string;
}

export const INTERNAL_PROBLEM: Problem = {
  status: 500,
  detail: 'The request failed. The log has the cause.',
};

/** Bylaw, the body parsers and `ClientError` all mark the errors whose message is safe to send. */
export function exposedProblem(error: unknown): Problem | undefined {
  return isRecord(error) && error.expose === true && typeof error.status === 'number'
    ? { status: error.status, detail: String(error.message) }
    : undefined;
}
