import type { Caller } from '../../enforcer/access.js';
import type { Change, Resource, WriteMode } from '../../resources/types.js';
import type { RequestedWrite } from '../../resources/write.js';
import { awaited, type Steps } from '../../base/steps.js';
import type { Binding, RouteDefinition } from '../types.js';
import { sentBody } from './sent.js';
import { adviceOn, placeResource } from './wrapper.js';
import { writeOf, writtenBy, type Written } from './written.js';

interface WriteRequest<Request> {
  readonly request: Request;
  readonly binding: Binding<Request>;
  readonly definition: RouteDefinition<Request, string>;
  readonly caller: Caller;
  readonly resource: Resource;
  readonly mode: WriteMode;
  readonly stored: object | undefined;
  /** Asks the route's actions about what a create would store. */
  readonly decideCreate: (body: unknown) => Steps<void>;
  readonly log: (line: string) => void;
}

/** Checks the body of a route for a rule, wherever in it the handler may find the resource. */
export function* checkBody<Request>(asked: WriteRequest<Request>): Steps<Written> {
  const { request, binding, definition, caller, resource, mode, stored, log } = asked;
  const { at, bodyAt, body: ownBody, restore, filter } = definition.options ?? {};
  const { limits } = caller.policy;
  const sent = ownBody
    ? { body: yield* awaited(ownBody(request)), isForm: false }
    : yield* sentBody(binding, request, log);
  const taken = definition.bodyKeys ?? [];
  const question = { resource, mode, body: sent.body, stored, at, bodyAt, taken, limits };
  const { path, body, beside, suspects, isSuspectLikely } = placeResource(question);
  // A replace still needs `bodyAt`, to put back into the wrapper what it keeps.
  const isInferred = isSuspectLikely && mode !== 'replace';
  for (const suspect of isInferred ? [] : suspects) log(adviceOn(suspect, resource));

  const [action = mode] = [definition.actions].flat();
  function* check(one: unknown): Steps<{ write: RequestedWrite; change: Change }> {
    const write = writeOf(mode, stored, { ...sent, body: one });
    if (mode === 'create') yield* asked.decideCreate(write.body);
    return { write, change: yield* awaited(caller.writeMaybeAsync(resource, write, action)) };
  }
  let checked = yield* check(body);
  for (const suspect of suspects) {
    const inner = yield* check(suspect.body);
    if (isSuspectLikely) checked = inner;
  }
  if (beside) {
    const write = writeOf(mode === 'create' ? mode : 'merge', stored, { ...sent, body: beside });
    yield* awaited(caller.writeMaybeAsync(resource, write, action));
  }
  return writtenBy({
    ...checked,
    message: binding.message(request),
    resource,
    restoreAt: ownBody || restore === false || isSuspectLikely ? undefined : path,
    isAnswered: filter !== false,
    rightsOn: (replay) => caller.rightsOn(replay),
    limits,
    log,
  });
}
