import type { Access, Credentials, Grant } from '@bylaw/core';
import type { Dialect } from '@bylaw/query';
import type { Data } from './data.js';
import { attempt } from './failure.js';
import { standingOf } from './grid.js';
import { queryOf } from './query.js';
import type { Asked } from './rows.js';
import { factsOf, type Scene } from './scene.js';
import { propertiesOf, type Property, type Specimen } from './specimen.js';
import type { SeenProperty, Sight, Sights } from './types.js';

/** The resource and the query for its list, as each persona gets them through one action. */
export function sightsOf(
  scene: Scene,
  rows: readonly Asked[],
  readAction: string,
  dialect: Dialect,
): Sights | undefined {
  const { enforcer, personas, specimen } = scene;
  if (!specimen) return undefined;
  const facts = factsOf(scene, false);
  const actions = rows.filter(({ kind }) => kind !== 'property');
  const asked = actions.find(({ name }) => name === readAction) ?? likelyRead(actions, specimen);

  const sightOf = ([persona, credentials]: [string, Credentials]): Sight => {
    const access = enforcer.for(credentials, { context: facts.context });
    const grant = asked?.kind === 'request' ? access.grant(asked.action, asked.path) : undefined;
    // With protections alone there is no action to pass.
    const standing = asked ? standingOf(enforcer, asked, credentials, facts) : 'allowed';
    const query = attempt(() => {
      if (!asked) throw new Error('There is no query without a rule or a statement.');
      const { resource } = specimen;
      const filter =
        asked.kind === 'rule' ? access.filter(asked.name, resource) : grant?.filter(resource);
      return queryOf(filter ?? { kind: 'none' }, specimen, dialect);
    });
    const properties = standing === 'denied' ? [] : attempt(() => see(access, grant, specimen));
    return { persona, standing, properties, query };
  };
  return {
    actions: actions.map(({ name }) => name),
    action: asked?.name ?? '',
    sights: Array.from(personas, sightOf),
  };
}

function likelyRead(actions: readonly Asked[], { resource }: Specimen): Asked | undefined {
  const reads = actions.filter(({ name }) =>
    /(?:^|[:_])(?:get|read|show|list)(?![a-z])/.test(name),
  );
  return reads.find(({ name }) => name.includes(resource.name)) ?? reads[0] ?? actions[0];
}

function see(access: Access<string>, grant: Grant | undefined, specimen: Specimen): SeenProperty[] {
  const { resource, stored, target } = specimen;
  const all = propertiesOf(resource, stored);
  // Reading throws if a protection hangs on a remote or custom check, so those are kept out of it.
  const open = all.filter(
    ({ name, isMeta }) =>
      isMeta && typeof attempt(() => access.canProperty('read', name, target)) !== 'boolean',
  );
  const rest = without(stored, open);
  const read = grant ? grant.read(rest, resource) : access.read(resource, rest);
  const shown = new Set(propertiesOf(resource, read).map(propertyLabel));
  return all.map((property) => {
    const name = propertyLabel(property);
    const fate = open.includes(property) ? 'unknown' : shown.has(name) ? 'shown' : 'stripped';
    return { name, value: JSON.stringify(property.value), fate };
  });
}

function propertyLabel({ name, under }: Property): string {
  return under === undefined ? name : `${under}.${name}`;
}

function without(stored: Data, properties: readonly Property[]): Data {
  const copy = structuredClone(stored);
  for (const { name, under } of properties) {
    Reflect.deleteProperty(under === undefined ? copy : (copy[under] as Data), name);
  }
  return copy;
}
