import { RequestError } from '@bylaw/core';
import { toProblem } from '@bylaw/core/http';
import { BadRequestException, ConflictException, ForbiddenException } from '@nestjs/common';
import { HttpException, NotFoundException, UnauthorizedException } from '@nestjs/common';
import { UnsupportedMediaTypeException, type ExecutionContext } from '@nestjs/common';
import { responseOf } from '../base/nest-private.js';
import { invocationOf } from './invocation.js';

type Exception = new (body: object, options: { cause: unknown }) => HttpException;

/** Nest's own classes, so that `@Catch(ForbiddenException)` sees a refusal. */
const EXCEPTIONS: Partial<Record<number, Exception>> = {
  400: BadRequestException,
  401: UnauthorizedException,
  403: ForbiddenException,
  404: NotFoundException,
  409: ConflictException,
  415: UnsupportedMediaTypeException,
};

/** Throws a refusal as the exception that its transport shows, and any other error as it is. */
export function rethrow(error: unknown, context: ExecutionContext): never {
  const invocation = invocationOf(context);
  invocation?.executor.onError?.(invocation);
  if (!(error instanceof RequestError)) throw error;
  // An open route has no executor, but its own code can refuse a request too.
  const response = context.getType() === 'http' ? responseOf(context) : undefined;
  if (response && !response.headersSent) {
    for (const [name, value] of Object.entries(error.headers)) response.header(name, value);
  }
  const { type, title, status, detail, ...extensions } = toProblem(error);
  const body = { statusCode: status, error: title, message: detail, ...extensions };
  const exception = invocation?.executor.toException?.(body);
  if (exception) throw Object.assign(exception, { cause: error });
  const Specific = EXCEPTIONS[status];
  throw Specific
    ? new Specific(body, { cause: error })
    : new HttpException(body, status, { cause: error });
}
