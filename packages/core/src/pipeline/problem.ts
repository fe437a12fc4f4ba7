import { ForbiddenError, type RequestError } from '../base/request-error.js';

/** An error response in the form of RFC 9457. */
export interface ProblemDetails {
  readonly type: string;
  readonly title: string;
  readonly status: number;
  readonly detail: string;
  readonly code: string;
  readonly action?: string;
  readonly properties?: readonly string[];
}

const TITLES: Readonly<Record<number, string>> = {
  400: 'Bad Request',
  401: 'Unauthorized',
  403: 'Forbidden',
  404: 'Not Found',
  409: 'Conflict',
  415: 'Unsupported Media Type',
};

/** The body of a response to a refused request, to be sent as `application/problem+json`. */
export function toProblem(error: RequestError): ProblemDetails {
  const { status, message, code } = error;
  const problem = {
    type: 'about:blank',
    title: TITLES[status] ?? 'Error',
    status,
    detail: message,
    code,
  };
  if (!(error instanceof ForbiddenError)) return problem;
  const { action, properties } = error;
  return {
    ...problem,
    ...(action !== undefined && { action }),
    ...(properties.length > 0 && { properties }),
  };
}
