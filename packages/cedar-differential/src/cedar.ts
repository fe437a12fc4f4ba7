import { setFlagsFromString } from 'node:v8';
import {
  preparsePolicySet,
  statefulIsAuthorized,
  type CedarValueJson,
} from '@cedar-policy/cedar-wasm/nodejs';
import type { Value } from './values.js';

export type Request = Readonly<Record<'caller' | 'target' | 'next' | 'context', Value>>;

// Node 20 crashes when it deoptimises a function with one of Cedar's calls inlined in it.
setFlagsFromString('--no-turbo-inline-js-wasm-calls');

const POLICY_SET = 'differential';

/**
 * Makes each condition a policy that permits, in place of any earlier ones. The function that it
 * returns gives the names of those that permit a request.
 */
export function loadIntoCedar(
  conditions: ReadonlyMap<string, string>,
): (request: Request) => ReadonlySet<string> {
  const staticPolicies: Record<string, string> = {};
  for (const [name, condition] of conditions)
    staticPolicies[name] = `permit (principal, action, resource) when { ${condition} };`;
  const parsed = preparsePolicySet(POLICY_SET, { staticPolicies });
  if (parsed.type !== 'success') throw failure(parsed.errors);

  const fieldsOf = ({ cedar }: Value): Record<string, CedarValueJson> =>
    cedar as Record<string, CedarValueJson>;
  const [principal, resource] = [
    { type: 'Caller', id: '1' },
    { type: 'Target', id: '1' },
  ];
  return ({ caller, target, next, context }) => {
    const answer = statefulIsAuthorized({
      principal,
      resource,
      action: { type: 'Action', id: 'ask' },
      context: { ...fieldsOf(context), next: next.cedar },
      preparsedPolicySetId: POLICY_SET,
      entities: [
        { uid: principal, attrs: fieldsOf(caller), parents: [] },
        { uid: resource, attrs: fieldsOf(target), parents: [] },
      ],
    });
    if (answer.type !== 'success') throw failure(answer.errors);
    const { reason, errors } = answer.response.diagnostics;
    // Cedar skips a policy that fails, which would pass for a denial.
    if (errors.length > 0) throw failure(errors);
    return new Set(reason);
  };
}

function failure(errors: readonly object[]): Error {
  return new Error(`Cedar could not answer: ${JSON.stringify(errors[0])}`);
}
