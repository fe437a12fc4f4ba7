import { seenParts, WatchedCaller, type SeenPart } from '@bylaw/analysis/internal';
import type { Credentials } from '@bylaw/core';
import { policyOf } from '@bylaw/core/internal';
import type { Dialect } from '@bylaw/query';
import { attempt } from './failure.js';
import { standingOf } from './grid.js';
import { queryOf } from './query.js';
import type { Asked } from './rows.js';
import { factsOf, type Scene } from './scene.js';
import { linesOf } from './seen-lines.js';
import type { Specimen } from './specimen.js';
import type { Sight, Sights } from './types.js';

/** The resource and the query for its list, as each persona gets them through one action. */
export function sightsOf(
  scene: Scene,
  rows: readonly Asked[],
  readAction: string,
  dialect: Dialect,
): Sights | undefined {
  const { enforcer, personas, specimen } = scene;
  if (!specimen) return undefined;
  const actions = rows.filter(({ kind }) => kind !== 'property');
  const asked = actions.find(({ name }) => name === readAction) ?? likelyRead(actions, specimen);

  const sightOf = ([persona, credentials]: [string, Credentials]): Sight => {
    const facts = factsOf(scene, credentials, false);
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
    // A remote or custom check is never asked, so the resource is read with either answer.
    const see = (assumed: boolean): SeenPart[] =>
      seenBy(
        new WatchedCaller(policyOf(enforcer), credentials, facts.context, assumed),
        asked,
        specimen,
      );
    const properties = standing === 'denied' ? [] : attempt(() => linesOf(see(true), see(false)));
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

function seenBy(caller: WatchedCaller, asked: Asked | undefined, specimen: Specimen): SeenPart[] {
  const { resource, stored } = specimen;
  const grant = asked?.kind === 'request' ? caller.grant(asked.action, asked.path) : undefined;
  const read = grant ? grant.read(stored, resource) : caller.read(resource, stored);
  return seenParts(resource, stored, read, caller);
}
