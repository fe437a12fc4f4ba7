import assert from 'node:assert/strict';
import { createMongoAbility, type MongoAbility } from '@casl/ability';
import { createEnforcer } from '@bylaw/core';
import type { Settings, Suite } from '../harness.js';
import { counting } from '../loop.js';
import { CASL_OPTIONS } from '../peers.js';
import { judge, parsed, race } from '../race.js';
import { at, callerOf, targetOf } from '../requests.js';

interface Member {
  readonly id: string;
  readonly memberships: readonly { readonly org: string; readonly role: string }[];
}

interface Doc {
  readonly org_id: string;
  readonly editors: readonly string[];
}

interface Scenario {
  readonly rule: string;
  readonly byHand: (caller: Member, target: Doc) => boolean;
  /** CASL's conditions cannot read the caller, so the app works them out first. */
  readonly conditions: (caller: Member) => object;
  /** A request whose list has this many items, of which only the last matches. */
  readonly long: (length: number) => { caller: Member; target: Doc };
}

const listOf = <Item>(length: number, make: (index: number) => Item): Item[] =>
  Array.from({ length }, (_, index) => make(index));

const SCENARIOS: readonly Scenario[] = [
  {
    rule: 'caller.id in target.editors',
    byHand: (caller, target) => target.editors.includes(caller.id),
    conditions: (caller) => ({ editors: caller.id }),
    long: (length) => ({
      caller: { id: `user-${length - 1}`, memberships: [] },
      target: { org_id: 'org-0', editors: listOf(length, (n) => `user-${n}`) },
    }),
  },
  {
    rule: "some m in caller.memberships (m.org == target.org_id and m.role == 'admin')",
    byHand: (caller, target) =>
      caller.memberships.some(({ org, role }) => org === target.org_id && role === 'admin'),
    conditions: ({ memberships }) => ({
      org_id: { $in: memberships.filter(({ role }) => role === 'admin').map(({ org }) => org) },
    }),
    long: (length) => ({
      caller: {
        id: 'user-0',
        memberships: listOf(length, (n) => ({ org: `org-${n}`, role: 'admin' })),
      },
      target: { org_id: `org-${length - 1}`, editors: [] },
    }),
  },
];

const callers: readonly Member[] = parsed(
  listOf(64, (n) => ({
    id: `user-${n % 16}`,
    memberships: listOf(5, (m) => ({
      org: `org-${(n + m * 3) % 16}`,
      role: (n + m) % 2 ? 'admin' : 'member',
    })),
  })),
);
const targets: readonly Doc[] = parsed(
  listOf(1024, (n) => ({
    org_id: `org-${(n * 7) % 16}`,
    editors: listOf(5, (m) => `user-${(n + m * 3) % 16}`),
  })),
);

const caller = (n: number): Member => at(callers, callerOf(n));
const target = (n: number): Doc => at(targets, targetOf(n));

function abilityOf({ conditions }: Scenario, member: Member): MongoAbility {
  const rules = [{ action: 'edit', subject: 'Subject', conditions: conditions(member) }];
  return createMongoAbility<MongoAbility>(rules, CASL_OPTIONS);
}

function raceShortLists(scenario: Scenario, settings: Settings): void {
  const enforcer = createEnforcer({ rules: { edit: scenario.rule } });
  const accesses = callers.map((one) => enforcer.for(one));
  const abilities = callers.map((one) => abilityOf(scenario, one));
  const ways = Object.entries<(n: number) => boolean>({
    'A hand-written function': (n) => scenario.byHand(caller(n), target(n)),
    'Bylaw, enforcer.can': (n) => enforcer.can('edit', caller(n), target(n)),
    'Bylaw, access.can': (n) => at(accesses, callerOf(n)).can('edit', target(n)),
    'CASL, the ability cached': (n) => at(abilities, callerOf(n)).can('edit', target(n)),
    'CASL, built per request': (n) => abilityOf(scenario, caller(n)).can('edit', target(n)),
  });
  for (const [name, decide] of ways) {
    for (let n = 0; n < (settings.smoke ? 200 : 65_536); n += 1)
      assert.equal(decide(n), scenario.byHand(caller(n), target(n)), `${name}, request ${n}`);
  }
  const [, plain = NaN, , cached = NaN, built = NaN] = race(
    ways.map(([name, decide]) => counting(name, decide)),
    settings,
  );
  console.log(`  enforcer.can, times faster than cached CASL: ${(cached / plain).toFixed(2)}`);
  console.log(`  enforcer.can, times faster than CASL per request: ${(built / plain).toFixed(2)}`);
}

function raceLongLists(scenario: Scenario, settings: Settings): boolean {
  const enforcer = createEnforcer({ rules: { edit: scenario.rule } });
  const contenders = (settings.smoke ? [10, 100] : [1000, 10_000]).flatMap((length) => {
    const request = parsed(scenario.long(length));
    const ability = abilityOf(scenario, request.caller);
    const ways = Object.entries({
      Bylaw: () => enforcer.can('edit', request.caller, request.target),
      'CASL cached': () => ability.can('edit', request.target),
      'CASL per request': () => abilityOf(scenario, request.caller).can('edit', request.target),
    });
    return ways.map(([name, decide]) => {
      // Enough for the rule to get its generated code before it is timed.
      for (let n = 0; n < 200; n += 1) assert(decide(), `${name} denies`);
      return counting(`${name}, ${length.toLocaleString('en-US')} items`, decide);
    });
  });
  const [short = NaN, , , long = NaN] = race(contenders, settings);
  return judge('Ten times the items, times as long', long / short, { most: 15 });
}

export const run: Suite = (settings) => {
  const met = SCENARIOS.map((scenario) => {
    console.log(`  ${scenario.rule}, with lists of 5`);
    raceShortLists(scenario, settings);
    return raceLongLists(scenario, settings);
  });
  return Promise.resolve(met.every(Boolean));
};
