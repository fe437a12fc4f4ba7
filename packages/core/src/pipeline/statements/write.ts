import { get } from '../../base/fields.js';
import { after, fromApp, mapInTurn, type MaybePromise } from '../../base/wait.js';
import { withAsyncChecks } from '../../condition/async-checks.js';
import { bodyFields, invalidBody, pastLimit } from '../../resources/body.js';
import { hasOwnRules } from '../../resources/guarded.js';
import { storedFields } from '../../resources/stored.js';
import { fillIn } from '../../resources/write.js';
import { NO_PROPERTIES, withPropertyLists } from '../../statements/property-lists.js';
import { finishWrite, writeOf, type CheckedWrite } from '../body/checked.js';
import { impliedMode, readBody, type SentBody } from '../body/sent.js';
import { unwrap, wrappersIn } from '../body/wrapper.js';
import type { NamedCollection } from './api.js';
import { checkRelations } from './attach.js';
import { cannotCheck, type StatementContext } from './context.js';
import { checkUndeclared } from './undeclared.js';

export type BodyKeys = readonly (string | undefined)[];

/** Checks the body of a create or an update. */
export function checkBody<Request>(
  context: StatementContext<Request>,
  stored: object | undefined,
  bodyKeys: BodyKeys,
): MaybePromise<CheckedWrite | undefined> {
  const { collection, question } = context.endpoint;
  const { grant, caller } = context;
  const { limits, protections } = caller.policy;
  if (collection && (stored || question.action === 'create')) {
    const check = (sent: SentBody): MaybePromise<CheckedWrite> =>
      stored && question.action === 'update'
        ? checkUpdate(context, collection, stored, sent)
        : checkCreate(context, collection, sent.body);
    // The handler may take the resource from a key other than the collection's own envelopes.
    const keys = bodyKeys.filter(
      (key) => key !== collection.name && key !== collection.resource.name,
    );
    return after(readBody(context), (sent) => {
      const wrappers = wrappersIn(sent.body, keys, {
        resource: collection.resource,
        stored,
        limits,
      });
      const checked = mapInTurn(wrappers, ({ body }) => check({ ...sent, body }));
      return after(checked, () => check(sent));
    });
  }
  const { readOnly = [], triggers = [] } = collection?.resource ?? {};
  if (
    collection &&
    (protections || hasOwnRules(collection.resource) || readOnly.length + triggers.length > 0)
  ) {
    throw cannotCheck(
      context,
      'an update cannot be checked without the stored object, and this path has no loader',
    );
  }
  if (!grant.hasList() && grant.attachments().length === 0) return undefined;
  return after(readBody(context), ({ body }) => checkUndeclared(context, body));
}

/** Checks a create of one object, or of a list of them, all or nothing. */
function checkCreate<Request>(
  context: StatementContext<Request>,
  collection: NamedCollection<Request>,
  body: unknown,
): MaybePromise<CheckedWrite> {
  const { request, credentials, caller, grant } = context;
  const { name, resource } = collection;
  const { limits } = caller.policy;
  const many = unwrap(body, name);
  if (many !== undefined && !Array.isArray(many)) throw invalidBody(`"${name}" must be an array.`);
  const bodies = (many as unknown[] | undefined) ?? [unwrap(body, resource.name) ?? body ?? {}];
  if (bodies.length > limits.properties)
    throw pastLimit(limits, 'properties', `The body has more ${name} than`);

  const { project_id, project_domain_id } = caller.principal ?? {};
  return after(fromApp(collection.defaults?.(request, credentials)), (given) => {
    const declared = given ? storedFields(resource, given) : {};
    const defaults = { tenant_id: project_id, domain_id: project_domain_id, ...declared };
    const sources: object[] = [];
    const checked = mapInTurn(bodies, (one) => {
      const sent = bodyFields(resource, one, limits);
      const filled = Object.entries(defaults).filter(
        ([key, value]) => value !== undefined && get(sent, key) === undefined,
      );
      const write = { mode: 'create', stored: Object.fromEntries(filled), body: sent } as const;
      const allowed = withAsyncChecks((replay) => grant.check(write, resource, replay));
      return after(allowed, (change) => {
        // A write keeps only the core properties of what is filled in, but all of it was decided on.
        for (const [key, value] of filled)
          if (Object.hasOwn(declared, key)) fillIn(resource, change, key, value);
        sources.push(resource.target({ ...write.stored, ...change.value }));
        return change;
      });
    });
    return after(checked, (changes) =>
      after(checkRelations(context, sources), () => ({ changes })),
    );
  });
}

function checkUpdate<Request>(
  context: StatementContext<Request>,
  { resource, put = 'merge' }: NamedCollection<Request>,
  stored: object,
  sent: SentBody,
): MaybePromise<CheckedWrite> {
  const { host, request, grant } = context;
  const implied = impliedMode(host.method(request).toUpperCase(), host.contentType(request));
  const mode = implied === 'replace' ? put : implied || 'merge';
  const inner = mode === 'patch' ? undefined : unwrap(sent.body, resource.name);
  const write = writeOf(mode, stored, { ...sent, body: inner ?? sent.body });
  const allowed = withAsyncChecks((replay) => grant.check(write, resource, replay));
  return after(allowed, (change) =>
    after(checkRelations(context, [resource.target(change.value)]), () =>
      finishWrite({ write, change }, context, {
        resource,
        restoreAt: inner === undefined ? [] : [resource.name],
        respondsWithResource: true,
        rightsOn(replay) {
          const lists = grant.mayRead(resource, change.value) ? [] : [NO_PROPERTIES];
          return withPropertyLists(grant.rightsOn(replay, resource), undefined, lists);
        },
      }),
    ),
  );
}
