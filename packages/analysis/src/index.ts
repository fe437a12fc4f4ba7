export { diff } from './diff/diff.js';
export type { Diff, PolicyChange, Verdict } from './diff/types.js';
export { prove, type Proof } from './prove/prove.js';
export type { AnalysisOptions, Witness } from './solver/types.js';
export { whoCan } from './who-can/who-can.js';
export type { Requirement, Way, WhoCan, WhoCanOptions } from './who-can/who-can.js';
