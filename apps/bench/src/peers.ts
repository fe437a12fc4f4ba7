import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { setFlagsFromString } from 'node:v8';
import { AbilityBuilder, createMongoAbility, type MongoAbility } from '@casl/ability';
import { preparsePolicySet, statefulIsAuthorized } from '@cedar-policy/cedar-wasm/nodejs';
import type * as Casbin from 'casbin';
import type { Caller, Subject } from './requests.js';

type Decide = (caller: Caller, target: Subject) => boolean;

/** CASL is told the type outright, which is its quickest way to find it. */
export const CASL_OPTIONS = { detectSubjectType: (): string => 'Subject' };

export function abilityOf(caller: Caller): MongoAbility {
  const { can, build } = new AbilityBuilder<MongoAbility>(createMongoAbility);
  if (caller.roles.includes('admin')) can('delete', 'Subject');
  else can('delete', 'Subject', { protected: false, owner: caller.project_id });
  return build(CASL_OPTIONS);
}

export async function casbin(): Promise<Decide> {
  // Its CommonJS build is the faster of its two.
  const { newEnforcer, newModelFromString } = createRequire(import.meta.url)(
    'casbin',
  ) as typeof Casbin;
  const model = newModelFromString(`
    [request_definition]
    r = sub, obj, act
    [policy_definition]
    p = act
    [policy_effect]
    e = some(where (p.eft == allow))
    [matchers]
    m = r.act == p.act && (isAdmin(r.sub.roles) || (r.obj.protected == false && r.sub.project_id == r.obj.owner))`);
  const enforcer = await newEnforcer(model);
  await enforcer.addFunction('isAdmin', (roles: string[]) => roles.includes('admin'));
  await enforcer.addPolicy('delete');
  return (caller, target) => enforcer.enforceSync(caller, target, 'delete');
}

export function cedar(): Decide {
  // Node 20 crashes when it deoptimises a function with one of Cedar's calls inlined in it.
  setFlagsFromString('--no-turbo-inline-js-wasm-calls');
  const staticPolicies = `permit (principal, action, resource) when {
    principal.roles.contains("admin") || (!resource.protected && principal.project_id == resource.owner)
  };`;
  assert.equal(preparsePolicySet('bench', { staticPolicies }).type, 'success');
  return (caller, target) => {
    const [principal, resource] = [
      { type: 'User', id: caller.user_id },
      { type: 'Subject', id: target.id },
    ];
    const answer = statefulIsAuthorized({
      principal,
      resource,
      action: { type: 'Action', id: 'delete' },
      context: {},
      preparsedPolicySetId: 'bench',
      entities: [
        { uid: principal, attrs: { ...caller }, parents: [] },
        { uid: resource, attrs: { ...target }, parents: [] },
      ],
    });
    return answer.type === 'success' && answer.response.decision === 'allow';
  };
}
