import { ForbiddenError, RequestError } from '../../base/request-error.js';
import { after } from '../../base/wait.js';
import { TRUE } from '../../condition/outcome.js';
import { normalizePath } from '../../statements/path.js';
import type { Decider, RouteSteps } from '../admit.js';
import { notFound, unauthenticated, type RouteSetup } from '../context.js';
import type { RouteLog } from '../route-log.js';
import { Api, type Endpoint } from './api.js';
import { cannotCheck, loadAll, mayGet, type StatementContext } from './context.js';
import { describeApi } from './description.js';
import { watchResources } from './mismatches.js';
import { redactionFor } from './response.js';
import type { StatementOptions } from './types.js';
import { checkBody, type BodyKeys } from './write.js';

/** Decides every request to an API by the statement that matches its method and its path. */
export function statementDecider<Request>(
  options: StatementOptions<Request>,
  bodyKeys: BodyKeys,
  setup: RouteSetup<Request>,
): Decider<Request> {
  const api = new Api(options);
  const { host } = setup;
  const logMismatches = watchResources(api, setup);
  return {
    description: describeApi(api),
    takesAnonymous: true,
    locate(request) {
      const endpoint = api.locate(host.method(request), normalizePath(host.path(request)));
      return (context) => {
        if (endpoint.collection) logMismatches(endpoint.collection.resource, context.shared.policy);
        const grant = context.caller.grantFor(endpoint.question);
        if (!grant) {
          context.caller.emitNoGrant(endpoint.question);
          if (context.isAnonymous) throw unauthenticated(context.adapter);
          if (endpoint.kind === 'unknown') throw undeclaredAction(endpoint, context.log);
          throw new ForbiddenError({ action: endpoint.question.action });
        }
        host.lockMethod?.(request);
        return statementSteps({ ...context, api, endpoint, grant }, bodyKeys);
      };
    },
  };
}

function statementSteps<Request>(context: StatementContext<Request>, keys: BodyKeys): RouteSteps {
  const { request, endpoint, caller, grant, log } = context;
  const { collection, id, kind, question } = endpoint;
  const { action } = question;
  const resource = collection?.resource;
  return {
    // It first asks the conditions as far as they go without a stored object.
    load() {
      if (kind === 'unknown') throw undeclaredAction(endpoint, log);
      const outcome = grant.outcome('before', undefined);
      if (!(outcome & TRUE)) throw new ForbiddenError({ action });
      if (collection?.load && id !== undefined)
        return after(loadAll(collection, [id], request), (found) => found.get(id));

      // The answer is known, but a policy in shadow mode may have another.
      if (outcome === TRUE && action !== 'create') grant.holds('before', undefined);
      // The items of a list are checked in the response, and a create is decided on its body.
      const isCheckedLater = collection && id === undefined && kind === 'standard';
      if (outcome === TRUE || isCheckedLater) return undefined;
      const lack = collection?.load
        ? 'the request is for no single object'
        : 'this path has no loader';
      throw cannotCheck(context, `the statement "${grant.statement}" has conditions, and ${lack}`);
    },

    decide(stored) {
      if (!collection?.load || id === undefined) return;
      const target = stored && collection.resource.target(stored);
      if (target && grant.holds('before', target)) return;
      const isVisible = target && action !== 'read' && mayGet(caller, collection, id, target);
      throw isVisible ? new ForbiddenError({ action }) : notFound(resource?.name);
    },

    checkWrite: (stored) =>
      action === 'create' || action === 'update' ? checkBody(context, stored, keys) : undefined,

    allow(stored, changes) {
      grant.emitDecision(true, stored);
      const rowFilter = action === 'read' ? () => grant.filter(resource) : undefined;
      return { redact: redactionFor(context, stored, changes), rowFilter, grant, resource };
    },

    onError(error) {
      if (error instanceof RequestError && (error.status === 403 || error.status === 404))
        grant.emitDecision(false, { id }, error instanceof ForbiddenError ? error.properties : []);
      throw error;
    },
  };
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
