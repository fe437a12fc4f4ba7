import { describe } from 'vitest';
import type { Harness } from '../harness.js';
import { contextCases } from './context.js';
import { messageCases } from './messages.js';
import { nextCases } from './next.js';
import { policyChangeCases } from './policy-changes.js';
import { reportCases } from './reports.js';
import { statementCases } from './statements.js';

export function expressionCases(harness: Harness): void {
  describe('context', () => contextCases(harness));
  describe('next', () => nextCases(harness));
  describe('messages', () => messageCases(harness));
  describe('under statements', () => statementCases(harness));
  describe('routes that cannot supply what a rule reads', () => reportCases(harness));
  describe('another policy that reads next', () => policyChangeCases(harness));
}
