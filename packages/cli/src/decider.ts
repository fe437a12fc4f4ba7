import { CRUD, policyOf, ruleAboutObject } from '@bylaw/core/internal';
import { byProtections } from './deciders/protections.js';
import { byResources } from './deciders/resources.js';
import { byRules } from './deciders/rules.js';
import type { Decider } from './deciders/types.js';
import { Failure } from './failure.js';
import { contextOf } from './input/context.js';
import { optionalObject } from './input/data.js';
import { loadPolicy } from './input/policy.js';
import { credentialsOf, type QuestionFlags } from './input/question.js';
import { loadResources, resourceNamed } from './input/resources.js';

/** @param actions Those that the command line names. */
export async function deciderFor(
  actions: readonly string[],
  paths: readonly string[],
  flags: QuestionFlags,
): Promise<Decider> {
  const { property, path, enforcer_config, config = [] } = flags;
  const needy = (['resource', 'body'] as const).find((name) => flags[name] !== undefined);
  if (needy && !flags.resources) throw new Failure(`--${needy} needs --resources MODULE.`);
  if (flags.mode && flags.body === undefined) throw new Failure('--mode needs --body.');
  if (property !== undefined && flags.next !== undefined && !flags.resources)
    throw new Failure('--property cannot be used with --next, since a protection never sees one.');
  const enforcer = await loadPolicy(paths, {
    ...flags,
    config: config.concat(enforcer_config ?? []),
  });
  const credentials = await credentialsOf(flags);
  const target = await optionalObject('--target', flags.target);
  const next = await optionalObject('--next', flags.next);
  const request = {
    credentials,
    target,
    next,
    isNew: flags.isNew,
    context: await contextOf(flags),
  };
  const resources = await loadResources(flags);
  const chosen =
    flags.resource === undefined ? undefined : resourceNamed(resources, flags.resource);
  if (path === undefined) {
    if (resources.length > 0)
      return byResources({ enforcer, resources, chosen, request }, actions, flags);
    return property === undefined
      ? byRules(enforcer, request)
      : byProtections(enforcer, property, request);
  }

  const resource = chosen ?? ruleAboutObject(policyOf(enforcer), resources, path, target).resource;
  const [stored, sent] = [target, next].map((one) => (one && resource?.target(one)) ?? one);
  const access = enforcer.for(credentials, { context: request.context });
  return {
    actions: CRUD,
    allows: (action) => access.grant(action, path)?.allows(stored, sent) ?? false,
    explain: (action) => access.explainGrant(action, path, stored, sent),
  };
}
