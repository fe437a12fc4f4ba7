import {
  childrenOf,
  evaluate,
  FALSE,
  isConnective,
  labelOf,
  TRUE,
  type Condition,
  type Evaluation,
  type Location,
  type Policy,
  type Section,
  type Statement,
} from '@bylaw/core/internal';
import { directChecksOf } from '../checks.js';
import type { Coverage, CoverageCount, CoverageGap } from './types.js';

/** The result of a child after which a connective evaluates the next one. */
const GOES_ON_AFTER = { and: TRUE, or: FALSE, not: TRUE };

/** Notes which parts of a policy the cases reach. */
export class CoverageRecorder {
  readonly statements = new Set<Statement>();
  readonly sections = new Set<Section>();
  /** By rule, and by the text of each of its checks, the results that the check has had. */
  readonly #rules = new Map<string, Map<string, number>>();

  /** Follows a decision that has been made, and like it skips what cannot change the result. */
  trace(condition: Condition, evaluation: Evaluation): void {
    evaluation.mayAsk = false;
    const entered = new Set<Condition>();
    const visit = (node: Condition, results: Map<string, number> | undefined): void => {
      if (isConnective(node)) {
        for (const child of childrenOf(node)) {
          visit(child, results);
          if (!(evaluate(child, evaluation) & GOES_ON_AFTER[node.kind])) break;
        }
        return;
      }
      const outcome = evaluate(node, evaluation);
      const text = labelOf(node);
      if (outcome === TRUE || outcome === FALSE)
        results?.set(text, (results.get(text) ?? 0) | outcome);
      if (node.kind !== 'rule' || entered.has(node)) return;
      entered.add(node);
      const inner = this.#rules.get(node.name) ?? new Map<string, number>();
      this.#rules.set(node.name, inner);
      visit(node.condition, inner);
    };
    visit(condition, undefined);
  }

  summarize({ rules, statements, protections }: Policy): Coverage {
    const gaps: CoverageGap[] = [];
    const counts = { rule: tally(), branch: tally(), statement: tally(), section: tally() };
    const count = (
      kind: CoverageGap['kind'],
      name: string,
      location: Location | undefined,
      isCovered: boolean,
      message: string | undefined,
    ): void => {
      counts[kind].total += 1;
      if (isCovered) counts[kind].covered += 1;
      else if (message && location) gaps.push({ kind, name, ...location, message });
    };

    for (const [name, { condition, location }] of rules) {
      const results = this.#rules.get(name);
      count('rule', name, location, results !== undefined, `no case reaches "${name}"`);
      const checks = directChecksOf(condition).filter(
        ({ kind }) => kind !== 'constant' && kind !== 'fault',
      );
      for (const text of new Set(checks.map(labelOf))) {
        for (const [result, verb] of BRANCHES) {
          // The branches of a rule that is never reached go without saying.
          const message = results && `in "${name}", ${text} never ${verb}`;
          count('branch', name, location, ((results?.get(text) ?? 0) & result) !== 0, message);
        }
      }
    }
    for (const one of statements.all) {
      const message = `statement "${one.id}" decides no case`;
      count('statement', one.id, one.location, this.statements.has(one), message);
    }
    for (const one of protections?.sections ?? []) {
      const { source } = one.pattern;
      const message = `the section [${source}] decides no case`;
      count('section', source, one.rules.create.location, this.sections.has(one), message);
    }
    const { rule, branch, statement, section } = counts;
    return { rules: rule, branches: branch, statements: statement, sections: section, gaps };
  }
}

const BRANCHES = [
  [TRUE, 'passes'],
  [FALSE, 'fails'],
] as const;

function tally(): Record<keyof CoverageCount, number> {
  return { covered: 0, total: 0 };
}
