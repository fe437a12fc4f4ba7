import type { CustomCheck } from '@bylaw/core';
import { BUILT_IN_KINDS } from '@bylaw/core/internal';
import { Failure } from '../failure.js';
import type { SourceFlags } from './flags.js';
import { importExport } from './modules.js';

type Checks = Record<string, CustomCheck>;

/** The custom checks that the flags name. Without them, `plan:gold` would be read as a credential. */
export async function loadCustomChecks({ checks, checkKind = [] }: SourceFlags): Promise<Checks> {
  const coded =
    checks === undefined
      ? {}
      : (await importExport(checks, 'checks', 'an object of check functions', isChecks)).value;
  const all = { ...Object.fromEntries(checkKind.map((kind) => [kind, missingCheck])), ...coded };
  for (const kind of Object.keys(all)) {
    if (BUILT_IN_KINDS.includes(kind) || !/^[^\s:()]+$/.test(kind)) {
      throw new Failure(`"${kind}" cannot be a kind of custom check: it is built in, or no word.`);
    }
  }
  return all;
}

function isChecks(value: unknown): value is Checks {
  const members = typeof value === 'object' && value !== null ? Object.values(value) : [];
  return members.length > 0 && members.every((member) => typeof member === 'function');
}

// eslint-disable-next-line @typescript-eslint/require-await -- core asks an async check only if the answer hangs on it
async function missingCheck(): Promise<boolean> {
  throw new Error('its code is not at hand. Pass it with --checks.');
}
