import { ForbiddenError, RequestError } from '../../base/request-error.js';
import { after, type MaybePromise } from '../../base/wait.js';
import { TRUE } from '../../condition/outcome.js';
import type { Change } from '../../resources/types.js';
import { normalizePath } from '../../statements/path.js';
import type { Decider, RouteSteps, Permission } from '../admit.js';
import type { CheckedWrite } from '../body/checked.js';
import { notFound, unauthenticated } from '../context.js';
import type { Host } from '../host.js';
import type { RouteLog } from '../route-log.js';
import { Api, type Endpoint } from './api.js';
import { cannotCheck, loadAll, mayGet, type StatementContext } from './context.js';
import { redactionFor } from './response.js';
import type { StatementOptions } from './types.js';
import { checkBody, type BodyKeys } from './write.js';

/** Decides every request to an API by the statement that matches its method and its path. */
export function statementDecider<Request>(
  options: StatementOptions<Request>,
  bodyKeys: BodyKeys,
  host: Host<Request>,
): Decider<Request, Endpoint<Request>> {
  const api = new Api(options);
  return {
    description: { guard: 'statements', actions: [] },
    takesAnonymous: true,
    locate: (request) => api.locate(host.method(request), normalizePath(host.path(request))),
    begin(context, endpoint) {
      const { caller } = context;
      const grant = caller.grantFor(endpoint.question);
      if (!grant) {
        caller.emitNoGrant(endpoint.question);
        if (context.isAnonymous) throw unauthenticated(context.adapter);
        if (endpoint.kind === 'unknown') throw undeclaredAction(endpoint, context.log);
        throw new ForbiddenError({ action: endpoint.question.action });
      }
      host.lockMethod?.(context.request);
      return new StatementSteps({ ...context, api, endpoint, grant }, bodyKeys);
    },
  };
}

class StatementSteps<Request> implements RouteSteps {
  constructor(
    readonly context: StatementContext<Request>,
    readonly bodyKeys: BodyKeys,
  ) {}

  /** It first asks the conditions as far as they go without a stored object. */
  load(): MaybePromise<object | undefined> {
    const { request, endpoint, grant, log } = this.context;
    const { collection, id, kind, question } = endpoint;
    if (kind === 'unknown') throw undeclaredAction(endpoint, log);
    const outcome = grant.outcome('before', undefined);
    if (!(outcome & TRUE)) throw new ForbiddenError({ action: question.action });
    if (collection?.load && id !== undefined)
      return after(loadAll(collection, [id], request), (found) => found.get(id));

    // The answer is known, but a policy in shadow mode may have another.
    if (outcome === TRUE && question.action !== 'create') grant.holds('before', undefined);
    // The items of a list are checked in the response, and a create is decided on its body.
    if (outcome === TRUE || (collection && id === undefined && kind === 'standard'))
      return undefined;
    const lack = collection?.load
      ? 'the request is for no single object'
      : 'this path has no loader';
    throw cannotCheck(
      this.context,
      `the statement "${grant.statement}" has conditions, and ${lack}`,
    );
  }

  decide(stored: object | undefined): void {
    const { endpoint, caller, grant } = this.context;
    const { collection, id, question } = endpoint;
    if (!collection?.load || id === undefined) return;
    const target = stored && collection.resource.target(stored);
    if (target && grant.holds('before', target)) return;
    if (target && question.action !== 'read' && mayGet(caller, collection, id, target)) {
      throw new ForbiddenError({ action: question.action });
    }
    throw notFound(collection.resource.name);
  }

  checkWrite(stored: object | undefined): MaybePromise<CheckedWrite | undefined> {
    const { action } = this.context.endpoint.question;
    if (action !== 'create' && action !== 'update') return undefined;
    return checkBody(this.context, stored, this.bodyKeys);
  }

  allow(stored: object | undefined, changes: readonly Change[]): Permission {
    const { endpoint, grant } = this.context;
    const resource = endpoint.collection?.resource;
    grant.emitDecision(true, stored);
    return {
      redact: redactionFor(this.context, stored, changes),
      rowFilter: endpoint.question.action === 'read' ? () => grant.filter(resource) : undefined,
      grant,
      resource,
    };
  }

  onError(error: unknown): void {
    if (!(error instanceof RequestError) || (error.status !== 403 && error.status !== 404)) return;
    const { endpoint, grant } = this.context;
    grant.emitDecision(
      false,
      { id: endpoint.id },
      error instanceof ForbiddenError ? error.properties : [],
    );
  }
}

function undeclaredAction<Request>(
  { question: { action: method }, collection }: Endpoint<Request>,
  log: RouteLog,
): RequestError {
  log(
    `a ${method} on "${collection?.name}" was denied, since the resource has no such method or path. Declare it in "actions".`,
  );
  return new RequestError('forbidden', `No action is declared for a ${method} of this path.`);
}
