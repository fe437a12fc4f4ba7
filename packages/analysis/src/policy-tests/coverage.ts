import {
  FALSE,
  TRUE,
  type Condition,
  type Evaluation,
  type Location,
  type Policy,
  type Section,
  type Statement,
} from '@bylaw/core/internal';
import { BranchTracer, checkNamesOf, type Results } from './branches.js';
import type { Coverage, CoverageCount, CoverageGap } from './types.js';

/** Notes which parts of a policy the cases reach. */
export class CoverageRecorder {
  readonly statements = new Set<Statement>();
  readonly sections = new Set<Section>();
  readonly #rules = new Map<string, Results>();

  /** Notes the rules and the branches that a decision has taken. */
  trace(condition: Condition, evaluation: Evaluation): void {
    new BranchTracer(evaluation, this.#rules).visit(condition, undefined);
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
      for (const text of new Set(checkNamesOf(condition))) {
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
