import { PolicyError, type Enforcer, type Resource } from '@bylaw/core';
import { DataReader, policyOf, Source, type Place } from '@bylaw/core/internal';
import { proveWith } from '../prove/prove.js';
import { withRelated } from '../resources/given.js';
import { Solver } from '../solver/solver.js';
import { CoverageRecorder } from './coverage.js';
import { positionOf } from './position.js';
import { readSuite } from './read.js';
import { runCase } from './run-case.js';
import { StubbedPolicy } from './stubbed-policy.js';
import type { Invariant } from './suite.js';
import type {
  PolicyTestFailure,
  PolicyTestOptions,
  PolicyTestReport,
  PolicyTestResult,
} from './types.js';

/**
 * Runs the cases of a test file against a policy, and proves its invariants. It calls no custom or
 * remote check: the cases state their answers. A file with nothing to run does not pass.
 *
 * @example
 * const { passed, results, coverage } = await runPolicyTests(enforcer, text, 'policy.test.yaml');
 *
 * @throws PolicyError with every mistake in the test file
 */
export async function runPolicyTests(
  enforcer: Enforcer<string>,
  text: string,
  file = '<tests>',
  options?: PolicyTestOptions,
): Promise<PolicyTestReport> {
  if (typeof text !== 'string')
    throw new TypeError('runPolicyTests takes the text of a test file.');
  const resources = resourcesByName(options?.resources);
  const stubbed = new StubbedPolicy(policyOf(enforcer));
  const reader = new DataReader(stubbed.policy.limits);
  const { cases, invariants } = readSuite(
    new Source(file, text),
    stubbed.policy,
    resources,
    reader,
  );
  const solver = new Solver(options);
  // Before the cases, since it is the prover that finds the mistakes in an invariant's rule.
  const proofs = invariants.map((one) =>
    resultOf('invariant', one, tryInvariant(one, stubbed.enforcer, reader, solver)),
  );
  reader.finish();

  const coverage = new CoverageRecorder();
  const tried: PolicyTestResult[] = [];
  for (const one of cases) tried.push(resultOf('case', one, await runCase(one, stubbed, coverage)));
  const results = [...tried, ...proofs];
  return {
    file,
    passed: results.length > 0 && results.every(({ passed }) => passed),
    results,
    coverage: coverage.summarize(stubbed.policy),
  };
}

function resourcesByName(resources: readonly Resource[] | undefined): Map<string, Resource> {
  const byName = new Map<string, Resource>();
  for (const resource of withRelated('runPolicyTests', resources)) {
    if (byName.has(resource.name))
      throw new TypeError(`Two different resources are named "${resource.name}". Rename one.`);
    byName.set(resource.name, resource);
  }
  return byName;
}

function resultOf(
  kind: PolicyTestResult['kind'],
  { name, place }: { readonly name: string; readonly place: Place },
  failures: readonly PolicyTestFailure[],
): PolicyTestResult {
  return { kind, name, ...positionOf(place), passed: failures.length === 0, failures };
}

function tryInvariant(
  { action, rule, rulePlace }: Invariant,
  enforcer: Enforcer<string>,
  reader: DataReader,
  solver: Solver,
): PolicyTestFailure[] {
  try {
    const proof = proveWith(solver, enforcer, action, rule);
    if (proof.verdict === 'proved') return [];
    const position = positionOf(rulePlace);
    if (proof.verdict === 'unknown') {
      return [{ message: `cannot be proved: ${proof.reason}`, ...position }];
    }
    const message = `${action} allows a caller who does not pass ${rule.replace(/\s+/g, ' ')}`;
    return [{ message, ...position, counterexample: proof.counterexample }];
  } catch (error) {
    if (!(error instanceof PolicyError)) throw error;
    for (const problem of error.diagnostics) reader.error(rulePlace, problem);
    return [];
  }
}
