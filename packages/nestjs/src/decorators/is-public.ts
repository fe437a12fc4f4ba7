import type { ExecutionContext, Type } from '@nestjs/common';
import { methodBehind } from '../routes/mark.js';
import { handlersOf } from '../routes/nest-metadata.js';
import { declaredFor } from './declarations.js';

/** A global guard asks on every request, and decorators do not change once the app runs. */
const answers = new WeakMap<Type, WeakMap<object, boolean>>();

/**
 * Whether `@Public` opens the handler, as Bylaw itself reads it. It lets an authentication guard
 * share that decorator, on any transport.
 *
 * @example
 * canActivate(context: ExecutionContext) {
 *   return isPublic(context) || super.canActivate(context);
 * }
 */
export function isPublic(context: ExecutionContext): boolean {
  const type = context.getClass<unknown>();
  const handler = context.getHandler();
  const known = answers.get(type) ?? new WeakMap<object, boolean>();
  let answer = known.get(handler);
  if (answer === undefined) {
    const names = namesOf(type, handler);
    answer = names.length > 0 && names.every((name) => declaredFor(type, name).status === 'public');
    answers.set(type, known.set(handler, answer));
  }
  return answer;
}

/**
 * The methods that a function may be. A decorator that wraps a method often loses its name, and one
 * that cannot be traced at all may be any of them.
 */
function namesOf(type: Type, handler: { readonly name: string }): string[] {
  const all = handlersOf(type);
  const same = all.filter(({ method }) => methodBehind(method) === methodBehind(handler));
  const named = all.filter(({ name }) => name === handler.name.replace(/^(?:bound )+/, ''));
  return ([same, named].find((found) => found.length > 0) ?? all).map(({ name }) => name);
}
