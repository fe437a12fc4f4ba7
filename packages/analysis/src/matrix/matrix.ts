import type { Enforcer } from '@bylaw/core';
import {
  ANY_ACTION,
  ATTACH,
  Caller,
  checkObject,
  checkOptions,
  CRUD,
  NAMES,
  OBJECT,
  policyOf,
  type Policy,
} from '@bylaw/core/internal';
import { samplePathOf } from '../shapes/statement-paths.js';
import { requestIn, requestCell, ruleCell } from './cells.js';
import type { Matrix, MatrixOptions } from './types.js';

/**
 * Who may do what: a row for each action, and a cell for each persona. It calls no custom or
 * remote check.
 *
 * @example
 * matrix(enforcer, { personas: { admin: { roles: ['admin'] }, guest: {} } }).rows;
 * // [{ action: 'delete_subject', cells: ['allowed', 'denied'] }]
 */
export function matrix(enforcer: Enforcer<string>, options: MatrixOptions): Matrix {
  const expected = { personas: OBJECT, actions: NAMES, target: OBJECT };
  checkOptions('matrix', options, expected, ['personas']);
  const policy = policyOf(enforcer);
  const { personas, target, actions = actionsOf(policy) } = options;
  if (target !== undefined) checkObject(target, 'target');
  const callers = Object.values(personas).map((credentials) => ({
    credentials,
    access: new Caller(policy, credentials),
  }));
  const rows = actions.map((action) => {
    const request = requestIn(policy, action);
    const cells = callers.map(({ credentials, access }) =>
      request
        ? requestCell(access, request, target)
        : ruleCell(policy, action, credentials, target),
    );
    return { action, cells };
  });
  return { personas: Object.keys(personas), rows };
}

/** Every rule, and then each path that a statement plainly names, with the actions named for it. */
function actionsOf({ rules, statements }: Policy): string[] {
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
  return [...rules.keys(), ...requests];
}
