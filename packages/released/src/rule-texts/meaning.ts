import { createRequire } from 'node:module';
import { join } from 'node:path';
import type * as core from '@bylaw/core';
import type * as internal from '@bylaw/core/internal';
import { CUSTOM_CHECKS, type Drawn } from './draw.js';

/** What a build makes of a policy's rule `a`, or `undefined` if it does not load the policy. */
export type Reader = (drawn: Drawn) => string | undefined;

/** The fields of a lowered rule that every release has. If one is renamed, map it back here. */
const FIELDS = [
  ...['kind', 'text', 'name', 'value', 'condition', 'conditions', 'onFault', 'nullMatches'],
  ...['oneOf', 'credential', 'names', 'path', 'role', 'template', 'parts', 'format', 'flaw'],
];

const PLAIN = {
  callers: [
    { roles: [] },
    { roles: ['a'], id: 'a', tenant: 'a', some: 'a', in: 7, now: true, target: 'a' },
    { roles: ['b', '7'], id: 7, on: 'b', like: null, context: true },
  ],
  targets: [
    {},
    { id: 'a', n: 7, 'a.b': 'a:b', 'a:b': 'a b', 'target.id': true },
    { id: 7, n: 7, 'a.b': 'a', 'a:b': null, 'target.id': 'b' },
  ],
};
/**
 * A check that meets a list, an object, or `role` without `roles` was false in the first release, and
 * is unknown now. That was meant, and only `not` can tell, so a rule that has one is not asked these.
 */
const NESTED = {
  callers: [
    { roles: ['a'], id: 'a', target: { id: 7, user: { id: 'a' } }, context: { mfa: true } },
    { role: 'a', id: ['a', 7], user: { id: 'b' }, caller: { id: 'a' }, next: { id: 'b' } },
  ],
  targets: [{ id: ['a'], n: 7, a: { b: 'a' }, target: { id: 7 } }],
};

const checks = Object.fromEntries(
  CUSTOM_CHECKS.map((name): [string, core.CustomCheck] => [name, (value) => value === 'a']),
);
const logger = { warn(): void {}, error(): void {} };

/** The meaning of a rule is its lowered form, and its answers to some requests. */
export function readerOf(root: string): Reader {
  const load = createRequire(join(root, 'packages/core/package.json'));
  const { createEnforcer, PolicyError } = load('@bylaw/core') as typeof core;
  const { policyOf } = load('@bylaw/core/internal') as typeof internal;
  return ({ rules, compat, hasCustomChecks }) => {
    const options = { rules, compat, logger, ...(hasCustomChecks && { checks }) };
    let enforcer: core.Enforcer;
    try {
      enforcer = createEnforcer(options as core.EnforcerOptions);
    } catch (error) {
      if (error instanceof PolicyError) return undefined;
      throw error;
    }
    const lowered = JSON.stringify(policyOf(enforcer).rules.get('a'), FIELDS);
    const requests = lowered.includes('"kind":"not"') ? [PLAIN] : [PLAIN, NESTED];
    const answers = requests.flatMap(({ callers, targets }) =>
      callers.flatMap((caller) => targets.map((one) => Number(enforcer.can('a', caller, one)))),
    );
    return `${answers.join('')} ${lowered}`;
  };
}
