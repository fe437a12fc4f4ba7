import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createMongoAbility, type MongoAbility } from '@casl/ability';
import { createEnforcer, type Access, type Filter } from '@bylaw/core';
import { nodesOf, policyOf, slotsOf } from '@bylaw/core/internal';
import type { Suite } from '../harness.js';
import { counting } from '../loop.js';
import { CASL_OPTIONS } from '../peers.js';
import { parsed, race } from '../race.js';
import { at } from '../requests.js';

type Row = Record<string, unknown>;

const ROLES = [
  ['reader'],
  ['member', 'reader'],
  ['manager', 'member', 'reader'],
  ['admin', 'member', 'reader'],
];
const id = (n: number): string => `9c4e7b1a02d84f6e8b35a7c1d0e9f2${10 + (n % 4)}`;

function callerFor(n: number): Row {
  const [roles, user_id] = [at(ROLES, n % 4), id(n >> 2)];
  if (n % 11 === 0)
    return { roles, user_id, system_scope: 'all', domain_id: null, project_id: null };
  if (n % 5 === 0)
    return { roles, user_id, system_scope: null, domain_id: id(n), project_id: null };
  return { roles, user_id, system_scope: null, domain_id: null, project_id: id(n >> 1) };
}

/** A target with a value for each slot of an action, nested where the slot has dots. */
function targetFor(slots: readonly string[], n: number): Row {
  const target: Row = {};
  for (const [index, slot] of slots.entries()) {
    const path = slot.split('.');
    const last = path.pop() ?? '';
    const holder = path.reduce(
      (inner, name) => (inner[name] = Object(inner[name] ?? {}) as Row),
      target,
    );
    holder[last] ??= id(n + index * (n >> 2));
  }
  return target;
}

/** A filter as alternatives, each of which becomes one rule of CASL. */
function alternatives(filter: Filter): Record<string, object>[] {
  const strings = (one: Filter & { kind: 'in' }): unknown[] =>
    one.values.filter((value) => typeof value === 'string');
  if (filter.kind === 'all' || filter.kind === 'none') return filter.kind === 'all' ? [{}] : [];
  if (filter.kind === 'or') return filter.filters.flatMap(alternatives);
  if (filter.kind === 'in') return [{ [filter.property]: { $in: strings(filter) } }];
  if (filter.kind === 'not' && filter.filter.kind === 'in')
    return [{ [filter.filter.property]: { $nin: strings(filter.filter) } }];
  if (filter.kind !== 'and')
    throw new Error(`This policy cannot be given to CASL: it needs a "${filter.kind}" test.`);
  const both = (a: Record<string, object>, b: Record<string, object>): Record<string, object> =>
    Object.fromEntries(
      Object.keys({ ...a, ...b }).map((name) => [name, { ...a[name], ...b[name] }]),
    );
  return filter.filters
    .map(alternatives)
    .reduce((left, right) => left.flatMap((a) => right.map((b) => both(a, b))));
}

/** CASL gets the policy already worked out for the caller, which is the best that it can be given. */
function abilityOf(access: Access, actions: readonly string[]): MongoAbility {
  const rules = actions.flatMap((action) =>
    alternatives(access.filter(action)).map((conditions) => ({
      action,
      subject: 'Subject',
      ...(Object.keys(conditions).length > 0 && { conditions }),
    })),
  );
  return createMongoAbility(rules, CASL_OPTIONS);
}

export const run: Suite = (settings) => {
  if (settings.policy === undefined) {
    console.log('  Skipped: give it a file of rules or defaults with --policy.');
    return Promise.resolve(true);
  }
  const text = readFileSync(settings.policy, 'utf8');
  const enforcer = createEnforcer(/^- /m.test(text) ? { defaults: text } : { rules: text });
  const conditions = [...policyOf(enforcer).actions];
  const actions = conditions.map(([action]) => action);
  const slots = conditions.map(([, one]) => [
    ...new Set([...nodesOf(one)].flatMap(slotsOf).map(({ name }) => name)),
  ]);

  const callers = parsed(Array.from({ length: 64 }, (_, n) => callerFor(n)));
  const accesses = callers.map((caller) => enforcer.for(caller));
  const abilities = accesses.map((access) => abilityOf(access, actions));
  let seed = 1;
  const random = (below: number): number => (seed = (seed * 48_271) % 2_147_483_647) % below;
  const requests = Array.from({ length: 4096 }, () => {
    const [index, who] = [random(actions.length), random(64)];
    return {
      action: at(actions, index),
      who,
      target: parsed(targetFor(at(slots, index), random(64))),
    };
  });

  const viaEnforcer = (n: number): boolean => {
    const { action, who, target } = at(requests, n & 4095);
    return enforcer.can(action, at(callers, who), target);
  };
  const viaAccess = (n: number): boolean => {
    const { action, who, target } = at(requests, n & 4095);
    return at(accesses, who).can(action, target);
  };
  const viaCasl = (n: number): boolean => {
    const { action, who, target } = at(requests, n & 4095);
    return at(abilities, who).can(action, target);
  };
  const answers = requests.map((_, n) => viaEnforcer(n));
  assert.deepEqual(
    requests.map((_, n) => [viaAccess(n), viaCasl(n)]),
    answers.map((one) => [one, one]),
  );
  console.log(
    `  ${actions.length} actions in random order; ${answers.filter(Boolean).length} of 4096 requests are allowed`,
  );

  const contenders = [
    counting('Bylaw, enforcer.can', viaEnforcer),
    counting('Bylaw, access.can', viaAccess),
    counting('CASL, the ability cached', viaCasl),
  ];
  // Each rule has a function of its own, and V8 optimises one only after many calls.
  for (const contender of contenders) contender.run(settings.smoke ? 1 : 3_000_000);
  const [plain = NaN, , casl = NaN] = race(contenders, settings);
  console.log(`  enforcer.can, times faster than cached CASL: ${(casl / plain).toFixed(2)}`);
  return Promise.resolve(true);
};
