import { STATUS_CODES } from 'node:http';
import { ForbiddenError, RequestError } from '@bylaw/core';
import {
  type ArgumentsHost,
  Catch,
  type ExceptionFilter,
  HttpException,
  Logger,
} from '@nestjs/common';
import { exposedProblem, INTERNAL_PROBLEM } from 'bylaw-example-kit';
import type { Response } from 'express';

interface Problem {
  readonly status: number;
  readonly detail: string;
  readonly action?: string | undefined;
  readonly properties?: readonly string[] | undefined;
}

/** What a client may be told about an error, or nothing if it is the registry's own fault. */
export function problemOf(error: unknown): Problem | undefined {
  if (error instanceof ForbiddenError) {
    const properties = error.properties.length > 0 ? error.properties : undefined;
    return { status: error.status, detail: error.message, action: error.action, properties };
  }
  if (error instanceof HttpException) {
    if (error.cause instanceof RequestError) return problemOf(error.cause);
    return { status: error.getStatus(), detail: error.message };
  }
  return exposedProblem(error);
}

/** Gives every error, whoever raised it, the form of RFC 9457. */
@Catch()
export class ProblemFilter implements ExceptionFilter {
  private readonly logger = new Logger('Registry');

  catch(error: unknown, host: ArgumentsHost): void {
    const known = problemOf(error);
    if (!known) this.logger.error(error instanceof Error ? error.stack : error);
    const problem = known ?? INTERNAL_PROBLEM;

    const response = host.switchToHttp().getResponse<Response>();
    if (response.headersSent) {
      response.destroy();
      return;
    }
    response
      .status(problem.status)
      .type('application/problem+json')
      .json({ title: STATUS_CODES[problem.status], ...problem });
  }
}
