import fc from 'fast-check';
import { Id, NOON } from './support.js';

const pick = (...choices) => fc.constantFrom(...choices);
const joined = (...parts) =>
  fc
    .tuple(...parts.map((one) => (typeof one === 'string' ? fc.constant(one) : one)))
    .map((texts) => texts.join(' '));

const LITERALS = [
  ...["'p'", "'q'", "'7'", "'2030-06-01'"],
  ...['0', '1', '7', '7.5', 'true', 'false', 'null'],
];

function pathFrom(starts) {
  const steps = pick('.a', '.a', '.a', '.b', '.b', '.c.a', "['x.y']", '');
  return fc.tuple(pick(...starts), steps, pick('', '', '', '?')).map((parts) => parts.join(''));
}

function listFrom(starts, steps = ['.list']) {
  return fc
    .tuple(pick(...starts), pick(...steps), pick('', '', '?'))
    .map((parts) => parts.join(''));
}

/** Rules with expressions, which may refer to the rule `shared` and use the check `odd`. */
export function expression({ shared = true, depth = 3, bound = [] } = {}) {
  const starts = [
    'target',
    'target',
    'target',
    'caller',
    'caller',
    'context',
    'next',
    ...bound,
    ...bound,
  ];
  const [path, literal] = [pathFrom(starts), pick(...LITERALS)];
  const ordered = fc.oneof(path, pick('7', '7.5', "'7'", "'2030-06-01'", 'now', 'now - 1h'));
  const literals = fc.array(literal, { maxLength: 3 }).map((items) => `[${items.join(', ')}]`);
  const list = listFrom(starts, ['.list', '.list', '.list.a', '.list.list', '.c.list']);
  const leaf = fc.oneof(
    path,
    joined(path, pick('==', '!='), fc.oneof(path, literal, pick('now'))),
    joined(path, pick('==', '!='), literal),
    joined(literal, '==', path),
    joined(path, pick('<', '<=', '>', '>='), ordered),
    joined(path, pick('in', 'not in'), literals),
    joined(fc.oneof(path, path, literal), pick('in', 'not in'), list),
    joined(path, 'like', pick("'p*'", "'*'", "'*7*'", 'caller.a', 'context.b?')),
    pick('next.a == target.a', 'target.list? != next.list?', 'next.c == target.c'),
    pick('role:a', 'a:%(a)s', 'None:%(c.a)s', 'True:%(b)s', 'odd:%(a)s', 'odd:p'),
    ...(shared
      ? [joined('rule:shared on', listFrom(starts, ['.c', '.c', ''])), pick('rule:shared')]
      : []),
  );
  if (depth === 0) return leaf;
  const inner = expression({ shared, depth: depth - 1, bound });
  const name = `i${bound.length}`;
  const body = expression({ shared, depth: depth - 1, bound: [...bound, name] });
  return fc.oneof(
    { weight: 3, arbitrary: leaf },
    joined('not', inner),
    { weight: 2, arbitrary: joined('(', inner, pick('and', 'or'), inner, ')') },
    {
      weight: 2,
      arbitrary: joined(pick('some', 'every'), name, 'in', listFrom(starts), '(', body, ')'),
    },
  );
}

const usual = pick('p', 'p', 'q', '7', 7, 7.5, 0, 1, true, false, null);
const rare = pick(
  ...['P', '07', '7.50', '', 'p*', 7n, 2, new Id('p'), new Id('7.5'), NOON, '2030-06-01'],
  ...['2030-06-01T12:00:00.000Z', new Date(NaN), NaN, Infinity, ['p'], {}, Buffer.from('p')],
  ...[Promise.resolve('p'), () => 'p'],
);
const value = fc.oneof({ weight: 3, arbitrary: usual }, rare);

class Entity {
  kind = 'entity';

  constructor(fields) {
    Object.assign(this, fields);
  }
}

function holder(depth) {
  const inner = depth > 0 ? holder(depth - 1) : value;
  const items = fc.array(fc.oneof(value, inner), { maxLength: 3 });
  const often = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 8 });
  const list = fc.oneof(
    { weight: 6, arbitrary: items },
    items.map((all) => new Set(all)),
    value,
  );
  const fields = fc.record(
    {
      a: often(value),
      b: often(value),
      'x.y': often(value),
      c: often(fc.oneof({ weight: 3, arbitrary: inner }, value)),
      list: often(list),
    },
    { noNullPrototype: true },
  );
  return fc.oneof(
    { weight: 8, arbitrary: fields },
    fields.map((one) => new Entity(one)),
    fields.map((one) => new Map(Object.entries(one))),
  );
}

export const object = holder(1);
export const caller = fc
  .tuple(object, fc.subarray(['a', 'b']))
  .map(([one, roles]) =>
    one instanceof Map ? one.set('roles', roles) : Object.assign(one, { roles }),
  );
export const context = object.map((one) =>
  one instanceof Map ? one.set('now', NOON) : Object.assign(one, { now: NOON }),
);
export const policy = fc.record({
  a: expression(),
  shared: expression({ shared: false, depth: 1 }),
});
