import { identifier, validate } from 'bylaw-example-kit';
import type { Request } from 'express';

export function pathParameter(request: Request, name: string): string {
  return validate(identifier, request.params[name], name);
}
