import type { Place } from '@bylaw/core/internal';
import { CaseDecider } from './case-decider.js';
import { surprisesIn } from './check-read.js';
import type { CoverageRecorder } from './coverage.js';
import { differenceOf, type ExpectedWrite } from './expected-write.js';
import { positionOf } from './position.js';
import type { StubbedPolicy } from './stubbed-policy.js';
import { requestsOf, type Case, type CaseExpectation } from './suite.js';
import type { PolicyTestFailure } from './types.js';

type Failure = Pick<PolicyTestFailure, 'message' | 'explanation'>;

/** Tries every expectation of a case for each of its personas. */
export async function runCase(
  one: Case,
  stubbed: StubbedPolicy,
  coverage: CoverageRecorder,
): Promise<PolicyTestFailure[]> {
  const failures: PolicyTestFailure[] = [];
  const context = { ...one.context, now: one.now ?? new Date() };
  for (const { name, credentials } of one.personas) {
    const attempt = async (
      place: Place,
      check: (decider: CaseDecider) => Promise<Failure[]>,
    ): Promise<void> => {
      const unanswered = stubbed.state(one.answers);
      let found: Failure[];
      try {
        found = await check(new CaseDecider(stubbed.policy, one, credentials, context, coverage));
      } catch (error) {
        // Such as a body that no service would take. It is neither an allow nor a denial.
        found = [{ message: `cannot be decided: ${(error as Error).message}` }];
      }
      // A check without an answer denies, which must not pass as a "deny".
      const [asked] = unanswered;
      if (asked) found = [{ message: `the policy asks "${asked}", which is not under "answers"` }];
      for (const failure of found) {
        failures.push({ ...failure, message: `${name}: ${failure.message}`, ...positionOf(place) });
      }
    };
    for (const expectation of one.expectations) {
      await attempt(expectation.written, (decider) => checkDecision(expectation, decider));
    }
    const listed = one.visible ?? one.hidden ?? one.dropped;
    if (listed) await attempt(listed.place, (decider) => checkRead(one, decider));
    const { write } = one;
    if (write) await attempt(write.place, (decider) => checkWrite(write, decider));
  }
  return failures;
}

async function checkDecision(expected: CaseExpectation, decider: CaseDecider): Promise<Failure[]> {
  const { allowed, lacks = 'target', explain } = await decider.decide(expected.question);
  if (allowed === expected.allowed) return [];
  const wording = (value: boolean): string => (value ? 'allowed' : 'denied');
  const message =
    allowed === undefined
      ? `${expected.written.text} depends on ${lacks === 'next' ? '"next"' : 'the target'}, and the case has none`
      : `${expected.written.text} is ${wording(allowed)}, but should be ${wording(!allowed)}`;
  return [{ message, explanation: explain() }];
}

async function checkRead(one: Case, decider: CaseDecider): Promise<Failure[]> {
  const reads = requestsOf(one, 'read');
  const failures: Failure[] = [];
  for (const read of reads.length > 0 ? reads : [undefined]) {
    const at = reads.length > 1 ? ` at ${read?.path}` : '';
    for (const { path, part, expected } of surprisesIn(await decider.read(read), one)) {
      const fate = part.fate === 'shown' ? 'visible' : part.fate;
      const evaluation = part.answer?.evaluation;
      failures.push({
        message: `${path} is ${fate}${at}, but should be ${expected}`,
        ...(evaluation && { explanation: decider.explain(evaluation) }),
      });
    }
  }
  return failures;
}

async function checkWrite(expected: ExpectedWrite, decider: CaseDecider): Promise<Failure[]> {
  const writes = requestsOf(decider.one, 'create', 'update');
  const failures: Failure[] = [];
  for (const request of writes.length > 0 ? writes : [undefined]) {
    const outcome = await decider.write(request);
    const difference = differenceOf(expected, outcome);
    if (difference === undefined) continue;
    const explanation = decider.explainWrite(outcome, expected.action);
    failures.push({
      message: writes.length > 1 ? `at ${request?.path}, ${difference}` : difference,
      ...(explanation && { explanation }),
    });
  }
  return failures;
}
