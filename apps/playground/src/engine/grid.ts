import { matrix } from '@bylaw/analysis';
import type { Credentials, Enforcer, Target } from '@bylaw/core';
import { explain } from './explain.js';
import { attempt } from './failure.js';
import type { Asked } from './rows.js';
import type { Scene } from './scene.js';
import type { Grid, Standing } from './types.js';

export function gridOf(
  { enforcer, personas, specimen }: Scene,
  rows: readonly Asked[],
  anyTarget: boolean,
  baseline: Enforcer<string> | undefined,
): Grid {
  const target = anyTarget ? undefined : specimen?.target;
  const cellsUnder = (policy: Enforcer<string>, asked: Asked): Standing[] =>
    Array.from(personas.values(), (credentials) => standingOf(policy, asked, credentials, target));
  return {
    personas: [...personas.keys()],
    hasTarget: specimen !== undefined,
    rows: rows.map((asked) => ({
      name: asked.name,
      cells: cellsUnder(enforcer, asked),
      before: baseline && cellsUnder(baseline, asked),
    })),
  };
}

export function standingOf(
  enforcer: Enforcer<string>,
  asked: Asked,
  credentials: Credentials,
  target: Target | undefined,
): Standing {
  if (asked.kind !== 'property') {
    const { rows } = matrix(enforcer, { personas: { credentials }, actions: [asked.name], target });
    const cell = rows[0]?.cells[0] ?? 'denied';
    return cell === 'depends' && target ? 'unknown' : cell;
  }
  const { result } = explain(enforcer, asked, credentials, target);
  if (result !== 'unknown') return result === 'pass' ? 'allowed' : 'denied';
  if (!target) return 'depends';
  // It throws if the answer hangs on a remote or custom check, and denies for a faulty value.
  const may = attempt(() =>
    enforcer.for(credentials).canProperty(asked.operation, asked.property, target),
  );
  return may === false ? 'denied' : 'unknown';
}
