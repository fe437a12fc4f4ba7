import { declare } from './declarations.js';

/**
 * Opens a handler to everyone: no credentials, no rule and no filter. On a controller it opens the
 * handlers that have no `@Enforce` of their own.
 */
export function Public(): ClassDecorator & MethodDecorator {
  return declare({ public: true });
}
