import { isDeepStrictEqual } from 'node:util';
import type { Declared, Enforcement } from '../decorators/declarations.js';

/** Joins every `@Enforce` that applies to a handler, so that there is one load and one filter. */
export function joinStack(declared: Declared, label: string, anonymous = false): Enforcement {
  const { onClass, onMethod, served } = declared;
  const stack = [...onClass, ...onMethod];
  if (served?.load && onMethod.length > 0 && onClass.some(({ options }) => options.target)) {
    throw new TypeError(
      `${label}: the target option on its controller would take the place of the loader for ` +
        'its own @Enforce too. Move the option to the methods that need it.',
    );
  }

  const options: Record<string, unknown> = {};
  for (const [name, value] of stack.flatMap((one) => Object.entries<unknown>({ ...one.options }))) {
    if (value === undefined || name === 'anonymous') continue;
    if (name in options && !isDeepStrictEqual(options[name], value)) {
      throw new TypeError(`${label}: two @Enforce give different values for "${name}". Keep one.`);
    }
    options[name] = value;
  }
  // A rule that everyone passes still means "everyone who is signed in" where it was written so.
  options.anonymous = stack.every((one) => one.options.anonymous ?? anonymous);
  return { actions: [...new Set(stack.flatMap(({ actions }) => actions))], options };
}
