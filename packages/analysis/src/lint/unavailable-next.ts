import { OPERATIONS, readsNext, type Policy } from '@bylaw/core/internal';
import { directChecksOf } from '../checks.js';
import type { ReportFinding } from './findings.js';
import { narrow, type Places } from './places.js';

/** Reports the uses of a rule that reads `next` where there is none, so that its test is unknown. */
export function lintUnavailableNext(policy: Policy, places: Places, report: ReportFinding): void {
  for (const [name, { condition }] of policy.rules) {
    const reported = new Set<string>();
    for (const check of directChecksOf(condition)) {
      if (check.kind !== 'on' || reported.has(check.text) || !readsNext(check.condition)) continue;
      reported.add(check.text);
      report('warning', narrow(places.value(name), check.text), {
        code: 'unavailable-next',
        message: `in "${name}", ${check.text} reads "next", which a rule under "on" never has`,
        hint: 'Move the tests of the stored object into a rule of their own, and use that one here.',
      });
    }
  }
  for (const [index, { pattern, rules }] of policy.protections?.sections.entries() ?? []) {
    for (const operation of OPERATIONS.filter((one) => readsNext(rules[one]))) {
      report('warning', places.section(index, operation), {
        code: 'unavailable-next',
        message: `the rule for ${operation} in [${pattern.source}] reads "next", which a protection has only while the whole object is created`,
        hint: "Test the write in the action's rule or in a trigger, and only the target here.",
      });
    }
  }
}
