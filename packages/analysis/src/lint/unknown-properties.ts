import type { Resource } from '@bylaw/core';
import {
  declaredNames,
  labelOf,
  lackedNames,
  nearest,
  ownChildrenOf,
  relationsOf,
  resourcesOfRule,
  wordsOf,
  type Condition,
  type LackedName,
  type Policy,
} from '@bylaw/core/internal';
import type { ReportFinding } from './findings.js';
import type { Service } from './names.js';
import { narrow, type Places } from './places.js';
import type { Severity } from './types.js';

/** An action with such a word may be asked about the object that holds the resource. */
const ON_CONTAINER = new Set(['create', 'add', 'new', 'list', 'index', 'search', 'count']);

interface Lack extends LackedName {
  readonly action: string;
  /** The resources of which none has the name. */
  readonly among: readonly Resource[];
  /** Whether nothing says that the action is about any of the resources. */
  readonly isGuess: boolean;
}

/** Reports the names that a rule reads, and that a closed resource does not have. */
export function lintUnknownProperties(
  policy: Policy,
  places: Places,
  service: Service,
  report: ReportFinding,
): void {
  if (service.resources.length === 0) return;
  const lacks = lacksIn(policy, service);
  const reported = new Set<string>();
  for (const lack of [
    ...lacks.filter((one) => !one.isGuess),
    ...lacks.filter((one) => one.isGuess),
  ]) {
    const { action, rule = action, name, among, check, isGuess } = lack;
    const anywhere = JSON.stringify([rule, name]);
    const here = JSON.stringify([rule, name, among.map((resource) => resource.name)]);
    if (reported.has(isGuess ? anywhere : here)) continue;
    reported.add(anywhere).add(here);

    const meant = nearest(name, among.flatMap(declaredNames));
    const severity: Severity = isGuess && meant === undefined ? 'note' : 'warning';
    const reader = rule === action ? `"${rule}"` : `"${rule}", as a part of "${action}",`;
    const [first, second] = among;
    const lacking = second
      ? `none of the resources ${among.map((one) => `"${one.name}"`).join(', ')} has`
      : `the closed resource "${first?.name}" does not have`;
    const advice = isGuess
      ? 'If the rule is about one of the resources, add it to "core" or "relations".'
      : 'Correct the name, or add it to "core" or "relations".';
    report(severity, narrow(narrow(places.value(rule), labelOf(check)), name), {
      code: 'unknown-property',
      message: `${reader} reads "${name}", which ${lacking}`,
      hint: meant === undefined ? advice : `Did you mean "${meant}"?`,
    });
  }
}

function lacksIn(policy: Policy, { actions, resources }: Service): Lack[] {
  const referred = referredRules(policy);
  return [...policy.actions].flatMap(([action, condition]): Lack[] => {
    const about = resourcesOfRule(policy, resources, action);
    if (about.isExact) {
      return about.resources
        .flatMap((resource) => lackedNames(condition, resource))
        .map((lack) => ({ ...lack, action, among: [lack.resource], isGuess: false }));
    }
    // A part of another rule has the target of that rule, whatever its own name says.
    if (referred.direct.has(action) && !actions?.has(action)) return [];
    const isGuess = about.resources.length === 0;
    // Under `on` it may be about an object that is no resource.
    if (isGuess && referred.underOn.has(action)) return [];
    const candidates = isGuess ? resources : withContainers(action, about.resources, resources);
    return lackedByAll(condition, candidates).map((lack) => ({ ...lack, action, isGuess }));
  });
}

/** What a rule lacks, whichever of some resources it is about. */
function lackedByAll(
  condition: Condition,
  candidates: readonly Resource[],
): Omit<Lack, 'action' | 'isGuess'>[] {
  const each = candidates.map((root) => ({ root, lacks: lackedNames(condition, root) }));
  if (each.some(({ lacks }) => lacks.length === 0)) return [];
  const declared = new Set(candidates.flatMap(declaredNames));
  return each.flatMap(({ root, lacks }) =>
    lacks.flatMap((lack) => {
      if (lack.resource !== root) return { ...lack, among: [lack.resource] };
      return declared.has(lack.name) ? [] : { ...lack, among: candidates };
    }),
  );
}

/** `create_comment` may be asked about the post, since there is no comment yet. */
function withContainers(
  action: string,
  mentioned: readonly Resource[],
  all: readonly Resource[],
): readonly Resource[] {
  if (!wordsOf(action).some((word) => ON_CONTAINER.has(word))) return mentioned;
  const isLinked = (one: Resource): boolean =>
    mentioned.some(
      (other) => neighboursOf(other).includes(one) || neighboursOf(one).includes(other),
    );
  return [...new Set([...mentioned, ...all.filter(isLinked)])];
}

function neighboursOf(resource: Resource): Resource[] {
  return relationsOf(resource).map((relation) => relation.resource);
}

/** The rules that others refer to, with their own target or under `on`. */
function referredRules({ rules }: Policy): Record<'direct' | 'underOn', Set<string>> {
  const [direct, underOn] = [new Set<string>(), new Set<string>()];
  const visit = (node: Condition, found: Set<string>): void => {
    if (node.kind === 'rule') found.add(node.name);
    else if (node.kind === 'on') visit(node.condition, underOn);
    else for (const child of ownChildrenOf(node)) visit(child, found);
  };
  for (const { condition } of rules.values()) visit(condition, direct);
  return { direct, underOn };
}
