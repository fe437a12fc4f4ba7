import type { RuleDefault } from '@bylaw/core';
import { stringify } from 'yaml';
import type { Random } from './random.js';
import { RuleWriter } from './rules.js';
import { BASE_OPTIONS, type Trial } from './trial.js';
import { randomCredentials, randomTarget } from './values.js';

const NAMES = ['default', 'base', 'old', 'is_owner', 'image:get', 'constructor', 'Base', 'é'];
const QUESTIONS = 40;

/** A trial, and the rules of its file as JSON. */
export function randomTrial(random: Random): Trial & { readonly json: string } {
  const oddness = random.pick([0, 5, 20, 50]);
  const mayCycle = random.percent(6);
  const writerFor = (name: string): RuleWriter => {
    const earlier = NAMES.slice(0, NAMES.indexOf(name));
    const unknown = earlier.length > 0 ? ['typo'] : [];
    return new RuleWriter(
      random,
      mayCycle ? [...NAMES, 'typo', ''] : [...earlier, ...unknown],
      oddness,
    );
  };

  const rules = new Map(random.some(NAMES, 70).map((name) => [name, writerFor(name).value()]));
  const defaults = random.some(NAMES, random.pick([0, 60])).map((name): RuleDefault => {
    const writer = writerFor(name);
    const scopeTypes = random.some(['system', 'domain', 'project'] as const, 65);
    const one = { name, rule: writer.text(), ...(random.percent(40) && { scopeTypes }) };
    if (random.percent(50)) return one;
    const old = random.pick([name, 'old', `${name}:old`]);
    if (random.percent(60)) rules.delete(name);
    if (old !== name && random.percent(50)) {
      const pointer = `rule:${name}`;
      const pointers = [pointer, `(${pointer})`, [[pointer]], `'${pointer}'`];
      rules.set(old, random.percent(30) ? random.pick(pointers) : writerFor(old).value());
    }
    return {
      ...one,
      deprecated: { name: old, rule: random.percent(15) ? one.rule : writer.text() },
    };
  });

  const actions = [...rules.keys(), ...defaults.map(({ name }) => name), 'unlisted'];
  return {
    json: JSON.stringify(Object.fromEntries(rules)),
    options: {
      ...BASE_OPTIONS,
      rules: fileText(random, Object.fromEntries(rules)),
      defaults,
      defaultRule: random.percent(80) ? 'default' : random.pick(['base', 'absent', '']),
      enforceScope: random.percent(70),
      enforceNewDefaults: random.percent(50),
    },
    questions: Array.from({ length: QUESTIONS }, () => ({
      action: random.pick(actions),
      credentials: randomCredentials(random),
      target: randomTarget(random),
    })),
  };
}

function fileText(random: Random, rules: object): string {
  if (random.percent(50)) return JSON.stringify(rules, null, random.pick(['', '  ', '\t']));
  return stringify(rules, {
    version: '1.1',
    defaultStringType: random.pick(['PLAIN', 'QUOTE_DOUBLE', 'QUOTE_SINGLE'] as const),
    collectionStyle: random.pick(['any', 'any', 'flow'] as const),
    lineWidth: random.pick([0, 40]),
  });
}
