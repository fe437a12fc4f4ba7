import type { Enforcer, Resource } from '@bylaw/core';
import {
  ANY_ACTION,
  ATTACH,
  Caller,
  checkObject,
  checkOptions,
  CRUD,
  Evaluation,
  guardedQuestionsOf,
  NAMES,
  OBJECT,
  policyOf,
  questionLabelled,
  ruleAboutObject,
  targetsOf,
  type Expectation,
  type Policy,
} from '@bylaw/core/internal';
import { RESOURCES, withRelated } from '../resources/given.js';
import { samplePathOf } from '../shapes/statement-paths.js';
import { propertyCell, requestIn, requestCell, ruleCell } from './cells.js';
import type { Matrix, MatrixOptions } from './types.js';

const TIME: Expectation = [
  'a valid Date',
  (value: unknown): boolean => value instanceof Date && !Number.isNaN(value.getTime()),
];
const OPTIONS = {
  ...{ personas: OBJECT, actions: NAMES, resources: RESOURCES },
  ...{ target: OBJECT, next: OBJECT, context: OBJECT, now: TIME },
};

/**
 * Who may do what: a row for each action, and a cell for each persona. It calls no custom or
 * remote check.
 *
 * @example
 * matrix(enforcer, { personas: { admin: { roles: ['admin'] }, guest: {} } }).rows;
 * // [{ action: 'delete_subject', cells: ['allowed', 'denied'] }]
 */
export function matrix(enforcer: Enforcer<string>, options: MatrixOptions): Matrix {
  checkOptions('matrix', options, OPTIONS, ['personas']);
  const policy = policyOf(enforcer);
  const resources = withRelated('matrix', options.resources);
  const { personas, target, next, context, now, actions = actionsOf(policy, resources) } = options;
  if (target !== undefined) checkObject(target, 'target');
  if (next !== undefined) checkObject(next, 'next');
  if (context !== undefined) checkObject(context, 'context');
  const clock = now?.getTime() ?? new Evaluation('', {}, undefined, { context }).now();
  const callers = Object.values(personas).map((credentials) => ({
    credentials,
    access: new Caller(policy, credentials),
  }));
  const { resource: ofTarget } = ruleAboutObject(policy, resources, '', target);
  const rows = actions.map((action) => {
    const request = requestIn(policy, action);
    const question = questionLabelled(policy, resources, action);
    const { condition, resource } = ruleAboutObject(policy, resources, action, target);
    // The target of one resource says nothing about the properties of another.
    const isOfOther = question && ofTarget && question.target !== ofTarget;
    const objects = isOfOther ? { stored: undefined, next: undefined } : { stored: target, next };
    const seen = resource ? targetsOf(resource, condition, objects) : { target, next };
    const cells = callers.map(({ credentials, access }) => {
      if (request) return requestCell(access, request, target);
      if (question)
        return propertyCell(policy, question, { ...objects, credentials, context }, clock);
      const evaluation = new Evaluation(action, credentials, seen.target, { ...seen, context });
      evaluation.clock = clock;
      return ruleCell(condition, evaluation);
    });
    const row = { action, cells: cells.map(({ value }) => value) };
    if (!row.cells.includes('depends')) return row;
    const dependsOn = cells.map(({ dependencies }) => dependencies.map(({ name }) => name));
    return { ...row, dependsOn };
  });
  return { personas: Object.keys(personas), rows };
}

/** Every rule, each path that a statement plainly names with its actions, and what resources guard. */
function actionsOf({ rules, statements }: Policy, resources: readonly Resource[]): string[] {
  const byPath = new Map<string, Set<string>>();
  for (const statement of statements.all) {
    const { action } = statement;
    const path = action === ATTACH ? undefined : samplePathOf(statement);
    if (path === undefined) continue;
    const named = byPath.get(path) ?? new Set();
    for (const one of action === ANY_ACTION ? CRUD : [action]) named.add(one);
    byPath.set(path, named);
  }
  const requests = [...byPath].flatMap(([path, named]) =>
    Array.from(named, (action) => `${action} ${path}`),
  );
  const guarded = resources.flatMap(guardedQuestionsOf).map(({ label }) => label);
  return [...rules.keys(), ...requests, ...guarded];
}
