import { ForbiddenError, RequestError, type Enforcer, type Resource } from '@bylaw/core';
import type { WriteMode } from '@bylaw/core';
import { Failure } from '../failure.js';
import { isData } from '../input/data.js';
import type { Request, WriteDecision } from './types.js';

/** Checks a body as a route does, and gives the request as the rule of that route then sees it. */
export async function decideWrite(
  enforcer: Enforcer<string>,
  resource: Resource,
  request: Request,
  body: unknown,
  givenMode: WriteMode | undefined,
): Promise<{ write: WriteDecision; request: Request }> {
  const { credentials, context, target: stored } = request;
  const mode = givenMode ?? (request.isNew ? 'create' : Array.isArray(body) ? 'patch' : 'merge');
  if (!stored && mode !== 'create') {
    throw new Failure(`--body needs the stored ${resource.name} in --target, or else --is-new.`);
  }
  const action = `${mode} ${resource.name}`;
  const created = { ...request, target: { ...(isData(body) && body), ...stored }, isNew: true };
  try {
    const access = enforcer.for(credentials, { context });
    const change = await access.writeAsync(resource, { mode, stored, body });
    const properties = [...change.created, ...change.updated, ...change.deleted];
    return {
      write: { action, allowed: true, properties },
      request: mode === 'create' ? created : { ...request, next: change.value },
    };
  } catch (error) {
    if (!(error instanceof RequestError)) throw error;
    const properties = error instanceof ForbiddenError ? error.properties : [];
    return {
      write: { action, allowed: false, message: error.message, properties },
      request: mode === 'create' ? created : { ...request, isBeforeWrite: true },
    };
  }
}
