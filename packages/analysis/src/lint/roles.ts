import { OPERATIONS, type Condition, type Place, type Policy } from '@bylaw/core/internal';
import { directChecksOf } from '../checks.js';
import type { ReportFinding } from './findings.js';
import { narrow, type Places } from './places.js';

/** Shorter names are one letter apart by chance, and longer ones are ids. */
const [SHORTEST, LONGEST] = [4, 64];

interface Role {
  /** As it is first written. */
  readonly text: string;
  readonly place: () => Place;
  /** The conditions that name it. */
  readonly users: Set<Condition>;
  uses: number;
  readonly order: number;
}

/** Reports the rarer of two role names that are one typo apart. */
export function lintRoles(policy: Policy, places: Places, report: ReportFinding): void {
  const roles = rolesOf(policy, places);
  const reported = new Set<Role>();
  for (const pair of neighbours(roles)) {
    const [usual, rare] = pair[0].uses === pair[1].uses ? byOrder(pair) : byUses(pair);
    // Whoever writes both in one rule knows of both.
    if (reported.has(rare) || [...rare.users].some((user) => usual.users.has(user))) continue;
    reported.add(rare);
    report('note', narrow(rare.place(), rare.text), {
      code: 'similar-roles',
      message: `the role "${rare.text}" is one typo away from "${usual.text}"`,
      hint: 'If they are one role, correct the wrong spelling.',
    });
  }
}

type Pair = readonly [Role, Role];
const byUses = ([a, b]: Pair): Pair => (a.uses > b.uses ? [a, b] : [b, a]);
const byOrder = ([a, b]: Pair): Pair => (a.order < b.order ? [a, b] : [b, a]);

function rolesOf({ rules, protections, statements }: Policy, places: Places): Map<string, Role> {
  const roles = new Map<string, Role>();
  const named = new Map<Condition, Role[]>();
  const add = (user: Condition, place: () => Place): void => {
    let found = named.get(user);
    if (!found) {
      found = directChecksOf(user).flatMap((check) => {
        const text = roleNamedBy(check);
        if (text === undefined) return [];
        const name = text.toLowerCase();
        const role = roles.get(name) ?? {
          text,
          place,
          users: new Set(),
          uses: 0,
          order: roles.size,
        };
        roles.set(name, role);
        role.users.add(user);
        return role;
      });
      named.set(user, found);
    }
    for (const role of found) role.uses += 1;
  };
  for (const [name, { condition }] of rules) {
    add(condition, () => places.definition(name)?.value ?? places.start);
  }
  for (const [index, section] of protections?.sections.entries() ?? []) {
    for (const operation of OPERATIONS) {
      add(section.rules[operation].condition, () => places.section(index, operation));
    }
  }
  for (const one of statements.all) add(one.callers, () => places.statement(one, 'principal'));
  return roles;
}

/** The role of `role:admin`, or of `'admin' in caller.roles`. */
function roleNamedBy(check: Condition): string | undefined {
  if (check.kind === 'role') {
    const [text, slot] = check.role.parts;
    return typeof text === 'string' && slot === undefined ? text : undefined;
  }
  if (check.kind !== 'test' || check.form !== 'member') return undefined;
  const { left, list } = check;
  const isRoles =
    list.root === 'caller' && list.item === undefined && list.steps.join() === 'roles';
  return isRoles && left.kind === 'constant' && typeof left.value === 'string'
    ? left.value
    : undefined;
}

/** Pairs that differ by one character more, less or other, or by a swap. It never tries every pair. */
function* neighbours(roles: ReadonlyMap<string, Role>): Generator<Pair> {
  const byGap = new Map<string, Role>();
  for (const [name, role] of roles) {
    if (name.length < SHORTEST || name.length > LONGEST) continue;
    // Numbers and single letters count things: tier1 and tier2, team_a and team_b.
    for (const { 0: letter, index } of name.matchAll(/[-_.: ]|(?<=\p{L})\p{L}|\p{L}(?=\p{L})/gu)) {
      const [before, after] = [name.slice(0, index), name.slice(index + letter.length)];
      const gap = `${before}\0${after}`;
      const other = byGap.get(gap);
      if (!other || role.uses > other.uses) byGap.set(gap, role);
      const swapped = roles.get(before + after.slice(0, 1) + letter + after.slice(1));
      for (const near of [other, swapped, roles.get(before + after)]) {
        if (near && near !== role && near.text.length >= SHORTEST) yield [role, near];
      }
    }
  }
}
