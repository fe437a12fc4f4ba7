import { createEnforcer } from '@bylaw/core';
import type { Suite } from '../harness.js';
import { counting } from '../loop.js';
import { abilityOf, casbin, cedar } from '../peers.js';
import { judge, race } from '../race.js';
import {
  at,
  byHand,
  callerOf,
  callers,
  RULE,
  targetOf,
  targets,
  verify,
  type Caller,
  type Subject,
} from '../requests.js';

const caller = (n: number): Caller => at(callers, callerOf(n));
const target = (n: number): Subject => at(targets, targetOf(n));

/** New objects, as each request has, without the cost of parsing them. */
function fresh(n: number): Caller {
  const { user_id, project_id, roles } = caller(n);
  return { user_id, project_id, roles: roles.slice() };
}

export const run: Suite = async (settings) => {
  const enforcer = createEnforcer({ rules: { delete_subject: RULE } });
  const accesses = callers.map((one) => enforcer.for(one));
  const abilities = callers.map(abilityOf);
  const [viaCasbin, viaCedar] = [await casbin(), cedar()];
  const ways: Record<string, (n: number) => boolean> = {
    'A hand-written function': (n) => byHand(caller(n), target(n)),
    'Bylaw, enforcer.can': (n) => enforcer.can('delete_subject', caller(n), target(n)),
    'Bylaw, access.can': (n) => at(accesses, callerOf(n)).can('delete_subject', target(n)),
    'Bylaw, enforcer.for and can': (n) => enforcer.for(fresh(n)).can('delete_subject', target(n)),
    'CASL, the ability cached': (n) => at(abilities, callerOf(n)).can('delete', target(n)),
    'CASL, built per request': (n) => abilityOf(fresh(n)).can('delete', target(n)),
    'casbin, enforceSync': (n) => viaCasbin(caller(n), target(n)),
    'cedar-wasm, preparsed': (n) => viaCedar(caller(n), target(n)),
  };
  const entries = Object.entries(ways);
  for (const [name, decide] of entries)
    verify(name, decide, settings.smoke ? 200 : name.startsWith('cedar') ? 4096 : undefined);

  const times = race(
    entries.map(([name, decide]) => counting(name, decide)),
    settings,
  );
  const [, plain = NaN, known = NaN, anew = NaN, cached = NaN, built = NaN, ofCasbin = NaN] = times;
  console.log(`  enforcer.can, times faster than casbin: ${(ofCasbin / plain).toFixed(0)}`);
  return [
    judge('enforcer.can, times faster than cached CASL', cached / plain, { least: 4 }),
    judge('access.can, times faster than cached CASL', cached / known, { least: 8 }),
    judge('for and can, times faster than CASL per request', built / anew, { least: 10 }),
  ].every(Boolean);
};
