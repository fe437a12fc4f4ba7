import { describe } from 'vitest';
import type { Harness } from '../harness.js';
import { asynchronousCases } from './asynchronous.js';
import { bodyCases } from './bodies.js';
import { closedCases } from './closed.js';
import { inventoryCases } from './inventory.js';
import { mistakeCases } from './mistakes.js';
import { openCases } from './open.js';
import { pathCases } from './paths.js';
import { propertyCases } from './properties.js';
import { relationCases } from './relations.js';
import { reloadCases } from './reloads.js';
import { roundTripCases } from './round-trips.js';
import { statementCases } from './statements.js';

export function graphCases(harness: Harness): void {
  describe('closed resources', () => closedCases(harness));
  describe('property rules', () => propertyCases(harness));
  describe('paths into a property', () => pathCases(harness));
  describe('relations in a response', () => relationCases(harness));
  describe('relations in a body', () => roundTripCases(harness));
  describe('wrappers, lists and forms', () => bodyCases(harness));
  describe('open resources', () => openCases(harness));
  describe('checks that take time', () => asynchronousCases(harness));
  describe('a reload', () => reloadCases(harness));
  describe('routes that do not fit the policy', () => mistakeCases(harness));
  describe('under statements', () => statementCases(harness));
  if (harness.inventory) describe('the inventory', () => inventoryCases(harness));
}
