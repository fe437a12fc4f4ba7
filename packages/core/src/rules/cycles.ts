import type { Condition, RuleCondition } from '../condition/condition.js';
import { mapChildren } from '../condition/kinds.js';
import type { OpenRule } from './lowering.js';

/** Real cycles are a few rules long. Past this many copied nodes, a reference into one denies. */
const UNROLL_BUDGET = 200_000;
const DEEPEST_UNROLLING = 1000;

/** Some cycles among `tangled`, in which every rule refers to another. Each is found once. */
export function findCycles(
  tangled: ReadonlySet<OpenRule>,
  references: (rule: OpenRule) => readonly OpenRule[],
): [OpenRule, ...OpenRule[]][] {
  const cycles: [OpenRule, ...OpenRule[]][] = [];
  const seen = new Set<OpenRule>();
  for (const start of tangled) {
    const path: OpenRule[] = [];
    let rule: OpenRule | undefined = start;
    for (; rule && !seen.has(rule); rule = references(rule).find((one) => tangled.has(one))) {
      seen.add(rule);
      path.push(rule);
    }
    if (rule && path.includes(rule)) cycles.push([rule, ...path.slice(path.indexOf(rule) + 1)]);
  }
  return cycles;
}

/**
 * Makes cyclic rules acyclic without changing their answers. oslo.policy recurses for ever, and
 * so fails, exactly when it enters a rule that it is already in. So each rule gets its own copy of
 * the rules that it reaches, with a fault in that place.
 */
export function unrollCycles(tangled: ReadonlySet<OpenRule>, longestChain: number): void {
  let budget = UNROLL_BUDGET;
  const entered = new Set<RuleCondition>();
  const fault = (text: string): Condition => ({
    kind: 'fault',
    text,
    reason: 'the rules form a cycle',
  });

  const copy = (node: Condition, depth: number): Condition => {
    budget -= 1;
    if (budget < 0 || depth > DEEPEST_UNROLLING) return fault('...');
    if (node.kind !== 'rule') return mapChildren(node, (child) => copy(child, depth + 1));
    if (!tangled.has(node)) return node;
    if (entered.has(node) || entered.size > longestChain) return fault(`rule:${node.name}`);
    return { ...node, condition: enter(node, depth + 1), size: Infinity };
  };
  const enter = (rule: RuleCondition, depth: number): Condition => {
    entered.add(rule);
    const condition = copy(rule.condition, depth);
    entered.delete(rule);
    return condition;
  };

  const unrolled = [...tangled].map((rule) => [rule, enter(rule, 0)] as const);
  for (const [rule, condition] of unrolled) Object.assign(rule, { condition, size: Infinity });
}
