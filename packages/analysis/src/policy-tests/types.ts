import type { Resource } from '@bylaw/core';
import type { AnalysisOptions, Witness } from '../solver/types.js';

export interface PolicyTestOptions extends AnalysisOptions {
  /** The app's resources. The file can name them, and those that their relations reach. */
  readonly resources?: readonly Resource[] | undefined;
}

/** The outcome of one case or one invariant. */
export interface PolicyTestResult {
  readonly kind: 'case' | 'invariant';
  readonly name: string;
  /** Where it starts in the test file. */
  readonly line: number;
  readonly column: number;
  readonly passed: boolean;
  readonly failures: readonly PolicyTestFailure[];
}

export interface PolicyTestFailure {
  /** One line: who, what, and what was expected. */
  readonly message: string;
  /** Where the expectation stands in the test file. */
  readonly line: number;
  readonly column: number;
  /** The decision as a tree, in several lines. */
  readonly explanation?: string;
  /** A caller and a target that break an invariant. */
  readonly counterexample?: Witness;
}

export interface CoverageCount {
  readonly covered: number;
  readonly total: number;
}

/** Something in the policy that no case reaches. */
export interface CoverageGap {
  readonly kind: 'rule' | 'branch' | 'statement' | 'section';
  /** The name of the rule, the id of the statement, or the pattern of the section. */
  readonly name: string;
  readonly file: string;
  readonly line: number;
  /** One line, such as `in "get_note", role:moderator never passes`. */
  readonly message: string;
}

export interface Coverage {
  readonly rules: CoverageCount;
  /** Each check in a rule has two branches: it passes, and it fails. */
  readonly branches: CoverageCount;
  readonly statements: CoverageCount;
  readonly sections: CoverageCount;
  readonly gaps: readonly CoverageGap[];
}

export interface PolicyTestReport {
  readonly file: string;
  /** Whether there are results, and all of them passed. A file without cases fails. */
  readonly passed: boolean;
  readonly results: readonly PolicyTestResult[];
  readonly coverage: Coverage;
}
