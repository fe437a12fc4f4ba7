import { RequestError } from '@bylaw/core';
import { toProblem } from '@bylaw/core/http';
import { BadRequestException, ConflictException, ForbiddenException } from '@nestjs/common';
import { HttpException, NotFoundException, UnauthorizedException } from '@nestjs/common';
import { UnsupportedMediaTypeException, type ExecutionContext } from '@nestjs/common';
import { filterDirectWrites } from '../response/direct.js';
import { visitOf } from './visit.js';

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

/** Throws a refusal as the exception that its context answers, and any other error as it is. */
export function rethrow(error: unknown, context: ExecutionContext): never {
  const visit = visitOf(context);
  // The response is no longer the filtered result, but whatever an exception filter sends.
  if (visit?.release) filterDirectWrites(visit, context);
  if (!(error instanceof RequestError)) throw error;
  if (context.getType() === 'http') {
    const response = context
      .switchToHttp()
      .getResponse<{ headersSent?: boolean; header(name: string, value: string): unknown }>();
    if (!response.headersSent) {
      for (const [name, value] of Object.entries(error.headers)) response.header(name, value);
    }
  }
  const { type, title, status, detail, ...extensions } = toProblem(error);
  const body = { statusCode: status, error: title, message: detail, ...extensions };
  const Refusal = visit?.route.call?.Refusal;
  if (Refusal) throw Object.assign(new Refusal({ status: 'error', ...body }), { cause: error });
  const Known = EXCEPTIONS[status];
  throw Known
    ? new Known(body, { cause: error })
    : new HttpException(body, status, { cause: error });
}
