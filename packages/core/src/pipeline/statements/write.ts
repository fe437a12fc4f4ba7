import { withAsyncChecks } from '../../condition/conclude.js';
import type { Limits } from '../../base/limits.js';
import { bodyFields, invalidBody, pastLimit } from '../../resources/body.js';
import { get, isRecord, type Fields } from '../../base/fields.js';
import { storedFields } from '../../resources/stored.js';
import type { Change, WriteMode } from '../../resources/types.js';
import { fillIn } from '../../resources/write.js';
import { NOTHING, withLists } from '../../statements/property-lists.js';
import type { Sent } from '../body/sent.js';
import { writeOf, writtenBy, type Written } from '../body/written.js';
import { awaited, type Steps } from '../../base/steps.js';
import type { RequestState } from '../types.js';
import type { NamedCollection } from './api.js';
import { checkRelations, type StatementRequest } from './attach.js';

/** Checks a create of one object, or of a list of them, all or nothing. */
export function* checkCreate<Request>(
  passage: StatementRequest<Request>,
  collection: NamedCollection<Request>,
  body: unknown,
  credentials: RequestState['credentials'],
  limits: Limits,
): Steps<Written> {
  const { name, resource } = collection;
  const many = unwrap(body, name);
  if (many !== undefined && !Array.isArray(many)) throw invalidBody(`"${name}" must be an array.`);
  const bodies = (many as unknown[] | undefined) ?? [unwrap(body, resource.name) ?? body ?? {}];
  if (bodies.length > limits.properties)
    throw pastLimit(limits, 'properties', `The body has more ${name} than`);

  const { project_id, project_domain_id } = passage.caller.principal ?? {};
  const given = yield* awaited(collection.defaults?.(passage.request, credentials));
  const declared = given ? storedFields(resource, given) : {};
  const defaults = { tenant_id: project_id, domain_id: project_domain_id, ...declared };
  const changes: Change[] = [];
  const sources: object[] = [];
  for (const one of bodies) {
    const sent = bodyFields(resource, one, limits);
    const stored = Object.fromEntries(
      Object.entries(defaults).filter(
        ([key, value]) => value !== undefined && get(sent, key) === undefined,
      ),
    );
    const write = { mode: 'create', stored, body: sent } as const;
    const change = yield* awaited(
      withAsyncChecks((replay) => passage.grant.check(write, resource, replay)),
    );
    // A write keeps only the core properties of what is filled in, but all of it was decided on.
    for (const [key, value] of Object.entries(stored)) {
      if (Object.hasOwn(declared, key)) fillIn(change, key, value);
    }
    changes.push(change);
    sources.push(resource.target({ ...stored, ...change.value }));
  }
  yield* checkRelations(passage, sources);
  return { changes };
}

export function* checkUpdate<Request>(
  passage: StatementRequest<Request>,
  { resource }: NamedCollection<Request>,
  mode: WriteMode,
  stored: object,
  sent: Sent,
): Steps<Written> {
  const { message, caller, grant, log } = passage;
  const inner = mode === 'patch' ? undefined : unwrap(sent.body, resource.name);
  const write = writeOf(mode, stored, { ...sent, body: inner ?? sent.body });
  const change = yield* awaited(withAsyncChecks((replay) => grant.check(write, resource, replay)));
  yield* checkRelations(passage, [resource.target(change.value)]);
  return writtenBy({
    message,
    resource,
    write,
    change,
    restoreAt: inner === undefined ? [] : [resource.name],
    isAnswered: true,
    rightsOn(replay) {
      const lists = grant.mayRead(resource, change.value) ? [] : [NOTHING];
      return withLists(grant.rightsOn(replay), undefined, lists);
    },
    limits: caller.policy.limits,
    log,
  });
}

/** What an envelope holds. It must hold nothing else, which the handler might store unchecked. */
export function unwrap(body: unknown, key: string): unknown {
  const inner = isRecord(body) ? get(body as Fields, key) : undefined;
  if (inner === undefined) return undefined;
  if (inner !== null && Object.keys(body as Fields).length === 1) return inner;
  throw invalidBody(`"${key}" must be the only key of the body, and hold what to write.`);
}
