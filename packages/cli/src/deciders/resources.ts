import type { Enforcer, Resource } from '@bylaw/core';
import {
  conditionOfAction,
  explanationOf,
  guardedQuestionsOf,
  kindsOf,
  policyOf,
  PROPERTY_USES,
  questionLabelled,
  ruleAboutObject,
  targetsOf,
  type PropertyUse,
} from '@bylaw/core/internal';
import { Failure } from '../failure.js';
import { isData, readData } from '../input/data.js';
import type { QuestionFlags } from '../input/question.js';
import { printNoteOnce, safe } from '../output/terminal.js';
import { byPropertyRules } from './properties.js';
import { byProtections } from './protections.js';
import { byRules, noteIfUnknown } from './rules.js';
import type { Decider, Request } from './types.js';
import { decideWrite } from './write.js';

/** A request whose `target` and `next` are stored objects. */
interface ResourceRequest {
  readonly enforcer: Enforcer<string>;
  readonly resources: readonly Resource[];
  /** The resource of the target, if the command line says. */
  readonly chosen: Resource | undefined;
  readonly request: Request;
}

/** A decider, and what it calls the action. */
type Asked = readonly [decider: Decider, action: string];

/** The operations of a property's rules, by their names and those that protections have for them. */
const USES = new Map<string, PropertyUse>([
  ['read', 'read'],
  ['create', 'create'],
  ['write', 'write'],
  ['update', 'write'],
  ['delete', 'write'],
]);

/** Decides actions about a stored object, the reading and writing of its properties, and a body. */
export async function byResources(
  given: ResourceRequest,
  actions: readonly string[],
  { property, body, mode }: QuestionFlags,
): Promise<Decider> {
  if (property !== undefined) {
    const { owner, path } = propertyNamed(given, property);
    return dispatching(PROPERTY_USES, (operation) => askProperty(given, owner, operation, path));
  }
  if (body === undefined) return dispatching(everything(given), (action) => ask(given, action));

  const { enforcer } = given;
  const sent = await readData('--body', body);
  const chosen = resourceOf(given, actions[0] ?? '', given.request.target ?? {});
  if (!chosen) throw new Failure('Say which resource the body is for, with --resource NAME.');
  const { write, request } = await decideWrite(enforcer, chosen, given.request, sent, mode);
  return { ...dispatching([], (action) => ask({ ...given, chosen, request }, action)), write };
}

function dispatching(actions: readonly string[], find: (action: string) => Asked): Decider {
  const known = new Map<string, Asked>();
  const to =
    <Result>(call: (...asked: Asked) => Result) =>
    (action: string): Result => {
      const asked = known.get(action) ?? find(action);
      known.set(action, asked);
      return call(...asked);
    };
  return {
    actions,
    allows: to((decider, action) => decider.allows(action)),
    explain: to((decider, action) => decider.explain(action)),
    messageFor: to((decider, action) => decider.messageFor?.(action)),
  };
}

/** Each property of the chosen resource and of the target, or else each rule and guarded property. */
function everything({ enforcer, resources, chosen, request }: ResourceRequest): string[] {
  if (!chosen) {
    const guarded = resources.flatMap(guardedQuestionsOf).map(({ label }) => label);
    return [...policyOf(enforcer).rules.keys(), ...guarded];
  }
  const { name, core, meta, properties } = chosen;
  const kindOf = kindsOf(chosen);
  const paths = core.flatMap((one) => [
    one,
    ...Object.keys(properties).filter((path) => path.startsWith(`${one}.`)),
  ]);
  const stored = Object.entries(request.target ?? {}).flatMap(([key, value]) => {
    if (key === meta) return isData(value) ? Object.keys(value) : [];
    return kindOf(key) === 'meta' || kindOf(key) === 'unlisted' ? key : [];
  });
  const names = [...new Set([...paths, ...stored])].filter((one) => one !== meta);
  const uses = request.isNew ? ['create'] : ['read', 'write'];
  return uses.flatMap((use) => names.map((path) => `${use} ${name}.${path}`));
}

