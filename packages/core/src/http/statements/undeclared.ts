import { isObject } from '../../condition/lookup.js';
import type { StatementGrant } from '../../enforcer/grant.js';
import { UNDEFINED_RESOURCE } from '../../statements/phase.js';
import type { Limits } from '../../errors/limits.js';
import { bodyFields } from '../../resources/body.js';
import { isRecord, jsonOf, put, shownFields, type Fields } from '../../resources/fields.js';
import type { Steps } from '../steps.js';
import { checkRelations, type Passage } from './attach.js';
import { unwrap } from './write.js';

// On a path that the app has not declared, the shape of a body has to be guessed. A key that is
// named after the path is taken for an envelope, and a blacklist applies at every depth.

function isEnvelope(key: string, value: unknown, path: string): boolean {
  const plurals = [key, `${key}s`, `${key}es`, key.replace(/y$/, 'ies')].map((one) =>
    one.toLowerCase(),
  );
  return (
    isObject(value) &&
    path
      .toLowerCase()
      .split('/')
      .slice(-2)
      .some((segment) => plurals.includes(segment))
  );
}

/** Checks the names that a body writes. With nothing stored to compare with, each counts as new. */
export function* checkUndeclared<Request>(
  passage: Passage<Request>,
  body: unknown,
  limits: Limits,
): Steps<void> {
  const { grant, endpoint } = passage;
  const entries = Object.entries(bodyFields(UNDEFINED_RESOURCE, body ?? {}, limits));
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
  yield* checkRelations(passage, sources as object[]);
}

export function cutUndeclared(
  value: unknown,
  grant: StatementGrant,
  path: string,
  depthLeft: number,
  isTop = true,
): unknown {
  if (depthLeft < 0) throw new Error('The response is nested too deep to be filtered.');
  const json = jsonOf(value);
  const cut = (inner: unknown): unknown => cutUndeclared(inner, grant, path, depthLeft - 1, false);
  if (Array.isArray(json)) return json.map(cut);
  const fields = shownFields(value);
  if (!fields) return value;
  const copy: Fields = grant.read(fields);
  if (!grant.hasWhitelist(fields)) {
    for (const [name, inner] of Object.entries(copy)) put(copy, name, cut(inner));
  } else if (isTop && fields.id === undefined) {
    for (const [name, inner] of Object.entries(fields))
      if (isEnvelope(name, inner, path)) put(copy, name, cut(inner));
  }
  return copy;
}
