// Random resources, objects and callers. All resources draw on the same few names, so that one
// object can stand for any of them.
import { createEnforcer, defineResource } from '../../src/index.js';
import { section } from '../support.js';
import { ACTIONS, Entity, isObject, mapValues, RELATIONS, UNNAMED } from './model.js';

export const VALUES = ['a', 'b', 'c'];
export const PARTS = ['p', 'q', 's'];
export const META = ['x1', 'x2'];
export const NESTED_META = ['n1', 'n2'];
export const USERS = ['ann', 'bob', 'eve'];

const PATHS = [
  ...['a', 'a.p', 'a.q', 'a.s', 'a.id', 'a.p.p', 'a.p.q', 'a.q.p'],
  ...['b', 'b.p', 'b.p.s', 'c', 'owner', 'r1'],
];
const NAMED = Object.keys(ACTIONS);

function drawRules(random) {
  const need = () => random.pick([...NAMED, ...NAMED, true, true, true, false, false, UNNAMED]);
  if (random.chance(0.25)) return need();
  return Object.fromEntries(
    random.some(['read', 'create', 'write'], 0.6).map((use) => [use, need()]),
  );
}

function drawSpecs(random) {
  const specs = [];
  for (let left = random.pick([1, 2, 2, 3, 3]); left > 0; left -= 1) {
    const closed = random.chance(0.5);
    const core = ['id', 'owner', 'locked', 'a', ...random.some(['b', 'c'], 0.7)];
    specs.push({
      name: `kind${specs.length}`,
      core,
      closed,
      readOnly: ['id', 'owner', ...random.some(core.slice(3), 0.08)],
      meta: !closed && random.chance(0.35) ? 'extra' : undefined,
      aliases: random.chance(0.7) ? { holder: 'owner' } : undefined,
      parent: specs.length > 0 && random.chance(0.3) ? random.pick(specs) : undefined,
    });
  }
  for (const spec of specs) {
    const relation = () => ({
      spec: random.pick(specs),
      each: random.chance(0.5) ? random.pick([...NAMED, ...NAMED, UNNAMED]) : undefined,
    });
    const names = random.some(RELATIONS, 0.75);
    spec.relations = Object.fromEntries(names.map((name) => [name, relation()]));
    spec.core.push(...random.some(names, 0.4));
    const paths = PATHS.filter((path) => spec.core.includes(path.split('.')[0]));
    spec.properties = Object.fromEntries(
      random.some(paths, random.pick([0.15, 0.3, 0.45])).map((path) => [path, drawRules(random)]),
    );
  }
  return specs;
}

function define(specs) {
  const resources = new Map();
  for (const spec of specs) {
    const relations = mapValues(spec.relations, ({ spec: related, each }) => {
      const resource = resources.get(related) ?? (() => resources.get(related));
      return each === undefined ? resource : { resource, each };
    });
    const parent = spec.parent && { at: 'up', resource: resources.get(spec.parent) };
    resources.set(spec, defineResource(mapValues({ ...spec, relations, parent }, (one) => one)));
  }
  return resources;
}

function drawProtections(random) {
  const need = () => random.pick([true, true, true, false, 'is_admin', 'is_owner', 'is_friend']);
  const draw = () => ({ create: need(), read: need(), update: need(), delete: need() });
  return Object.fromEntries([...META, ...NESTED_META, 'c'].map((name) => [name, draw()]));
}

function enforcerOf(protections, isAsync) {
  const text = (need) => ({ true: '@', false: '!' })[need] ?? need;
  const sections = Object.entries(protections ?? {}).map(([name, needs]) =>
    section(`^${name}$`, '!', mapValues(needs, text)),
  );
  const friend = (owner, { credentials }) => credentials.friends.includes(owner);
  return createEnforcer({
    rules: { ...mapValues(ACTIONS, ([rule]) => rule), use: '@', default: '@' },
    checks: { friend: isAsync ? async (...given) => friend(...given) : friend },
    logger: { warn: () => undefined, error: () => undefined },
    ...(protections && {
      protections: sections.join('') + section('.*', '@'),
      protectionFormat: 'policies',
    }),
  });
}

/**
 * Draws the value of a property.
 *
 * @param isStored Also draws what JSON cannot hold: dates, instances and shared objects.
 */
