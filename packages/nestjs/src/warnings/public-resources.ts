import type { Logger } from '@bylaw/core';
import { declaredFor } from '../decorators/declarations.js';
import type { Entry } from '../routes/table.js';

/** Whoever opens one handler of a resource seldom means to send its protected properties too. */
export function warnOfPublicResources(entries: readonly Entry[], logger: Logger): void {
  const labels = entries.flatMap(({ handler, call }) => {
    const { status, served, servedByClass } = declaredFor(handler.type, handler.name);
    // A field of the class's resource is still subject to the protections of its parent.
    const isField = call?.method === 'FIELD' && served === servedByClass;
    return status === 'public' && served && !isField ? [handler.label] : [];
  });
  if (labels.length === 0) return;
  logger.warn(
    'These handlers are @Public under a @Resource, so their bodies are not checked and their ' +
      `responses are not filtered: ${[...new Set(labels)].join(', ')}. To let in callers without ` +
      'credentials and keep both, write @Enforce(action, { anonymous: true }). If a handler does ' +
      'not serve the resource, move it to a class without @Resource.',
  );
}