function ask(given: ResourceRequest, action: string): Asked {
  const { enforcer, resources, chosen, request } = given;
  const policy = policyOf(enforcer);
  for (const owner of policy.rules.has(action) ? [] : resources) {
    const use = [...USES.keys()].find((one) => action.startsWith(`${one} ${owner.name}.`));
    if (use) return askProperty(given, owner, use, action.slice(`${use} ${owner.name}.`.length));
  }
  const question = questionLabelled(policy, resources, action);
  const condition = conditionOfAction(policy, resources, action);
  if (question || (!policy.rules.has(action) && condition !== policy.fallback)) {
    noteIfUnknown(enforcer, action, resources);
    return [question ? byPropertyRules(enforcer, question, request) : WITHOUT_RULE, action];
  }

  const { target: stored } = request;
  const resource = stored ? resourceOf(given, action, stored) : chosen;
  if (!resource) {
    if (stored) noteUnknownResource(action);
    return [byRules(enforcer, request), action];
  }
  noteIfAliased(resource, stored);
  const seen = targetsOf(resource, condition, { ...request, stored });
  return [byRules(enforcer, { ...request, ...seen }), action];
}

const WITHOUT_RULE: Decider = {
  actions: [],
  allows: () => false,
  explain: (action) =>
    explanationOf(action, { text: 'no rule has this name', result: 'fail', children: [] }),
};

function askProperty(
  { enforcer, resources, request }: ResourceRequest,
  owner: Resource,
  operation: string,
  path: string,
): Asked {
  const use = USES.get(operation);
  if (!use) {
    throw new Failure(`With --property the action is read, create or write, not "${operation}".`);
  }
  noteIfAliased(owner, request.target);
  const label = `${use} ${owner.name}.${path}`;
  const question = questionLabelled(policyOf(enforcer), [owner], label);
  if (question) {
    if (!Object.hasOwn(request.target ?? {}, path) || question.needs.length > 0)
      noteIfUnknown(enforcer, label, resources);
    return [byPropertyRules(enforcer, question, request), label];
  }
  const target = request.target && owner.target(request.target);
  const decider = byProtections(enforcer, path, { ...request, target });
  return [decider, operation === 'write' ? 'update' : operation];
}

function resourceOf(
  { enforcer, resources, chosen }: ResourceRequest,
  action: string,
  stored: object,
): Resource | undefined {
  return chosen ?? ruleAboutObject(policyOf(enforcer), resources, action, stored).resource;
}

function noteUnknownResource(action: string): void {
  const advice = 'Name it with --resource. Until then its aliases and relations do not apply.';
  printNoteOnce(safe(`note: it is not plain which resource "${action}" is about. ${advice}`));
}

/** The witness of an action has the names that its rule reads, and a stored object has no aliases. */
function noteIfAliased({ name, aliases }: Resource, stored: object = {}): void {
  for (const [alias, property] of Object.entries(aliases)) {
    if (!Object.hasOwn(stored, alias)) continue;
    const text = `note: "${alias}" in --target is ignored. A ${name} stores it as "${property}".`;
    printNoteOnce(safe(text));
  }
}

/** Reads `user.email`, or `email` where only one resource can be meant. */
function propertyNamed(
  { resources, chosen }: ResourceRequest,
  name: string,
): { owner: Resource; path: string } {
  const candidates = chosen ? [chosen] : resources;
  const [head = name] = name.split('.');
  const having = candidates.filter(({ core }) => core.includes(name) || core.includes(head));
  const named = candidates.find((one) => name.startsWith(`${one.name}.`));
  if (named && !(chosen && having.length > 0))
    return { owner: named, path: name.slice(named.name.length + 1) };
  const [owner, other] = candidates.length === 1 ? candidates : having;
  if (owner && !other) return { owner, path: name };
  const example = `${(owner ?? resources[0])?.name}.${name}`;
  throw new Failure(`Say which resource has the property, as in --property ${example}.`);
}
