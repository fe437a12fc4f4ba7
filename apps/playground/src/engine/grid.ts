import { matrix } from '@bylaw/analysis';
import type { Credentials, Enforcer } from '@bylaw/core';
import { conditionFor, evaluateSync, Evaluation, policyOf, TRUE } from '@bylaw/core/internal';
import { explain } from './explain.js';
import { attempt } from './failure.js';
import { nextFor, type Asked } from './rows.js';
import { factsOf, type Facts, type Scene } from './scene.js';
import type { Grid, Standing } from './types.js';

export function gridOf(
  scene: Scene,
  rows: readonly Asked[],
  anyTarget: boolean,
  baseline: Enforcer<string> | undefined,
): Grid {
  const { enforcer, personas, specimen } = scene;
  const columns = Array.from(personas.values(), (credentials) => ({
    credentials,
    facts: factsOf(scene, credentials, anyTarget),
  }));
  const cellsUnder = (policy: Enforcer<string>, asked: Asked): Standing[] =>
    columns.map(({ credentials, facts }) => standingOf(policy, asked, credentials, facts));
  return {
    personas: [...personas.keys()],
    hasTarget: specimen !== undefined,
    rows: rows.map((asked) => ({
      name: asked.name,
      message: asked.kind === 'rule' ? policyOf(enforcer).messageFor(asked.name) : undefined,
      cells: cellsUnder(enforcer, asked),
      before: baseline && cellsUnder(baseline, asked),
    })),
  };
}

export function standingOf(
  enforcer: Enforcer<string>,
  asked: Asked,
  credentials: Credentials,
  facts: Facts,
): Standing {
  const { target, context } = facts;
  if (target) return standingOn(target, enforcer, asked, credentials, facts);
  if (asked.kind !== 'property') {
    const options = { personas: { credentials }, actions: [asked.name], context };
    return matrix(enforcer, options).rows[0]?.cells[0] ?? 'denied';
  }
  const { result } = explain(enforcer, asked, credentials, facts);
  return result === 'unknown' ? 'depends' : result === 'pass' ? 'allowed' : 'denied';
}

function standingOn(
  target: object,
  enforcer: Enforcer<string>,
  asked: Asked,
  credentials: Credentials,
  facts: Facts,
): Standing {
  const { context } = facts;
  const access = enforcer.for(credentials, { context });
  const next = nextFor(asked, facts.next);
  // These throw if the answer hangs on a remote or custom check, and deny for a faulty value.
  const may = attempt(() => {
    switch (asked.kind) {
      case 'rule': {
        // `can` would generate code for a busy rule, which the content security policy refuses.
        const evaluation = new Evaluation(asked.name, credentials, target, facts);
        return evaluateSync(conditionFor(policyOf(enforcer), asked.name), evaluation) === TRUE;
      }
      case 'request':
        return access.grant(asked.action, asked.path)?.allows(target, next) ?? false;
      case 'property':
        return access.canProperty(asked.operation, asked.property, target);
    }
  });
  return may === true ? 'allowed' : may === false ? 'denied' : 'unknown';
}
