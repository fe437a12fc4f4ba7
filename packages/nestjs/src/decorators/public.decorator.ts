import { declare } from './declarations.js';

/**
 * Opens a handler to everyone: no credentials, no rule and no filter. On a controller it opens the
 * handlers that have no `@Enforce` of their own. An authentication guard reads it with `isPublic`.
 */
export function Public(): ClassDecorator & MethodDecorator {
  return declare({ public: true });
}
