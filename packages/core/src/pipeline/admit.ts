import { after, attempt, fromApp, type MaybePromise } from '../base/wait.js';
import { Caller } from '../enforcer/access.js';
import { checkObject } from '../enforcer/decide.js';
import { auditOf } from '../enforcer/enforcer.js';
import type { Grant } from '../enforcer/types.js';
import { intersect } from '../filter/algebra.js';
import type { Filter } from '../filter/filter.js';
import { chainRedactions, type RedactBody } from '../redact/body.js';
import type { Change, Resource } from '../resources/types.js';
import type { CheckedWrite } from './body/checked.js';
import { sharedStateOf, unauthenticated } from './context.js';
import type { RequestContext, RouteSetup, SharedState } from './context.js';
import type { Admission, Route, RouteDescription } from './types.js';

type Admitted = Admission<string>;

/** How a route decides: by rules, or by statements. All else is the same for both. */
export interface Decider<Request> {
  readonly description: RouteDescription;
  /** Whether a request without credentials is decided, rather than refused with 401. */
  readonly takesAnonymous: boolean;
  /**
   * Works out what a request is about, before the app is asked who is calling. The function that it
   * gives throws if the caller is refused whatever is stored, so that nothing is loaded for them.
   */
  locate(request: Request): (context: RequestContext<Request>) => RouteSteps;
}

/** The steps of one request, in their order. Each refuses by throwing. */
export interface RouteSteps {
  /** The loader's result, unchecked. `decide` refuses anything but an object. */
  load(): MaybePromise<object | undefined>;
  decide(stored: object | undefined): MaybePromise<unknown>;
  /** Gives nothing for a request that writes nothing. */
  checkWrite(stored: object | undefined): MaybePromise<CheckedWrite | undefined>;
  allow(stored: object | undefined, changes: readonly Change[]): Permission;
  /** Sees what one of the steps has thrown, and throws it on. */
  readonly onError?: (error: unknown) => never;
}

/** What follows from a decision to let a request in. */
interface Permission {
  readonly redact: RedactBody | undefined;
  /** The rows that a list may show. */
  readonly rowFilter: (() => Filter) | undefined;
  /** True if the guard is about no object, so that what an earlier guard loaded and checked stays. */
  readonly keepsEarlier?: boolean;
  readonly grant?: Grant;
  readonly resource?: Resource | undefined;
}

export function createRoute<Request extends object>(
  { adapter, host, log }: RouteSetup<Request>,
  decider: Decider<Request>,
): Route<Request, string> {
  const { enforcer, credentials: ask, context: askContext } = adapter;

  function admit(request: Request): MaybePromise<Admitted> {
    const [begin, shared] = [decider.locate(request), sharedStateOf(request, enforcer)];
    const admitCaller = (found: unknown): MaybePromise<Admitted> => {
      const isAnonymous = !found;
      if (isAnonymous && !decider.takesAnonymous) throw unauthenticated(adapter);
      const credentials = (found || {}) as RequestContext<Request>['credentials'];
      const admitIn = (given: unknown): MaybePromise<Admitted> => {
        const facts = given ?? undefined;
        if (facts !== undefined) checkObject(facts, 'context');
        const { latest } = shared;
        const caller =
          latest?.credentials === credentials && latest.caller.context === facts
            ? latest.caller
            : new Caller(shared.policy, credentials, auditOf(enforcer), facts);
        const context = { adapter, host, log, request, shared, credentials, caller, isAnonymous };
        return runSteps(begin((shared.latest = context)), context);
      };
      return after(askContext && fromApp(askContext(request, credentials)), admitIn);
    };
    // Each guard asks anew, since middleware between two guards may have said who is calling.
    return after(fromApp(ask ? ask(request) : host.credentials(request)), admitCaller);
  }
  return {
    describe: () => decider.description,
    admit: (request) => attempt(() => admit(request), throwAsError),
  };
}

function runSteps<Request>(
  steps: RouteSteps,
  context: RequestContext<Request>,
): MaybePromise<Admitted> {
  const { shared, caller, credentials } = context;

  function allow(stored: object | undefined, write: CheckedWrite | undefined): Admitted {
    const changes = write?.changes ?? [];
    const { redact, rowFilter, keepsEarlier, grant, resource } = steps.allow(stored, changes);
    const earlier = keepsEarlier ? shared.state : undefined;
    if (rowFilter) shared.rowFilters.push(rowFilter);
    const state = (shared.state = {
      access: caller,
      credentials,
      target: earlier?.target ?? stored,
      change: earlier?.change ?? changes[0],
      changes: earlier?.changes ?? changes,
      grant: grant ?? shared.state?.grant,
      filter: () => rowFilterOf(shared),
    });
    const filter = redactionOf(context, write, redact);
    return { state, resource, restore: write?.restore, filter };
  }

  const run = (): MaybePromise<Admitted> =>
    after(steps.load(), (stored) =>
      after(steps.decide(stored), () =>
        after(steps.checkWrite(stored), (write) => allow(stored, write)),
      ),
    );
  return steps.onError ? attempt(run, steps.onError) : run();
}

function redactionOf<Request>(
  { host, request }: RequestContext<Request>,
  write: CheckedWrite | undefined,
  redactResult: RedactBody | undefined,
): RedactBody | undefined {
  if (write?.redactError) host.watchErrors?.(request);
  const all = [write?.redactError, write?.redactEcho, redactResult].reduce(chainRedactions);
  const redact = all && (host.extendRedaction?.(all) ?? all);
  return redact && ((body, head, trace) => attempt(() => redact(body, head, trace), throwAsError));
}

function rowFilterOf({ rowFilters }: SharedState): Filter {
  if (rowFilters.length > 0) return intersect(rowFilters.map((filter) => filter()));
  throw new Error(
    'This route has no filter. Give it "list: { each: action }", or use access.filter.',
  );
}

/** A framework may take `next(undefined)` or `next('route')` for "go on", so this is an Error. */
function throwAsError(thrown: unknown): never {
  if (thrown instanceof Error || Object.prototype.toString.call(thrown) === '[object Error]')
    throw thrown;
  throw new Error('A function of the app threw something that is not an Error.', { cause: thrown });
}
