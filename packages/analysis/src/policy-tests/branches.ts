import {
  childrenOf,
  evaluate,
  FALSE,
  isConnective,
  labelOf,
  MOST_VISITS,
  readList,
  readObject,
  TRUE,
  type Condition,
  type Evaluation,
  type OnCondition,
  type QuantifierCondition,
  type RuleCondition,
} from '@bylaw/core/internal';
import { ruleTextOf } from '../rule-text.js';

/** By the name of each check in a rule, the results that it has had. */
export type Results = Map<string, number>;

/** The result of a part after which the next one is evaluated. */
const GOES_ON_AFTER = { and: TRUE, or: FALSE, not: TRUE, every: TRUE, some: FALSE };

/** The names of a rule's checks that can pass and fail, those inside `some` and `every` too. */
export function checkNamesOf(node: Condition, within = ''): string[] {
  if (isConnective(node)) return childrenOf(node).flatMap((one) => checkNamesOf(one, within));
  if (node.kind === 'constant' || node.kind === 'fault') return [];
  const inner = isQuantifier(node) ? checkNamesOf(node.condition, inside(node, within)) : [];
  return [nameOf(node, within), ...inner];
}

/** Follows a decision that has been made, and like it skips what cannot change the result. */
export class BranchTracer {
  /** By target, the rules that have been followed. */
  readonly #entered = new Map<object | undefined, Set<Condition>>();

  constructor(
    readonly evaluation: Evaluation,
    readonly resultsByRule: Map<string, Results>,
  ) {
    evaluation.mayAsk = false;
  }

  visit(node: Condition, results: Results | undefined, within = ''): void {
    const { evaluation } = this;
    if (isConnective(node)) {
      for (const child of childrenOf(node)) {
        this.visit(child, results, within);
        if (!(evaluate(child, evaluation) & GOES_ON_AFTER[node.kind])) break;
      }
      return;
    }
    const outcome = evaluate(node, evaluation);
    const name = nameOf(node, within);
    if (outcome === TRUE || outcome === FALSE)
      results?.set(name, (results.get(name) ?? 0) | outcome);
    if (node.kind === 'rule') return this.#rule(node);
    if (evaluation.visited > MOST_VISITS) return;
    if (node.kind === 'on') this.#related(node);
    else if (isQuantifier(node)) this.#items(node, results, inside(node, within));
  }

  #rule(rule: RuleCondition): void {
    const { target } = this.evaluation;
    const entered = this.#entered.get(target) ?? new Set();
    if (entered.has(rule)) return;
    this.#entered.set(target, entered.add(rule));
    const results = this.resultsByRule.get(rule.name) ?? new Map<string, number>();
    this.resultsByRule.set(rule.name, results);
    this.visit(rule.condition, results);
  }

  #related(node: OnCondition): void {
    const { evaluation } = this;
    const object = readObject(node.path, evaluation);
    evaluation.settle(node, false);
    if (object) evaluation.withTarget(node, object, () => this.visit(node.condition, undefined));
  }

  #items(node: QuantifierCondition, results: Results | undefined, within: string): void {
    const { evaluation } = this;
    const items = readList(node.list, evaluation) ?? [];
    evaluation.settle(node, false);
    for (const [index, item] of items.entries()) {
      const outcome = evaluation.withItem(node, index, item, () => {
        this.visit(node.condition, results, within);
        return evaluate(node.condition, evaluation);
      });
      if (!(outcome & GOES_ON_AFTER[node.kind])) break;
    }
  }
}

function isQuantifier(node: Condition): node is QuantifierCondition {
  return node.kind === 'some' || node.kind === 'every';
}

/** The same check means something else for the items of another list. */
function inside({ text }: QuantifierCondition, within: string): string {
  return ` under "${text}"${within}`;
}

function nameOf(check: Condition, within: string): string {
  return (isQuantifier(check) ? ruleTextOf(check) : labelOf(check)) + within;
}
