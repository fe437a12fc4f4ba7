import type { WriteOutcome } from '@bylaw/analysis/internal';
import { ForbiddenError, type Credentials } from '@bylaw/core';
import { policyOf } from '@bylaw/core/internal';
import { NO_ACTION } from '../workspace/workspace.js';
import { attempt } from './failure.js';
import { standingOf } from './grid.js';
import type { Asked } from './rows.js';
import type { Scene } from './scene.js';
import { tryWrite, type WriteAttempt } from './try-write.js';
import type { WriteResult, Writes } from './types.js';

const STATUSES = { refused: 403, invalid: 400, conflict: 409 } as const;
const CREATES = /(?:^|[:_])(?:create|add|sign_up)(?![a-z])/;
const CHANGES = /(?:^|[:_])(?:update|edit|modify|save)(?![a-z])/;

/** What the body of the request does for each persona, through one action. */
export function writesOf(
  { enforcer, personas, specimen, request }: Scene,
  rows: readonly Asked[],
  writeAction: string,
): Writes | undefined {
  const { context, write } = request;
  if (!specimen || !write) return undefined;
  const isCreate = write.mode === 'create';
  const actions = rows.filter((row) =>
    row.kind === 'request' ? row.action === (isCreate ? 'create' : 'update') : row.kind === 'rule',
  );
  const likely = actions.filter(({ name }) => (isCreate ? CREATES : CHANGES).test(name));
  const asked =
    writeAction === NO_ACTION
      ? undefined
      : (actions.find(({ name }) => name === writeAction) ??
        likely.find(({ name }) => name.includes(specimen.resource.name)) ??
        likely[0]);
  const under = asked?.kind === 'request' ? asked : undefined;
  const resultFor = (credentials: Credentials): WriteResult =>
    resultOf({ enforcer, credentials, specimen, context, write, under }, asked);
  return {
    mode: write.mode,
    actions: actions.map(({ name }) => name),
    action: asked?.name ?? NO_ACTION,
    writes: Array.from(personas, ([persona, credentials]) => ({
      persona,
      result: attempt(() => resultFor(credentials)),
    })),
  };
}

/** A remote or custom check is never asked, so the write is tried with either answer. */
function resultOf(write: WriteAttempt, asked: Asked | undefined): WriteResult {
  const [atBest, atWorst] = [true, false].map((assumed) => resultIf(assumed, write, asked));
  const isSettled = JSON.stringify(atBest) === JSON.stringify(atWorst);
  // If even the best case is refused, only the list of paths is in doubt.
  return atBest && (isSettled || atBest.standing === 'denied') ? atBest : { standing: 'unknown' };
}

function resultIf(assumed: boolean, write: WriteAttempt, asked: Asked | undefined): WriteResult {
  const { enforcer, credentials, context } = write;
  const { outcome, facts } = tryWrite(write, assumed);
  if (asked?.kind === 'rule') {
    const standing = standingOf(enforcer, asked, credentials, { ...facts, context });
    if (standing === 'denied' || (standing === 'unknown' && !assumed)) {
      const action = asked.name;
      const told = policyOf(enforcer).messageFor(action);
      const { message } = new ForbiddenError({ action, message: told });
      return { standing: 'denied', status: 403, message, action, paths: [] };
    }
  }
  return shown(outcome, write);
}

function shown(outcome: WriteOutcome, { specimen, write }: WriteAttempt): WriteResult {
  if (outcome.kind !== 'allowed') {
    const { paths = [], action } = outcome.kind === 'refused' ? outcome : {};
    const { kind, message } = outcome;
    return { standing: 'denied', status: STATUSES[kind], message, action, paths };
  }
  const { data } = outcome.change;
  return {
    standing: 'allowed',
    stored: Object.entries(data).map(([name, value]) => ({ name, value: JSON.stringify(value) })),
    ignored: Object.keys(write.body).filter((name) =>
      Object.hasOwn(specimen.resource.relations, name),
    ),
  };
}
