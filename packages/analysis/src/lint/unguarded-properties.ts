import type { Resource } from '@bylaw/core';
import {
  guardedQuestionsOf,
  kindsOf,
  labelOf,
  lackedNames,
  ownChildrenOf,
  pathsOf,
  propertyQuestion,
  resourcesOfRule,
  slotsOf,
  wordsOf,
  type Condition,
  type Policy,
} from '@bylaw/core/internal';
import { storedName } from '../resources/aliases.js';
import type { ReportFinding } from './findings.js';
import { narrow, type Places } from './places.js';

const UPDATE_WORDS = new Set('edit update modify patch put replace write change save'.split(' '));
const UPDATE_METHODS = new Set(['PUT', 'PATCH']);

/** A place of the object that a check reads, by its stored names. */
interface Reading {
  readonly root: 'target' | 'next';
  readonly steps: readonly string[];
  /** The first name, as the rule spells it. */
  readonly written: string;
  readonly check: Condition;
  readonly rule: string;
}

/** Reports the properties that the rule of a write relies on, and that the same write may change. */
export function lintUnguardedProperties(
  policy: Policy,
  places: Places,
  resources: readonly Resource[],
  report: ReportFinding,
): void {
  const updates = resources.length > 0 ? updateActionsOf(policy, places, resources) : [];
  for (const resource of resources) {
    const readingsOf = (action: string): Reading[] => readingsIn(policy, action, resource);
    const ofRoutes = updates.flatMap((one) => (one.resource === resource ? one.action : []));
    const routeReadings = ofRoutes.map(readingsOf);
    // A property's rule is asked within a write that the rule of its route must allow too.
    const isKeptByRoutes = (steps: readonly string[]): boolean =>
      ofRoutes.length > 0 && routeReadings.every((readings) => testsNext(readings, steps));
    const reported = new Set<string>();
    for (const action of new Set([...ofRoutes, ...writeActionsOf(resource)])) {
      const readings = readingsOf(action);
      for (const { root, steps, written, check, rule } of readings) {
        const free = root === 'target' ? freePathBehind(resource, steps) : undefined;
        if (!free || testsNext(readings, free) || isKeptByRoutes(free)) continue;
        const path = free.join('.');
        const key = JSON.stringify([rule, path]);
        if (reported.has(key)) continue;
        reported.add(key);
        const through = rule === action ? '' : `, through "${rule}"`;
        report('warning', narrow(narrow(places.value(rule), labelOf(check)), written), {
          code: 'unguarded-property',
          message: `"${action}" relies on ${resource.name}.${path}${through}, which the same write may freely change`,
          hint: `${free.length > 1 ? 'Give it' : 'Add it to "readOnly", give it'} a rule for "write" in "properties", or test it here, as next.${path} == target.${path} does.`,
        });
      }
    }
  }
}

/** The actions that the definition itself asks in a write to a stored object. */
function writeActionsOf(resource: Resource): string[] {
  const needs = guardedQuestionsOf(resource)
    .filter(({ use, refusal }) => use === 'write' && refusal === undefined)
    .flatMap((question) => question.needs);
  return [...needs.map(({ action }) => action), ...resource.triggers.map(({ enforce }) => enforce)];
}

/** The actions that look like those of an update, where it is plain of which resource. */
function updateActionsOf(
  policy: Policy,
  places: Places,
  resources: readonly Resource[],
): { action: string; resource: Resource }[] {
  return [...policy.actions].flatMap(([action, condition]) => {
    const operations = places.written.defaults.get(action)?.operations ?? [];
    const isUpdate =
      wordsOf(action).some((word) => UPDATE_WORDS.has(word)) ||
      operations.some(({ methods }) =>
        methods.some((one) => UPDATE_METHODS.has(one.toUpperCase())),
      );
    if (!isUpdate) return [];
    const { resources: about, isExact } = resourcesOfRule(policy, resources, action);
    // Such an action may guard only a read, as `see_edit_history` would.
    if (isExact) return [];
    const fits = (one: Resource): boolean => lackedNames(condition, one).length === 0;
    const isBareVerb = wordsOf(action).length === 1;
    const candidates = about.length === 0 && isBareVerb ? resources : about;
    const [resource, other] = candidates.length > 1 ? candidates.filter(fits) : candidates;
    return resource && !other ? { action, resource } : [];
  });
}

function readingsIn(policy: Policy, action: string, resource: Resource): Reading[] {
  const start = policy.actions.get(action);
  const nodes = new Map(start ? [[start, action]] : []);
  const readings: Reading[] = [];
  for (const [check, rule] of nodes) {
    for (const child of ownChildrenOf(check))
      if (!nodes.has(child)) nodes.set(child, check.kind === 'rule' ? check.name : rule);
    const add = (root: Reading['root'], [written, ...rest]: readonly string[]): void => {
      if (written === undefined) return;
      readings.push({
        root,
        steps: [storedName(resource, written), ...rest],
        written,
        check,
        rule,
      });
    };
    for (const { name, path } of slotsOf(check)) add('target', path ?? [name]);
    for (const { root, item, steps } of pathsOf(check))
      if (item === undefined && (root === 'target' || root === 'next')) add(root, steps);
  }
  return readings;
}

/** Whether a rule looks at what a write makes of a path, or of a value that holds it or lies in it. */
function testsNext(readings: readonly Reading[], path: readonly string[]): boolean {
  return readings.some(
    ({ root, steps }) =>
      root === 'next' && steps.every((step, index) => index >= path.length || step === path[index]),
  );
}

/** The path, or for a relation its foreign key, if nothing but the route's rule guards its change. */
function freePathBehind(
  resource: Resource,
  steps: readonly string[],
): readonly string[] | undefined {
  const [name = ''] = steps;
  const kind = kindsOf(resource)(name);
  const isRelated = kind === 'relation' || kind === 'parent';
  const key = [`${name}_id`, `${name}Id`].find((one) => resource.core.includes(one));
  const path = isRelated && key !== undefined ? [key] : steps;
  const [head = ''] = path;
  if (!resource.core.includes(head) || head === resource.meta) return undefined;
  const { needs, refusal } = propertyQuestion(resource, 'write', path.join('.'));
  const hasTrigger = resource.triggers.some(({ property }) => property === head);
  return needs.length === 0 && refusal === undefined && !hasTrigger ? path : undefined;
}
