import { createEnforcer } from '@bylaw/core';
import { conditionFor, evaluate, Evaluation, policyOf, TRUE } from '@bylaw/core/internal';
import { describe, expect, it } from 'vitest';
import { diff, prove } from '../src/index.js';
import { Solver } from '../src/solver/solver.js';
import { FAMILIES } from './expression-families.js';
import { chooser, quiet, ROUNDS, SEED } from './random.js';

const CALLS = 400;
const NOT_JSON = / is ([^,]+),.* JSON cannot hold/;

/** A rule as a tree, so that it can be edited in one place. */
function treeOf(random, checks, depth) {
  const kind = depth === 0 ? 0 : random.below(6);
  if (kind < 1) return random.one(checks);
  const inner = () => treeOf(random, checks, depth - 1);
  return kind === 1 ? ['not', inner()] : [kind < 4 ? 'and' : 'or', inner(), inner()];
}

function edited(random, tree, checks) {
  if (typeof tree === 'string' || random.below(5) === 0) {
    const other = treeOf(random, checks, 1);
    return random.one([other, other, ['and', tree, other], ['or', tree, other]]);
  }
  const at = 1 + random.below(tree.length - 1);
  return tree.with(at, edited(random, tree[at], checks));
}

function textOf(tree) {
  if (typeof tree === 'string') return tree;
  const [word, ...parts] = tree;
  return word === 'not' ? `not (${textOf(parts[0])})` : `(${parts.map(textOf).join(` ${word} `)})`;
}

function callsOf(random, count, { caller = {}, target = {}, context = {}, next, now = [0] }) {
  const pick = (choices) =>
    Object.fromEntries(
      Object.entries(choices)
        .map(([name, values]) => [name, random.one(values)])
        .filter(([, value]) => value !== undefined),
    );
  return random.some(count, count, () => ({
    credentials: pick(caller),
    target: pick(target),
    context: pick(context),
    now: random.one(now),
    next: next && random.below(10) > 0 ? pick(next) : undefined,
    isNew: random.below(8) === 0,
  }));
}

function allows(condition, { credentials, target, context, next, now, isNew }) {
  const facts = { context: now === undefined ? context : { ...context, now: new Date(now) }, next };
  const evaluation = new Evaluation('', credentials, target, { ...facts, isNew });
  return evaluate(condition, evaluation) === TRUE;
}

/** A request as a user gets it. */
const viaJson = (call) =>
  JSON.parse(
    JSON.stringify(call, (_key, value) => (typeof value === 'bigint' ? Number(value) : value)),
  );

/** Counts the answers of one test, and collects each `unknown` that has no excuse. */
function tally(name, { excused }) {
  const counts = {};
  const open = [];
  return {
    /** `hasExample` tells whether brute force knows one that JSON can hold. */
    add(verdict, reason, hasExample, message) {
      const kind = NOT_JSON.exec(reason ?? '')?.[1];
      const key = kind ?? reason ?? verdict;
      counts[key] = (counts[key] ?? 0) + 1;
      if (!reason || excused?.test(reason) || (kind && !hasExample())) return;
      open.push(`${reason}: ${message}`);
    },
    finish() {
      if (process.env.BYLAW_FIGURES) process.stderr.write(`${name} ${JSON.stringify(counts)}\n`);
      expect(open).toEqual([]);
    },
  };
}

describe.each(Object.entries(FAMILIES))('expressions about %s', (name, family) => {
  const { checks, rules = {} } = family;
  const enforcerOf = (more) => createEnforcer({ rules: { ...rules, ...more }, logger: quiet });
  const conditionOf = (enforcer, action) => conditionFor(policyOf(enforcer), action);

  it('diff and prove miss nothing, give no false witness, and leave only the excused open', () => {
    const random = chooser(SEED);
    const answers = tally(`diff: ${name}`, family);
    const calls = callsOf(random, CALLS, family);
    for (let run = 0; run < 40 * ROUNDS; run += 1) {
      const tree = treeOf(random, checks, 2);
      const texts = [tree, edited(random, tree, checks)].map(textOf);
      const message = JSON.stringify(texts);
      const [before, after] = texts.map((act) => enforcerOf({ act }));
      const conditions = [before, after].map((one) => conditionOf(one, 'act'));
      const both = (call) => conditions.map((one) => allows(one, call)).join();
      const seen = new Set(calls.map(both));

      const [change = { verdict: 'same' }] = diff(before, after).changes;
      const unshown = [];
      for (const [key, pair] of Object.entries({ gained: 'false,true', lost: 'true,false' })) {
        if (change[key]) expect(both(viaJson(change[key])), message).toBe(pair);
        else if (change.verdict === 'unknown') unshown.push(pair);
        else expect(seen.has(pair), `missed what is ${key}: ${message}`).toBe(false);
      }
      const hasExample = () => calls.some((call) => unshown.includes(both(viaJson(call))));
      answers.add(change.verdict, change.reason, hasExample, message);

      const proof = prove(before, 'act', texts[1]);
      if (proof.verdict === 'proved') expect(seen.has('true,false'), message).toBe(false);
      if (proof.verdict === 'refuted')
        expect(both(viaJson(proof.counterexample)), message).toBe('true,false');
      expect(proof.verdict === 'refuted', message).toBe(change.lost !== undefined);
    }
    answers.finish();
  });

  // Sharper than a diff, which most requests could show: here one request in a great many may do.
  it('the solver finds a request for which five checks are true, false or unknown as they are for a given one', () => {
    const random = chooser(SEED);
    const answers = tally(`find: ${name}`, family);
    const enforcer = enforcerOf(Object.fromEntries(checks.entries()));
    const all = checks.map((_check, at) => conditionOf(enforcer, String(at)));
    // Credentials that older checks cannot read count only if the query has an expression.
    const never = { kind: 'and', conditions: [{ kind: 'constant', value: false }, ...all] };
    for (const call of callsOf(random, 40 * ROUNDS, family)) {
      const chosen = random.some(5, 5, () => random.one(all));
      const asked = chosen.flatMap((condition) => [condition, { kind: 'not', condition }]);
      const outcomesOf = (one) => asked.map((condition) => allows(condition, one)).join();
      const pass = asked.filter((condition) => allows(condition, call));
      const fail = [...asked.filter((condition) => !pass.includes(condition)), never];
      const message = `${chosen.map((one) => checks[all.indexOf(one)]).join('; ')} are ${outcomesOf(call)} for ${JSON.stringify(viaJson(call))}`;

      const { answer, witness, reason } = new Solver().find({ pass, fail });
      expect(answer, message).not.toBe('no');
      if (witness) expect(outcomesOf(viaJson(witness)), message).toBe(outcomesOf(call));
      answers.add(answer, reason, () => outcomesOf(viaJson(call)) === outcomesOf(call), message);
    }
    answers.finish();
  });
});
