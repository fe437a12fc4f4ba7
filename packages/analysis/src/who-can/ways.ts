import { childrenOf, isConnective, type Condition } from '@bylaw/core/internal';
import { not, YES, type Formula } from '../solver/circuit.js';
import { sharesCredential } from '../solver/expression/reads.js';
import { minimal } from '../solver/minimal.js';
import type { Solver } from '../solver/solver.js';

/** That one check passes, or that it fails. */
export interface Need {
  readonly check: Condition;
  readonly passes: boolean;
  /** The check, or its negation. */
  readonly condition: Condition;
  readonly formula: Formula;
}

/**
 * Finds a caller whom no way covers yet, cuts what that caller has down to what is needed, and goes
 * on until there is none. So a rule with a great many ways costs only those that are asked for.
 */
export function findWays(
  solver: Solver,
  condition: Condition,
  limit: number,
): { ways: Need[][]; complete: boolean } {
  const c = solver.circuit;
  const translator = solver.translator({ malformed: sharesCredential([condition]) });
  const allows = translator.allows(condition);
  const checks = leavesOf(condition);
  // What must pass comes first, so that it is kept rather than what must fail.
  const needs = [true, false].flatMap((passes) =>
    checks.map((check): Need => {
      const wanted: Condition = passes ? check : { kind: 'not', condition: check };
      return { check, passes, condition: wanted, formula: translator.allows(wanted) };
    }),
  );
  const all = (way: readonly Need[]): Formula => c.and(way.map(({ formula }) => formula));

  let budget = solver.budget();
  const implies = (way: readonly Need[], goal: Formula): boolean =>
    budget.within(() => {
      // Before the formula is built, which a spent budget would not stop.
      budget.spend(way.length);
      return solver.model(c.and([all(way), not(goal)]), budget);
    }) === 'none';
  let ways: Need[][] = [];
  let uncovered = YES;
  let complete: boolean;
  for (;;) {
    const model = solver.model(c.and([allows, uncovered]), budget, true);
    complete = model === 'none';
    if (model === 'none' || !model || ways.length >= limit) break;
    const met = needs.filter(({ formula }) => model.forces(formula));
    const way = minimal(met, (some) => implies(some, allows));
    if (!implies(way, allows)) break;
    uncovered = c.and([uncovered, not(all(way))]);
    const kept = ways.filter((other) => !implies(other, all(way)));
    if (kept.length === ways.length) budget = solver.budget();
    ways = [...kept, way];
  }
  const places = new Map(checks.map((check, at) => [check, at]));
  const placeOf = (need: Need | undefined): number => (need && places.get(need.check)) ?? 0;
  for (const way of ways) way.sort((a, b) => placeOf(a) - placeOf(b));
  ways.sort((a, b) => {
    const at = a.findIndex((need, index) => need.check !== b[index]?.check);
    return a.length - b.length || placeOf(a[at]) - placeOf(b[at]);
  });
  return { ways, complete };
}

/**
 * The distinct checks of a condition and of the rules that it refers to, in the order written. A
 * `some`, an `every` and an `on` are one check each: what is inside means nothing without them.
 */
function leavesOf(root: Condition): Condition[] {
  const isInner = (one: Condition): boolean => isConnective(one) || one.kind === 'rule';
  const seen = new Set<Condition>();
  const stack = [root];
  for (let next = stack.pop(); next; next = stack.pop()) {
    if (seen.has(next)) continue;
    seen.add(next);
    if (isInner(next)) for (const child of childrenOf(next).toReversed()) stack.push(child);
  }
  return [...seen].filter((one) => !isInner(one) && one.kind !== 'constant');
}
