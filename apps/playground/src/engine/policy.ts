import { lint } from '@bylaw/analysis';
import { createEnforcer, PolicyError, type CustomCheck, type Enforcer } from '@bylaw/core';
import type { Resource } from '@bylaw/core';
import { BUILT_IN_KINDS } from '@bylaw/core/internal';
import { POLICY_KINDS, type Draft } from '../workspace/workspace.js';
import { problemOf, reading, type Reading } from './problems.js';
import { memoize } from './memoize.js';
import type { Problem } from './types.js';

type PolicyInput = Pick<Draft, 'settings'> & { readonly texts: Partial<Draft['texts']> };

/** The page shows the warnings, so the console need not. */
const SILENT = { warn: (): void => {}, error: (): void => {} };

const load = memoize(({ texts, settings }: PolicyInput) =>
  reading(() =>
    createEnforcer<string>({
      ...texts,
      compat: settings.oslo ? 'oslo' : undefined,
      protectionFormat: settings.protectionsNameRules ? 'policies' : 'roles',
      enforceNewDefaults: settings.enforceNewDefaults,
      enforceScope: settings.enforceScope,
      checks: stubChecks(settings.checkKinds),
      logger: SILENT,
    }),
  ),
);

/** By the policy, the latest findings and the resources that they took into account. */
const linted = new WeakMap<Enforcer<string>, { resources: unknown; findings: Problem[] }>();

export function loadPolicy({ texts, settings }: Draft): Reading<Enforcer<string>> {
  const used = POLICY_KINDS.filter((kind) => texts[kind].trim() !== '');
  return load({ texts: Object.fromEntries(used.map((kind) => [kind, texts[kind]])), settings });
}

export function findingsOf(
  enforcer: Enforcer<string>,
  resources: readonly Resource[] | undefined,
): readonly Problem[] {
  const known = linted.get(enforcer);
  if (known && known.resources === resources) return known.findings;
  const findings = lint(enforcer, { resources }).map(problemOf);
  linted.set(enforcer, { resources, findings });
  return findings;
}

function stubChecks(typed: string): Record<string, CustomCheck> {
  const kinds = typed.split(/[\s,]+/).filter((kind) => kind !== '');
  const wrong = kinds.find((kind) => BUILT_IN_KINDS.includes(kind) || /[:()]/.test(kind));
  if (wrong === undefined) return Object.fromEntries(kinds.map((kind) => [kind, unanswered]));
  const place = { severity: 'error', file: '<settings>', line: 1, column: 1 } as const;
  const message = `"${wrong}" cannot be a kind of custom check`;
  const hint = 'Give the word before the colon, and none that is built in.';
  throw new PolicyError([{ ...place, code: 'invalid-value', message, hint }]);
}

/** Core puts off an `async` check, as it does a remote one, and nothing here waits for either. */
async function unanswered(): Promise<boolean> {
  return Promise.reject(new Error('The playground does not have the code of this check.'));
}
