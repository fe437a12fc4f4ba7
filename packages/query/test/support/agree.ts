import { inspect } from 'node:util';
import { expect } from 'vitest';
import { widen } from '../../src/index.js';
import { cases, expressionCases } from './cases.js';

/**
 * Checks that `select`, which gives the ids of the rows that a filter selects, agrees with `can` in
 * every case. It may refuse a case with an error that matches `refusal` and names the property.
 */
export async function expectAgreement(rows, select, refusal?: RegExp) {
  await expectAgreementOn(cases, rows, select, refusal);
  await expectAgreementOn(expressionCases, rows, select, refusal);
}

async function expectAgreementOn(cases, rows, select, refusal?: RegExp) {
  let telling = 0;
  for (const { source, filter, allows, isExact } of cases) {
    const allowed = rows.filter(allows).map((row) => row.id);
    const where = inspect(source, { depth: null });
    const skip: string[] = [];
    for (;;) {
      const check = (id) => allows(rows.find((row) => row.id === id));
      // `widen` knows no columns, so it would leave `target.size == 5` to the check.
      const wide =
        isExact && skip.length === 0
          ? { filter, needsCheck: false, keep: (ids) => ids }
          : widen(filter, { check, skip });
      try {
        const ids = (await select(wide.filter)).sort((a, b) => a - b);
        expect(await wide.keep(ids), where).toEqual(allowed);
        if (!wide.needsCheck && ids.length > 0 && ids.length < rows.length) telling += 1;
        break;
      } catch (error) {
        const property = refusal?.exec(error.message)?.[1];
        if (!property || skip.includes(JSON.parse(property))) throw error;
        skip.push(JSON.parse(property));
      }
    }
  }
  // It would prove little if most cases selected all or nothing, or were left to the check.
  expect(telling / cases.length).toBeGreaterThan(refusal ? 0.2 : 0.4);
}
