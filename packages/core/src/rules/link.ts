import { NEVER, type Condition, type RuleCondition } from '../condition/condition.js';
import { childrenOf, isScope } from '../condition/kinds.js';
import { placeWithin, type Node } from '../source/node.js';
import type { Reporter } from '../source/reporter.js';
import { locationOf, type Place } from '../source/source.js';
import { ruleNamed } from './check.js';
import { findCycles, unrollCycles } from './cycles.js';
import type { Definition } from './file.js';
import type { Lowering, OpenRule } from './lowering.js';

/** Nesting and references multiply, and the evaluator recurses through both. */
const DEEPEST_EXPANSION = 2000;
/** `some`, `every` and `on` take as much of the stack as this many levels of anything else. */
const SCOPE_DEPTH = 8;

/**
 * Points every `rule:` at its rule. Afterwards the rules form an acyclic graph of bounded depth,
 * unless an error was reported.
 */
export function link(
  definitions: ReadonlyMap<string, Definition>,
  defaultRule: string,
  lowering: Lowering,
  reporter: Reporter,
): Map<string, RuleCondition> {
  const rules = new Map<string, OpenRule>();
  for (const [name, definition] of definitions) {
    const rule = ruleNamed(name, lowering);
    rule.condition = definition.condition;
    rule.location = locationOf(definition.name);
    if (definition.message !== undefined) rule.message = definition.message;
    rules.set(name, rule);
  }
  for (const [name, rule] of lowering.rules) {
    if (!rules.has(name) && reporter.compat) rule.condition = rules.get(defaultRule) ?? NEVER;
  }

  const graph = new ReferenceGraph();
  const seen = new Set<Node | undefined>();
  for (const definition of definitions.values()) {
    // A YAML alias has the problems of its anchor, which are reported once.
    if (definition.values.every((value) => seen.has(value))) continue;
    seen.add(definition.values[0]);
    for (const { name } of graph.references(definition.condition)) {
      if (rules.has(name)) continue;
      const otherwise = 'Define it, or correct the name.';
      reporter.mistake(placeOfReference(definition, name), {
        code: 'unknown-rule',
        message: `unknown rule "${name}"`,
        hint: reporter.suggest(name, rules.keys(), otherwise),
      });
    }
  }

  const undefinedRules = [...lowering.rules.values()].filter(({ name }) => !rules.has(name));
  const all = [...rules.values(), ...undefinedRules];
  const { tangled, tooDeep } = graph.measure(all, lowering.limits.depth);
  const report = (rule: RuleCondition): void => {
    const place = (definitions.get(rule.name) ?? definitions.get(defaultRule))?.name;
    if (place) reporter.limit(place, 'depth', `the references of "${rule.name}" go deeper than`);
  };
  tooDeep.forEach(report);
  for (const cycle of findCycles(tangled, (rule) => graph.references(rule.condition))) {
    const [first, second = first] = cycle;
    const definition = definitions.get(first.name) ?? definitions.get(defaultRule);
    if (!definition) continue;
    const names = [...cycle, first].map(({ name }) => name);
    if (names.length > 12) names.splice(10, names.length - 11, '...');
    reporter.mistake(placeOfReference(definition, second.name), {
      code: 'cycle',
      message: `rules refer to each other in a cycle: ${names.join(' -> ')}`,
      hint: 'Remove one of these references.',
    });
  }
  if (reporter.compat) unrollCycles(tangled, lowering.limits.depth);
  return rules;
}

interface Measure {
  readonly size: number;
  /** The longest chain of references below it. */
  readonly chain: number;
  readonly depth: number;
}

class ReferenceGraph {
  // Keyed by condition, since rules with the same text share one.
  readonly #references = new Map<Condition, readonly OpenRule[]>();
  readonly #measures = new Map<Condition, Measure>();

  /** The distinct rules that a condition names itself. */
  references(condition: Condition): readonly OpenRule[] {
    if (condition.kind === 'rule') return [condition];
    if (childrenOf(condition).length === 0) return [];
    let found = this.#references.get(condition);
    if (!found) {
      const named = new Set<OpenRule>();
      const visit = (node: Condition): void => {
        if (node.kind === 'rule') named.add(node);
        else childrenOf(node).forEach(visit);
      };
      visit(condition);
      this.#references.set(condition, (found = [...named]));
    }
    return found;
  }

  /** Sizes each rule after those that it names. What is left lies on a cycle, or leads to one. */
  measure(
    rules: readonly OpenRule[],
    longest: number,
  ): { tangled: Set<OpenRule>; tooDeep: OpenRule[] } {
    const open = new Map<OpenRule, number>();
    const users = new Map<OpenRule, OpenRule[]>();
    const ready: OpenRule[] = [];
    for (const rule of rules) {
      const references = this.references(rule.condition);
      if (references.length === 0) ready.push(rule);
      else open.set(rule, references.length);
      for (const used of references) if (!users.get(used)?.push(rule)) users.set(used, [rule]);
    }
    const tooDeep: OpenRule[] = [];
    for (const rule of ready) {
      const { size, chain, depth } = this.#measure(rule.condition);
      rule.size = size + 1;
      const exceeds = chain > longest || depth > DEEPEST_EXPANSION;
      if (exceeds) tooDeep.push(rule);
      const waiting = users.get(rule);
      if (!waiting) continue;
      // NaN exceeds nothing, so the rules above one that was reported are not reported again.
      const above = exceeds ? { chain: NaN, depth: NaN } : { chain: chain + 1, depth: depth + 1 };
      this.#measures.set(rule, { size: rule.size, ...above });
      for (const user of waiting) {
        const left = (open.get(user) ?? 0) - 1;
        if (left > 0) open.set(user, left);
        else if (open.delete(user)) ready.push(user);
      }
    }
    return { tangled: new Set(open.keys()), tooDeep };
  }

  #measure(condition: Condition, nested = false): Measure {
    const known = this.#measures.get(condition);
    if (known) return known;
    const measure = { size: 1, chain: 0, depth: 1 };
    const children = childrenOf(condition);
    for (const child of children) {
      const { size, chain, depth } = this.#measure(child, true);
      measure.size += size;
      measure.chain = Math.max(measure.chain, chain);
      measure.depth = Math.max(measure.depth, depth + (isScope(condition) ? SCOPE_DEPTH : 1));
    }
    if (!nested && children.length > 8) this.#measures.set(condition, measure);
    return measure;
  }
}

function placeOfReference({ name: key, values }: Definition, name: string): Place {
  const written = `rule:${name}`;
  const nodes: Node[] = [...values];
  for (const node of nodes) {
    // A search in a huge rule, for each of its many unknown names, would take quadratic time.
    if (node.type === 'list' && nodes.length + node.items.length <= 1000) nodes.push(...node.items);
    if (node.type !== 'scalar' || node.text.length > 10_000) continue;
    for (let at = node.text.indexOf(written); at >= 0; at = node.text.indexOf(written, at + 1)) {
      const end = at + written.length;
      if (/^[\s)]?$/.test(node.text[end] ?? '')) return placeWithin(node, { start: at, end });
    }
  }
  return key;
}
