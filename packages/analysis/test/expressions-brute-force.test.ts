import { createEnforcer } from '@bylaw/core';
import { conditionFor, evaluate, Evaluation, policyOf, TRUE } from '@bylaw/core/internal';
import { describe, expect, it } from 'vitest';
import { diff, prove } from '../src/index.js';
import { FAMILIES } from './expression-families.js';
import { chooser, quiet, ROUNDS } from './random.js';

const SEED = Number(process.env.BYLAW_SEED ?? 1);
const CALLS = 400;
const NOT_JSON = /JSON cannot hold/;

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

function callsOf(random, { caller = {}, target = {}, context = {}, next, now = [0] }) {
  const pick = (choices) =>
    Object.fromEntries(
      Object.entries(choices)
        .map(([name, values]) => [name, random.one(values)])
        .filter(([, value]) => value !== undefined),
    );
  return random.some(CALLS, CALLS, () => ({
    credentials: pick(caller),
    target: pick(target),
    context: pick(context),
    now: random.one(now),
    next: next && random.below(10) > 0 ? pick(next) : undefined,
    isNew: random.below(8) === 0,
  }));
}

function allows(enforcer, action, { credentials, target, context, next, now, isNew }) {
  const facts = { context: now === undefined ? context : { ...context, now: new Date(now) }, next };
  const evaluation = new Evaluation(action, credentials, target, { ...facts, isNew });
  return evaluate(conditionFor(policyOf(enforcer), action), evaluation) === TRUE;
}

/** A witness as a user gets it. */
const viaJson = (witness) => JSON.parse(JSON.stringify(witness));

describe.each(Object.entries(FAMILIES))('expressions about %s', (name, family) => {
  const { checks, rules = {}, excused } = family;
  const enforcerOf = (more) => createEnforcer({ rules: { ...rules, ...more }, logger: quiet });

  it('diff and prove miss nothing, give no false witness, and leave only the excused open', () => {
    const random = chooser(SEED);
    const counts = {};
    const open = [];
    const count = (key) => (counts[key] = (counts[key] ?? 0) + 1);
    for (let run = 0; run < 50 * ROUNDS; run += 1) {
      const tree = treeOf(random, checks, 2);
      const texts = [tree, edited(random, tree, checks)].map(textOf);
      const message = JSON.stringify(texts);
      const [before, after] = texts.map((act) => enforcerOf({ act }));
      const both = (call) => [before, after].map((one) => allows(one, 'act', call)).join();
      const seen = new Map(callsOf(random, family).map((call) => [both(call), call]));

      const [change = { verdict: 'same' }] = diff(before, after).changes;
      count(change.reason ?? change.verdict);
      for (const [key, pair] of [
        ['gained', 'false,true'],
        ['lost', 'true,false'],
      ]) {
        if (change[key]) expect(both(viaJson(change[key])), message).toBe(pair);
        else if (change.verdict !== 'unknown')
          expect(seen.get(pair), `${key} ${message}`).toBeUndefined();
      }
      if (change.reason && !NOT_JSON.test(change.reason) && !excused?.test(change.reason))
        open.push([...texts, change.reason]);
      if (change.reason && NOT_JSON.test(change.reason) && !excused) {
        // Brute force must not know an example that JSON can hold.
        for (const [key, pair] of [
          ['gained', 'false,true'],
          ['lost', 'true,false'],
        ]) {
          const call = !change[key] && seen.get(pair);
          if (call && both(viaJson(call)) === pair) open.push([...texts, key, call]);
        }
      }

      const proof = prove(before, 'act', texts[1]);
      if (proof.verdict === 'proved') expect(seen.get('true,false'), message).toBeUndefined();
      if (proof.verdict === 'refuted')
        expect(both(viaJson(proof.counterexample)), message).toBe('true,false');
      expect(proof.verdict === 'refuted', message).toBe(change.lost !== undefined);
    }
    if (process.env.BYLAW_FIGURES) console.error(name, JSON.stringify(counts));
    expect(open.map((one) => JSON.stringify(one))).toEqual([]);
  });
});
