import { describe } from 'vitest';
import type { Harness } from '../harness.js';
import { answerCases } from './answers.js';
import { attachCases } from './attach.js';
import { conditionCases } from './conditions.js';
import { methodCases } from './methods.js';
import { pathCases } from './paths.js';
import { propertyCases } from './properties.js';
import { stackingCases } from './stacking.js';
import { writeCases } from './writes.js';

export function statementCases(harness: Harness): void {
  describe('paths', () => pathCases(harness));
  describe('methods', () => methodCases(harness));
  describe('conditions', () => conditionCases(harness));
  describe('writes', () => writeCases(harness));
  describe('property lists', () => propertyCases(harness));
  describe('the answer to a write', () => answerCases(harness));
  describe('attach statements', () => attachCases(harness));
  describe('followed by a rule', () => stackingCases(harness));
}
