import { after, fromApp, mapInTurn, type MaybePromise } from '../../base/wait.js';
import type { Resource, WriteMode } from '../../resources/types.js';
import { finishWrite, writeOf, type AllowedWrite, type CheckedWrite } from '../body/checked.js';
import { readBody, type SentBody } from '../body/sent.js';
import { adviceOn, locateResource } from '../body/wrapper.js';
import type { RequestContext } from '../context.js';
import type { RulePlan } from './plan.js';

interface PendingWrite {
  readonly resource: Resource;
  readonly mode: WriteMode;
  readonly stored: object | undefined;
  /** Asks the route's actions about what a create would store. */
  readonly decideCreate: (body: unknown) => MaybePromise<unknown>;
}

/** Checks the body of a route for a rule, wherever in it the handler may find the resource. */
export function checkBody<Request>(
  { actions, options, bodyKeys = [] }: RulePlan<Request>,
  context: RequestContext<Request>,
  { resource, mode, stored, decideCreate }: PendingWrite,
): MaybePromise<CheckedWrite> {
  const { request, caller, log } = context;
  const { at, bodyAt, body: ownBody } = options;
  const { limits } = caller.policy;
  const [action = mode] = actions;

  function checkSent({ body: whole, isForm }: SentBody): MaybePromise<CheckedWrite> {
    const found = locateResource(whole, { resource, mode, stored, at, bodyAt, bodyKeys, limits });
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
    const bodies = [body, ...wrappers.map((wrapper) => wrapper.body)];
    const checked = mapInTurn(bodies, (one) => check(one, mode, true));
    return after(checked, (allowed) =>
      after(beside && check(beside, mode === 'create' ? mode : 'merge', false), () =>
        finishWrite(allowed.at(isWrapperLikely ? -1 : 0) as AllowedWrite, context, {
          resource,
          restoreAt: ownBody || options.restore === false || isWrapperLikely ? undefined : path,
          respondsWithResource: options.filter !== false,
          rightsOn: (replay) => caller.rightsOn(replay),
        }),
      ),
    );
  }

  if (!ownBody) return after(readBody(context), checkSent);
  return after(fromApp(ownBody(request)), (body) => checkSent({ body, isForm: false }));
}
