import { inspect } from 'node:util';
import { createEnforcer, type Enforcer } from '@bylaw/core';
import { matches } from '@bylaw/core/client';
import { policyOf } from '@bylaw/core/internal';
import { Random } from '@bylaw/oslo-differential/random';
import { loadIntoCedar, type Request } from './cedar.js';
import { Expressions } from './expressions.js';
import { CALLER, CONTEXT, NEXT, TARGET } from './shapes.js';
import { drawValue } from './values.js';

export interface Tally {
  expressions: number;
  decisions: number;
  /** By Cedar. */
  allowed: number;
  /** The decisions that generated code gave too, and those that a filter did. */
  generated: number;
  filtered: number;
  readonly differences: string[];
}

const EXPRESSIONS_IN_A_POLICY = 25;
const REQUESTS_TO_A_POLICY = 20;
/** More than it takes for a rule to get generated code. */
const WARM_UP = 110;

/** Asks both sides at least as many times as `decisions` says. */
export function compare(seed: string, decisions: number): Tally {
  const random = new Random(seed);
  const tally = {
    expressions: 0,
    decisions: 0,
    allowed: 0,
    generated: 0,
    filtered: 0,
    differences: [],
  };
  while (tally.decisions < decisions) comparePolicy(random, tally);
  return tally;
}

function comparePolicy(random: Random, tally: Tally): void {
  const expressions = new Expressions(random);
  const drawn = Array.from({ length: EXPRESSIONS_IN_A_POLICY }, (_, index) => ({
    action: `a${index}`,
    ...expressions.draw(),
  }));
  tally.expressions += drawn.length;
  const rules = { ...expressions.rules };
  for (const { action, bylaw } of drawn) rules[action] = bylaw;
  const askCedar = loadIntoCedar(new Map(drawn.map(({ action, cedar }) => [action, cedar])));
  const [cold, warm] = [createEnforcer({ rules }), createEnforcer({ rules })];
  const first = drawRequest(random);
  for (const { action } of drawn)
    for (let count = 0; count < WARM_UP; count += 1) ask(warm, action, first);
  countGenerated(
    warm,
    drawn.map(({ action }) => action),
    tally,
  );

  for (let count = 0; count < REQUESTS_TO_A_POLICY; count += 1) {
    const request = drawRequest(random);
    const permitted = askCedar(request);
    for (const { action, bylaw, cedar } of drawn) {
      const expected = permitted.has(action);
      const answers = [ask(cold, action, request), ask(warm, action, request)];
      // A filter has no `next`.
      if (!bylaw.includes('next.')) answers.push(askFilter(cold, action, request));
      tally.decisions += 1;
      tally.allowed += Number(expected);
      tally.filtered += answers.length - 2;
      if (answers.every((answer) => answer === expected)) continue;
      const [evaluator, generated, filter] = answers;
      const found = { bylaw, cedar, expected, evaluator, generated, filter };
      const values = Object.entries(request).map(([root, value]) => [root, value.bylaw]);
      tally.differences.push(inspect({ ...found, on: expressions.rules, values }, { depth: null }));
    }
  }
}

function drawRequest(random: Random): Request {
  return {
    caller: drawValue(CALLER, random),
    target: drawValue(TARGET, random),
    next: drawValue(NEXT, random),
    context: drawValue(CONTEXT, random),
  };
}

/** From now on counts the answers of generated code, which `can` does not tell from the others. */
function countGenerated(enforcer: Enforcer, actions: readonly string[], tally: Tally): void {
  // Actions with the same text share their code.
  for (const compiled of new Set(actions.map((one) => policyOf(enforcer).compiled.for(one)))) {
    const { decide } = compiled;
    compiled.decide = (...given) => {
      const answer = decide(...given);
      tally.generated += Number(answer !== undefined);
      return answer;
    };
  }
}

const objectOf = ({ bylaw }: Request['caller']): Record<string, unknown> =>
  bylaw as Record<string, unknown>;

function ask(enforcer: Enforcer, action: string, request: Request): boolean {
  const facts = { context: objectOf(request.context), next: objectOf(request.next) };
  return enforcer.can(action, objectOf(request.caller), objectOf(request.target), facts);
}

function askFilter(enforcer: Enforcer, action: string, request: Request): boolean {
  const access = enforcer.for(objectOf(request.caller), { context: objectOf(request.context) });
  return matches(access.filter(action), objectOf(request.target));
}
