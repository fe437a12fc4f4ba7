import { describe } from 'vitest';
import { asynchronousCases } from './cases/asynchronous.js';
import { bypassCases } from './cases/bypass.js';
import { credentialCases } from './cases/credentials.js';
import { decisionCases } from './cases/decisions.js';
import { failureCases } from './cases/failures.js';
import { filterCases } from './cases/filters.js';
import { inventoryCases } from './cases/inventory.js';
import { listCases } from './cases/lists.js';
import { mistakeCases } from './cases/mistakes.js';
import { projectionCases } from './cases/projections.js';
import { rawCases } from './cases/raw.js';
import { refusalCases } from './cases/refusals.js';
import { reloadCases } from './cases/reloads.js';
import { responseCases } from './cases/responses.js';
import { stackingCases } from './cases/stacking.js';
import { takingAwayCases } from './cases/taking-away.js';
import { writeCases } from './cases/writes.js';
import { expressionCases } from './expressions/contract.js';
import { graphCases } from './graph/contract.js';
import type { Harness } from './harness.js';
import { statementCases } from './statements/contract.js';

/** Declares the whole suite for one host. Call it at the top of a test file. */
export function describeContract(harness: Harness): void {
  describe(`the adapter contract on ${harness.name}`, () => {
    describe('credentials', () => credentialCases(harness));
    describe('decisions', () => decisionCases(harness));
    describe('refusals', () => refusalCases(harness));
    describe("failures in the app's own functions", () => failureCases(harness));
    describe('routes that do not fit the policy', () => mistakeCases(harness));
    describe('writes', () => writeCases(harness));
    describe('ways around the write check', () => bypassCases(harness));
    describe('responses', () => responseCases(harness));
    describe('a guard only takes away', () => takingAwayCases(harness));
    describe('lists', () => listCases(harness));
    describe('items that lack what their rule reads', () => projectionCases(harness));
    describe('the filter of a list', () => filterCases(harness));
    describe('checks that take time', () => asynchronousCases(harness));
    describe('a reload during a request', () => reloadCases(harness));
    describe('expressions', () => expressionCases(harness));
    describe('statements', () => statementCases(harness));
    describe('users, posts and comments', () => graphCases(harness));
    if (harness.inventory) describe('the inventory', () => inventoryCases(harness));
    if (harness.raw) describe("writing to Node's response", () => rawCases(harness));
    if (harness.stacking) describe('two guards on one request', () => stackingCases(harness));
  });
}
