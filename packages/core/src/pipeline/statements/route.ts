import { TRUE } from '../../condition/outcome.js';
import type { Policy } from '../../enforcer/policy.js';
import { ForbiddenError, RequestError } from '../../base/request-error.js';
import { normalizePath } from '../../statements/path.js';
import { impliedMode } from '../body/mode.js';
import { sentBody, type Sent } from '../body/sent.js';
import { suspectsIn } from '../body/wrapper.js';
import type { Written } from '../body/written.js';
import { chainRedactions } from '../../redact/body.js';
import type { Reports } from '../route-log.js';
import { run, type Steps } from '../../base/steps.js';
import type { Admission, Binding, RequestState, Route, RouteDescription } from '../types.js';
import { filterOf, type Visits } from '../admit.js';
import { Api, type Endpoint } from './api.js';
import { mayRead, type StatementRequest } from './attach.js';
import { loadAll } from './load.js';
import { checkTarget, holdMethod } from '../../hosts/node/request.js';
import { statementFilter } from './response.js';
import type { StatementOptions } from './types.js';
import { checkUndeclared } from './undeclared.js';
import { checkCreate, checkUpdate } from './write.js';

const LABEL = 'Bylaw statements';

/** Guards a whole API by the statements, in the same steps as a route for a rule. */
export class StatementRoute<Request extends object> implements Route<Request, string> {
  readonly #api: Api<Request>;

  constructor(
    options: StatementOptions<Request>,
    readonly bodyKeys: readonly (string | undefined)[],
    readonly binding: Binding<Request>,
    readonly visits: Visits<Request>,
    readonly reports: Reports,
  ) {
    this.#api = new Api(options);
  }

  describe(): RouteDescription {
    return { guard: 'statements', actions: [] };
  }

  admit(request: Request): Admission<string> | Promise<Admission<string>> {
    return run(this.#admit(request));
  }

  *#admit(request: Request): Steps<Admission<string>> {
    const message = this.binding.message(request);
    checkTarget(message);
    const endpoint = this.#api.locate(
      message.method ?? '',
      normalizePath(this.binding.path(request)),
    );
    const { action } = endpoint.question;
    const visit = this.visits.of(request);
    const { caller, credentials, isAnonymous } = yield* this.visits.identify(request, visit, true);
    const grant = caller.grantFor(endpoint.question);
    if (!grant) {
      caller.noteNoGrant(endpoint.question);
      if (isAnonymous) throw this.visits.unauthenticated();
      throw endpoint.kind === 'unknown'
        ? this.#undeclared(endpoint)
        : new ForbiddenError({ action });
    }
    holdMethod(message);

    const log = (line: string): void => this.reports.log(this, LABEL, { line });
    const cannotCheck = (why: string): ForbiddenError => {
      const where = endpoint.collection ? ` on "${endpoint.collection.name}"` : '';
      log(`a request to ${action}${where} was denied, since ${why}.`);
      return new ForbiddenError({ action });
    };
    const passage = { request, message, api: this.#api, endpoint, caller, grant, log, cannotCheck };
    let stored: object | undefined;
    let written: Written;
    try {
      stored = yield* this.#find(passage);
      written = yield* this.#write(passage, stored, credentials, visit.policy);
    } catch (error) {
      if (error instanceof RequestError && (error.status === 403 || error.status === 404)) {
        grant.note(
          false,
          { id: endpoint.id },
          error instanceof ForbiddenError ? error.properties : [],
        );
      }
      throw error;
    }
    grant.note(true, stored);
    const { changes, restore } = written;
    if (action === 'read') visit.filters.push(() => grant.filter(endpoint.collection?.resource));
    visit.state = {
      access: caller,
      credentials,
      grant,
      target: stored,
      change: changes[0],
      changes,
      filter: () => filterOf(visit),
    };
    const filter = chainRedactions(
      written.filter,
      statementFilter(passage, visit.policy, stored, changes),
    );
    return { state: visit.state, restore, filter, resource: endpoint.collection?.resource };
  }

  #undeclared({ question: { action: method }, collection }: Endpoint<Request>): RequestError {
    this.reports.log(this, LABEL, {
      line: `a ${method} on "${collection?.name}" was denied, since the resource has no such method or path. Declare it in "actions".`,
    });
    return new RequestError('forbidden', `No action is declared for a ${method} of this path.`);
  }

  /** Loads what the request is about, and asks the conditions as far as they go without the body. */
  *#find(passage: StatementRequest<Request>): Steps<object | undefined> {
    const { request, endpoint, caller, grant } = passage;
    const { collection, id, kind, question } = endpoint;
    if (kind === 'unknown') throw this.#undeclared(endpoint);
    const outcome = grant.outcome('before', undefined);
    if (!(outcome & TRUE)) throw new ForbiddenError({ action: question.action });
    if (!collection?.load || id === undefined) {
      // The answer is known, but a candidate policy may have another.
      if (outcome === TRUE && question.action !== 'create') grant.holds('before', undefined);
      // A list is filtered, and a create is decided on its body.
      if (outcome === TRUE || (collection && id === undefined && kind === 'standard'))
        return undefined;
      const lack = collection?.load
        ? 'the request is for no single object'
        : 'this path has no loader';
      throw passage.cannotCheck(`the statement "${grant.statement}" has conditions, and ${lack}`);
    }

    const stored = (yield* loadAll(collection, [id], request)).get(id);
    const target = stored && collection.resource.target(stored);
    if (target && grant.holds('before', target)) return stored;
    if (target && question.action !== 'read' && mayRead(caller, collection, id, target)) {
      throw new ForbiddenError({ action: question.action });
    }
    throw new RequestError('not-found', `No such ${collection.resource.name}.`);
  }

  *#write(
    passage: StatementRequest<Request>,
    stored: object | undefined,
    credentials: RequestState['credentials'],
    { limits, protections }: Policy,
  ): Steps<Written> {
    const { request, message, endpoint, grant } = passage;
    const { collection, question } = endpoint;
    if (question.action !== 'create' && question.action !== 'update') return { changes: [] };
    const readBody = (): Steps<Sent> => sentBody(this.binding, request, passage.log);
    if (collection && (stored || question.action === 'create')) {
      const implied = impliedMode(message.method ?? '', message, () => true) || 'merge';
      const mode = implied === 'replace' ? (collection.put ?? 'merge') : implied;
      const check = (sent: Sent): Steps<Written> =>
        stored && question.action === 'update'
          ? checkUpdate(passage, collection, mode, stored, sent)
          : checkCreate(passage, collection, sent.body, credentials, limits);
      const sent = yield* readBody();
      // The handler may take the resource from a key other than the collection's own envelopes.
      const envelopes = [collection.name, collection.resource.name];
      const taken = this.bodyKeys.filter((key) => !envelopes.includes(key ?? ''));
      for (const { body } of suspectsIn(sent.body, collection.resource, taken, limits)) {
        yield* check({ ...sent, body });
      }
      return yield* check(sent);
    }
    const { readOnly = [], triggers = [] } = collection?.resource ?? {};
    if (collection && (protections || readOnly.length + triggers.length > 0)) {
      throw passage.cannotCheck(
        'an update cannot be checked without the stored object, and this path has no loader',
      );
    }
    if (grant.hasList() || grant.attachments().length > 0)
      yield* checkUndeclared(passage, (yield* readBody()).body, limits);
    return { changes: [] };
  }
}
