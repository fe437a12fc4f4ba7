import { ownFields } from '../../base/fields.js';
import { ForbiddenError, RequestError } from '../../base/request-error.js';
import { after, attempt, fromApp, mapInTurn, type MaybePromise } from '../../base/wait.js';
import type { Target } from '../../condition/condition.js';
import { hasFields } from '../../resources/edit.js';
import { nextTarget, type WriteResult } from '../../resources/next.js';
import type { Change, Resource, WriteMode } from '../../resources/types.js';
import { finishWrite, writeOf, type AllowedWrite, type CheckedWrite } from '../body/checked.js';
import { readBody, type SentBody } from '../body/sent.js';
import { adviceOn, checkSameParent, locateResource } from '../body/wrapper.js';
import type { RequestContext } from '../context.js';
import { checkEach } from './bulk.js';
import type { RulePlan } from './plan.js';

/** The route's actions, of which some could not be decided before the write was known. */
export interface UnfinishedDecision {
  readonly target: Target;
  readonly finish: (results: readonly Target[]) => MaybePromise<unknown>;
}

interface PendingWrite {
  readonly resource: Resource;
  readonly mode: WriteMode;
  readonly stored: object | undefined;
  /** Asks the route's actions about what a create would store. */
  readonly decideCreate: (body: unknown) => MaybePromise<unknown>;
  readonly unfinished: UnfinishedDecision | undefined;
}

interface CheckedBody {
  readonly checked: CheckedWrite;
  /** What each way of reading the body would leave behind. */
  readonly results: readonly WriteResult[];
}

const OWN_BODY_REFUSED =
  'a property of what "body" gave was refused, so the client may be told that the action is not ' +
  'allowed. That write is checked as any other, and cannot change a read-only property.';

/** Checks the body of a route for a rule, wherever in it the handler may find the resource. */
export function checkBody<Request>(
  { actions, options, bodyKeys = [] }: RulePlan<Request>,
  context: RequestContext<Request>,
  { resource, mode, stored, decideCreate, unfinished }: PendingWrite,
): MaybePromise<CheckedWrite> {
  const { request, caller, log } = context;
  const { at, bodyAt, body: ownBody, bulk: isBulk = false } = options;
  const { limits } = caller.policy;
  const [action = mode] = actions;

  function checkSent({ body: whole, isForm }: SentBody): MaybePromise<CheckedBody> {
    const found = locateResource(whole, {
      resource,
      mode,
      stored,
      at,
      bodyAt,
      bodyKeys,
      limits,
      isBulk,
    });
    const { path, body, beside, wrappers, isWrapperLikely } = found;
    // A replace still needs `bodyAt`, to put back into the wrapper what it keeps.
    const isInferred = isWrapperLikely && mode !== 'replace';
    for (const wrapper of isInferred ? [] : wrappers) log(adviceOn(wrapper, resource));

    const check = (part: unknown, as: WriteMode, isWhole: boolean): MaybePromise<AllowedWrite> => {
      const write = writeOf(as, stored, { body: part, isForm });
      return after(as === 'create' && isWhole && decideCreate(write.body), () =>
        after(caller.writeMaybeAsync(resource, write, action), (change) => ({ write, change })),
      );
    };
    if (isBulk) {
      const checkItem = (item: unknown): MaybePromise<Change> =>
        after(check(item, 'create', true), ({ change }) => change);
      return after(checkEach(resource, body, limits, checkItem), (changes) => ({
        results: changes,
        checked: { changes },
      }));
    }
    if (ownBody && !resource.closed && hasFields(body))
      checkSameParent(resource, ownFields(body), stored);
    const bodies = [body, ...wrappers.map((wrapper) => wrapper.body)];
    const checked = mapInTurn(bodies, (one) => check(one, mode, true));
    return after(checked, (allowed) =>
      after(beside && check(beside, mode === 'create' ? mode : 'merge', false), (rest) => ({
        results: allowed.flatMap(({ change }) =>
          rest ? [change, together(change, rest.change)] : change,
        ),
        checked: finishWrite(allowed.at(isWrapperLikely ? -1 : 0) as AllowedWrite, context, {
          resource,
          restoreAt: ownBody || isWrapperLikely ? undefined : path,
          restores: options.restore,
          respondsWithResource: options.filter !== false,
          rightsOn: (replay) => caller.rightsOn(replay),
        }),
      })),
    );
  }

  const run = (): MaybePromise<CheckedBody> =>
    ownBody
      ? after(fromApp(ownBody(request)), (body) => checkSent({ body, isForm: false }))
      : after(readBody(context), checkSent);
  if (!unfinished || !stored) return after(run(), ({ checked }) => checked);

  // The caller is not yet known to be allowed. An answer to a JSON Patch's test, or to a guess at a
  // read-only value, would tell of the object. So it goes only to those who could leave it as it is.
  // With `hide`, any failure would tell that the object exists.
  const { target, finish } = unfinished;
  const refuse = (error: unknown): MaybePromise<never> => {
    const mayTell = error instanceof RequestError && [403, 409].includes(error.status);
    if (ownBody && error instanceof ForbiddenError && error.properties.length > 0)
      log(OWN_BODY_REFUSED);
    return after((mayTell || options.hide) && finish([target]), () => {
      throw error;
    });
  };
  return after(attempt(run, refuse), ({ results, checked }) =>
    after(finish(results.map((result) => nextTarget(resource, stored, result))), () => checked),
  );
}

/** A handler may store the keys beside a wrapper with what is in it. */
function together(inner: WriteResult, beside: WriteResult): WriteResult {
  return {
    value: { ...inner.value, ...beside.data },
    data: { ...inner.data, ...beside.data },
    deleted: [...inner.deleted, ...beside.deleted],
  };
}
