import type { Place } from '@bylaw/core/internal';
import { CaseDecider } from './case-decider.js';
import type { CoverageRecorder } from './coverage.js';
import { positionOf } from './position.js';
import { propertiesOf } from './properties.js';
import type { StubbedPolicy } from './stubbed-policy.js';
import type { Case, CaseExpectation } from './suite.js';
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
        found = await check(new CaseDecider(stubbed, one, credentials, context, coverage));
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
    const listed = one.visible ?? one.hidden;
    if (listed) await attempt(listed.place, (decider) => checkProperties(one, decider));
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

async function checkProperties(one: Case, decider: CaseDecider): Promise<Failure[]> {
  const { target = {}, resource, visible, hidden } = one;
  const reads = one.expectations.flatMap(({ question }) =>
    question.kind === 'request' && question.action === 'read' ? question : [],
  );
  const failures: Failure[] = [];
  for (const read of reads.length > 0 ? reads : [undefined]) {
    const shown = new Set(await decider.visible(read));
    const at = reads.length > 1 ? ` at ${read?.path}` : '';
    for (const name of propertiesOf(target, resource)) {
      const isListed = visible?.names.includes(name);
      if (shown.has(name) && (isListed === false || hidden?.names.includes(name))) {
        failures.push({ message: `${name} is visible${at}, but should be hidden` });
      } else if (!shown.has(name) && isListed) {
        failures.push({ message: `${name} is hidden${at}, but should be visible` });
      }
    }
  }
  return failures;
}
