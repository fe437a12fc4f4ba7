import { defineResource, RequestError, type Grant } from '@bylaw/core';
import { Caller, CRUD, normalizePath } from '@bylaw/core/internal';
import type { JsonObject, Witness } from '../solver/types.js';
import type { World } from '../solver/world.js';
import { encodePath, placeOf } from './paths.js';
import type { DiffSide } from './sides.js';
import { ABOUT_PROPERTY, HAS_NEXT, LACKS_RELATED, REQUEST } from './statement-formulas.js';

/** The request of a world: on a resource, for its response, or for one of its relations. */
export function requestOf(world: World, about: 'resource' | 'response' | 'relation'): Witness {
  const { credentials, target } = world;
  const open = (cell: keyof typeof REQUEST, names: string[]): string =>
    world.pick(REQUEST[cell], names);
  const action = open('action', ['read', ...CRUD, 'other']);
  const { path, collection } = placeOf(world.textOf(REQUEST.path) ?? '/');
  const request = {
    action,
    path: encodePath(path),
    ...(collection !== undefined && !CRUD.includes(action) && { collection }),
  };
  if (about === 'relation') {
    const related = world.has(LACKS_RELATED) ? null : below(target, 'related');
    const relation = open('relation', ['other_id']);
    return { credentials, target: below(target, 'source'), ...request, relation, related };
  }
  const property = world.has(ABOUT_PROPERTY) && {
    property: open('property', ['other']),
    ...(about === 'response' && { response: true as const }),
  };
  if (action !== 'update' || !world.has(HAS_NEXT)) {
    return { credentials, target, ...request, ...property };
  }
  const [stored, result] = [below(target, 'stored'), below(target, 'next')];
  // An update keeps what it leaves out, so it has to clear what the result lacks.
  const cleared = Object.fromEntries(Object.keys(stored).map((name) => [name, null]));
  const changed = Object.entries({ ...cleared, ...result }).filter(
    ([name, value]) => JSON.stringify(value) !== JSON.stringify(stored[name]),
  );
  const next = Object.fromEntries(changed);
  return { credentials, target: stored, ...request, next, ...property };
}

/** Whether a policy allows what a witness asks, or `undefined` if it is no request at all. */
export function decideRequest(side: DiffSide, witness: Witness): boolean | undefined {
  const { target, next, property, relation, related } = witness;
  let grant: Grant | undefined;
  try {
    grant = grantOf(side, witness);
  } catch (error) {
    if (error instanceof RequestError) return undefined;
    throw error;
  }
  if (!grant) return false;
  if (relation !== undefined) return grant.allowsAttach(relation, target ?? {}, related);
  if (!grant.allows(target, next)) return false;
  if (property === undefined) return true;
  if (witness.response) {
    const resource = defineResource({ name: 'resource', core: [property] });
    return Object.hasOwn(grant.read({ [property]: 1 }, resource), property);
  }
  return opens(side, witness, property);
}

function grantOf({ policy }: DiffSide, witness: Witness): Grant | undefined {
  return new Caller(policy, witness.credentials).grantFor(questionIn(witness));
}

function questionIn({
  action = '',
  path = '',
  collection,
}: Witness): Parameters<Caller['grantFor']>[0] {
  return { action, path: normalizePath(path).text, collection };
}

function opens({ policy }: DiffSide, witness: Witness, property: string): boolean {
  const { principal } = new Caller(policy, witness.credentials);
  const question = questionIn(witness);
  const list = principal && policy.statements.deciding(principal, question)?.properties;
  return !list || list.names.has(property) === (list.kind === 'only');
}

/** The properties of one of the two objects that a condition is asked about. */
function below(target: JsonObject, side: string): JsonObject {
  const entries = Object.entries(target).filter(([name]) => name.startsWith(`${side}.`));
  return Object.fromEntries(entries.map(([name, value]) => [name.slice(side.length + 1), value]));
}
