import assert from 'node:assert/strict';
import { createEnforcer } from '@bylaw/core';
import type { Settings, Suite } from '../harness.js';
import { counting } from '../loop.js';
import { judge, race, type Contender } from '../race.js';
import { at, callerOf, callers, RULE, targetOf, targets, verify } from '../requests.js';

function amongRules(size: number): Contender {
  const rules = Object.fromEntries(
    Array.from({ length: size - 2 }, (_, i) => [`action_${i}`, `role:r${i}`]),
  );
  const enforcer = createEnforcer({
    rules: { ...rules, delete_subject: RULE, modify_subject: RULE },
  });
  // Two actions in turn, so that each is looked up.
  const decide = (n: number): boolean =>
    enforcer.can(
      n & 1 ? 'delete_subject' : 'modify_subject',
      at(callers, callerOf(n)),
      at(targets, targetOf(n)),
    );
  verify(`${size} rules`, decide);
  return counting(`A decision among ${size.toLocaleString('en-US')} rules`, decide);
}

const VARIETIES: Record<string, (i: number) => { statement: object; path: string }> = {
  path: (i) => ({
    statement: { resource: { path: `/v2.0/things${i}/[^/]+/?$` } },
    path: `/v2.0/things${i}/7`,
  }),
  tenant: (i) => ({
    statement: { tenant_id: `t${i}`, resource: { path: '/v2.0/.*' } },
    path: '/v2.0/things/7',
  }),
  role: (i) => ({
    statement: { principal: `r${i}`, resource: { path: '/v2.0/.*' } },
    path: '/v2.0/things/7',
  }),
};

function amongStatements(variety: string, size: number): Contender {
  const make = VARIETIES[variety];
  assert(make);
  const statements = Array.from({ length: size }, (_, i) => ({
    id: `s${i}`,
    principal: 'member',
    action: 'read',
    ...make(i).statement,
  }));
  const enforcer = createEnforcer({ statements });
  const requests = Array.from({ length: 100 }, (_, n) => {
    const i = (n * size) / 100;
    return {
      id: `s${i}`,
      path: make(i).path,
      access: enforcer.for({ roles: ['member', `r${i}`], project_id: `t${i}` }),
    };
  });
  const decide = (n: number): boolean => {
    const { access, path, id } = at(requests, n % 100);
    return access.grant('read', path)?.statement === id;
  };
  assert(requests.every((_, n) => decide(n)));
  return counting(
    `A grant among ${size.toLocaleString('en-US')} statements, by ${variety}`,
    decide,
  );
}

function growth(
  name: string,
  small: Contender,
  large: Contender,
  most: number,
  settings: Settings,
): boolean {
  const [few = NaN, many = NaN] = race([small, large], settings);
  return judge(name, many / few, { most });
}

export const run: Suite = (settings) => {
  const [rules, statements] = settings.smoke ? [1000, 200] : [100_000, 10_000];
  const results = [
    growth('Many rules, times the cost of few', amongRules(10), amongRules(rules), 1.5, settings),
    ...Object.keys(VARIETIES).map((variety) =>
      growth(
        'Many statements, times the cost of few',
        amongStatements(variety, 100),
        amongStatements(variety, statements),
        3,
        settings,
      ),
    ),
  ];
  return Promise.resolve(results.every(Boolean));
};
