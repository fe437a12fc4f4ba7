import { drop, isRecord, jsonOf, put, shownFields } from '../../base/fields.js';
import { isObject } from '../../base/lookup.js';
import { after, type MaybePromise } from '../../base/wait.js';
import { isIdentified, type StatementGrant } from '../../enforcer/grant.js';
import { arrayOrSetItems } from '../../redact/containers.js';
import type { Scope } from '../../redact/scope.js';
import { bodyFields } from '../../resources/body.js';
import { readableAtTop } from '../../resources/read.js';
import { UNDEFINED_RESOURCE } from '../../statements/phase.js';
import type { Question } from '../../statements/statements.js';
import { unwrap } from '../body/wrapper.js';
import { checkRelations } from './attach.js';
import type { StatementContext } from './context.js';

// On a path that the app has not declared, the shape of a body has to be guessed. A key that is
// named after the path is taken for an envelope, and a blacklist applies at every depth.

function isEnvelope(key: string, value: unknown, path: string): boolean {
  const plurals = [key, `${key}s`, `${key}es`, key.replace(/y$/, 'ies')];
  const lastSegments = path.toLowerCase().split('/').slice(-2);
  return isObject(value) && plurals.some((one) => lastSegments.includes(one.toLowerCase()));
}

/** Checks the names that a body writes. With nothing stored to compare with, each counts as new. */
export function checkUndeclared<Request>(
  context: StatementContext<Request>,
  body: unknown,
): MaybePromise<undefined> {
  const { grant, endpoint, caller } = context;
  const entries = Object.entries(bodyFields(UNDEFINED_RESOURCE, body ?? {}, caller.policy.limits));
  const wrapped = entries
    .filter(([key, inner]) => isEnvelope(key, inner, endpoint.question.path))
    .flatMap(([, inner]) => inner);
  const guessed = entries.length === 1 && wrapped.length > 0 ? wrapped : [body ?? {}];
  const { collection } = endpoint;
  const items = collection ? [unwrap(body, collection.resource.name) ?? body ?? {}] : guessed;
  const check = (value: unknown, isItem: boolean): void => {
    if (isItem || isRecord(value)) grant.check({ mode: 'create', body: value }, UNDEFINED_RESOURCE);
    if (!isObject(value) || grant.hasWhitelist()) return;
    for (const one of Object.values(value)) check(one, false);
  };
  for (const item of items) check(item, true);
  // With other keys beside it, the app may still take an envelope for one.
  const sources = collection ? items : [...new Set([...items, ...wrapped])];
  return after(checkRelations(context, sources as object[]), () => undefined);
}

/** Redacts a response by the property lists, and the answer to a write by the read conditions too. */
export function undeclaredScope(grant: StatementGrant, { action, path }: Question): Scope {
  const isAboutStored = action === 'update' || action === 'delete';
  const scopeAt = (place: 'top' | 'envelope' | 'resource'): Scope => ({
    enter(source, shown) {
      const isStored = place !== 'resource' && isIdentified(source);
      const isAsked = isStored || (place !== 'resource' && isAboutStored);
      const isClosed = isAsked && grant.mayRead(UNDEFINED_RESOURCE, source) === false;
      const hasWhitelist = grant.hasWhitelist(shown);
      const isWrapped = (name: string, inner: unknown): boolean =>
        hasWhitelist && place === 'top' && shown.id === undefined && isEnvelope(name, inner, path);
      return {
        keep(fields) {
          const rights = grant.rightsOn()(UNDEFINED_RESOURCE, shown);
          const copy = readableAtTop(UNDEFINED_RESOURCE, fields, rights);
          for (const [name, inner] of Object.entries(fields)) {
            if (isWrapped(name, inner)) put(copy, name, inner);
            // An object without an id may be an envelope, so the objects in it are checked one by one.
            if (isClosed && (isStored || !holdsOnlyObjects(inner))) drop(copy, name);
          }
          return copy;
        },
        inside(name, inner) {
          if (isClosed || isWrapped(name, inner)) return inEnvelope;
          if (hasWhitelist) return undefined;
          return isStored || place === 'resource' ? inResource : inEnvelope;
        },
      };
    },
  });
  const [inEnvelope, inResource] = [scopeAt('envelope'), scopeAt('resource')];
  return scopeAt('top');
}

function holdsOnlyObjects(value: unknown): boolean {
  const json = jsonOf(value);
  return (arrayOrSetItems(json) ?? [json]).every((one) => shownFields(one) !== undefined);
}
