export { diff } from './diff/diff.js';
export type { Diff, DiffOptions, PolicyChange, Verdict } from './diff/types.js';
export { prove, type Proof } from './prove/prove.js';
export type { AnalysisOptions, Witness } from './solver/types.js';
export { whoCan } from './who-can/who-can.js';
export type { Requirement, Way, WhoCan, WhoCanOptions } from './who-can/who-can.js';
export { lint } from './lint/lint.js';
export type { Finding, LintOptions, Severity } from './lint/types.js';
export { matrix } from './matrix/matrix.js';
export type { Matrix, MatrixCell, MatrixOptions } from './matrix/types.js';
export { runPolicyTests } from './policy-tests/run.js';
export type {
  Coverage,
  CoverageCount,
  CoverageGap,
  PolicyTestFailure,
  PolicyTestOptions,
  PolicyTestReport,
  PolicyTestResult,
} from './policy-tests/types.js';