export function drawValue(random, { isStored = false, hasClasses = false } = {}, depth = 2) {
  const made = [];
  function leaf() {
    if (random.chance(0.8)) return random.marker();
    if (isStored && random.chance(0.2)) return new Date(random.below(2 ** 40));
    return random.pick([null, null, 'same', '', 0, false]);
  }
  const part = (left) => (random.chance(0.02) ? `{"p":"${random.marker()}"}` : value(left));
  function object(left, id = undefined) {
    if (isStored && !id && made.length > 0 && random.chance(0.04)) return random.pick(made);
    const parts = random.some(PARTS, 0.65).map((name) => [name, part(left - 1)]);
    const result = wrap({ ...(id && { id }), ...Object.fromEntries(parts) });
    made.push(result);
    return result;
  }
  const wrap = (fields) => (hasClasses && random.chance(0.3) ? new Entity(fields, 's') : fields);
  function list(left, isInner = false) {
    const shareWithIds = random.pick([0, 0, 1, 1, 0.5]);
    const items = [];
    for (let more = random.below(4); more > 0; more -= 1) {
      const twin = random.pick(items);
      if (isObject(twin) && random.chance(0.3))
        items.push(wrap({ ...twin, [random.pick(PARTS)]: random.marker() }));
      else if (!isInner && random.chance(0.08)) items.push(list(left, true));
      else if (random.chance(0.08)) items.push(leaf());
      else items.push(object(left, random.chance(shareWithIds) ? random.marker() : undefined));
    }
    return items;
  }
  function value(left) {
    if (left <= 0 || random.chance(left === 1 ? 0.65 : 0.15)) return leaf();
    return random.chance(0.5) ? list(left) : object(left);
  }
  return part(depth);
}

function drawObject(random, root, hasClasses) {
  const options = { isStored: true, hasClasses };
  const metaFields = (names) =>
    Object.fromEntries(
      random.some(names, 0.6).map((name) => [name, drawValue(random, options, 1)]),
    );
  const made = [];
  function related(spec, depth) {
    // Any finished object will do, whichever resource it was drawn for.
    if (made.length > 0 && random.chance(0.5)) return random.pick(made);
    return random.chance(0.1) ? random.pick([null, random.marker()]) : object(spec, depth);
  }
  function object(spec, depth) {
    const fields = { id: random.marker(), owner: random.pick(USERS), ...metaFields(META) };
    if (random.chance(0.8)) fields.locked = random.chance(0.4);
    for (const name of random.some(VALUES, 0.8))
      fields[name] = drawValue(random, options, name === 'c' || depth > 0 ? 1 : 2);
    if (spec.meta) fields.extra = metaFields(NESTED_META);
    if (spec.parent && random.chance(0.8)) fields.up = object(spec.parent, depth + 1);
    for (const name of depth < 2 ? random.some(RELATIONS, 0.6) : []) {
      const one = () => related(spec.relations[name]?.spec ?? spec, depth + 1);
      if (random.chance(0.06)) fields[name] = Promise.resolve(random.marker());
      else if (random.chance(0.5)) fields[name] = one();
      else fields[name] = Array.from({ length: random.below(3) }, one);
    }
    const isEntity = hasClasses && random.chance(0.6);
    made.push(isEntity ? new Entity(fields, random.pick(['b', 'c', 'x1', 'locked'])) : fields);
    return made.at(-1);
  }
  return object(root, 0);
}

/** An open resource sends a related object that it does not declare, or guesses what it is. */
function dropUndeclared(spec, object) {
  if (Array.isArray(object)) return object.forEach((item) => dropUndeclared(spec, item));
  if (!isObject(object)) return;
  for (const name of [...RELATIONS, 'up']) {
    const related = name === 'up' ? spec.parent : spec.relations[name]?.spec;
    if (related) dropUndeclared(related, object[name]);
    else if (!spec.closed) Reflect.deleteProperty(object, name);
  }
}

/** So that any change to an input throws. */
export function frozen(value) {
  if (!Array.isArray(value) && !isObject(value)) return value;
  Object.values(value).forEach(frozen);
  return Object.freeze(value);
}

export function drawGraph(random) {
  const specs = drawSpecs(random);
  const spec = specs.at(-1);
  const protections = random.chance(0.7) ? drawProtections(random) : undefined;
  const [isAsync, hasClasses] = [random.chance(0.3), random.chance(0.3)];
  const enforcer = enforcerOf(protections, isAsync);
  const resource = define(specs).get(spec);
  return { specs, spec, protections, isAsync, hasClasses, enforcer, resource };
}

export function drawStored(random, { spec, hasClasses }) {
  const stored = drawObject(random, spec, hasClasses);
  dropUndeclared(spec, stored);
  return frozen(stored);
}

export function drawCaller(random) {
  return {
    id: random.pick(USERS),
    roles: random.some(['admin', 'member'], 0.4),
    friends: random.some(USERS, 0.5),
  };
}
