import assert from 'node:assert/strict';
import { json } from './cases.js';
import { drawStored } from './graphs.js';
import { ACTIONS, at, isObject, modelOf, pathOf, placesIn, RELATIONS } from './model.js';

const OK = { status: 200 };

export async function readsMatchTheModel(one, count) {
  const { random, access, resource, spec, caller, stored, view, all, isAsync } = one;
  const read = await access[isAsync ? 'readAsync' : 'read'](resource, stored);
  one.assertNoneHidden(read, 'A read');
  assert.deepEqual(json(read), view);

  const send = async (options, body) => {
    const { filter = () => body } = await one.admit(options);
    return json(await filter(body, OK));
  };
  assert.deepEqual(await send({}, stored), view);
  assert.deepEqual(await send({ at: 'data' }, { data: stored, page: 1 }), { data: view, page: 1 });

  const each = random.pick(['is_admin', 'is_owner', 'is_friend', 'is_holder']);
  const items = [stored, drawStored(random, one), stored];
  const models = items.map((item) => modelOf(one, caller, spec, item));
  assert.deepEqual(
    await send({ list: { each } }, items),
    models.filter((model) => model.passes(each)).map((model) => model.view()),
  );

  const gone = placesIn(all).filter((place) => at(view, place) === undefined);
  const isRelated = ([name]) => RELATIONS.includes(name);
  const hasIndex = (place) => place.some((key) => typeof key === 'number');
  count('nothing is hidden', gone.length === 0);
  count(
    'a path is hidden',
    gone.some((place) => spec.properties[pathOf(place)] && place[1]),
  );
  count(
    'a path in a list is hidden',
    gone.some((place) => !isRelated(place) && hasIndex(place) && spec.properties[pathOf(place)]),
  );
  count(
    'a related object loses something',
    gone.some((place) => isRelated(place) && isObject(at(view, place.slice(0, -1)))),
  );
  count(
    'each drops an item',
    RELATIONS.some((name) => Array.isArray(view[name]) && view[name].length < all[name].length),
  );
  count(
    'relations nest',
    placesIn(view).some((place) => place.filter((key) => RELATIONS.includes(key)).length > 1),
  );
  count('a parent is sent', 'up' in view);
  count('an object is reached as two resources', isReachedTwice(spec, stored));
}

function isReachedTwice(spec, object, specs = new Map()) {
  if (Array.isArray(object)) return object.some((item) => isReachedTwice(spec, item, specs));
  if (!isObject(object)) return false;
  if ((specs.get(object) ?? spec) !== spec) return true;
  specs.set(object, spec);
  return Object.entries(spec.relations).some(([name, related]) =>
    isReachedTwice(related.spec, object[name], specs),
  );
}

export function listsMatchTheModel(one, count) {
  const { random, access, resource, spec, caller, stored, model, view, isAsync } = one;
  const names = [...new Set([...spec.core, ...Object.keys(spec.properties)])];
  const own = names.filter((name) => !RELATIONS.includes(name));
  const open = (use, { mayAllTheWay }) =>
    own.filter(
      (path) =>
        mayAllTheWay(use, path) && (use === 'read' || !spec.readOnly.includes(path.split('.')[0])),
    );
  const others = [stored, drawStored(random, one), drawStored(random, one)];

  for (const [use, list] of [
    ['read', access.readable],
    ['write', access.writable],
  ]) {
    const always = list.call(access, resource);
    for (const other of others) {
      const there = modelOf(one, caller, spec, other);
      for (const path of always) {
        assert.ok(open(use, there).includes(path), `"${path}" is not open to ${use} everywhere`);
        // To sort by a property would give away what is hidden inside it.
        const isWhole = there.pathsBelow(path).every((below) => there.may(use, below));
        assert.ok(use === 'write' || isWhole, `"${path}" has a hidden path in it`);
      }
    }
    const needsNoObject = (path) =>
      Object.entries(spec.properties)
        .filter(([key]) => `${path}.`.startsWith(`${key}.`) || key.startsWith(`${path}.`))
        .flatMap(([, rules]) => (isObject(rules) ? Object.values(rules) : rules))
        .every((need) => need === 'is_admin' || !(need in ACTIONS));
    for (const path of open(use, model).filter(needsNoObject)) {
      if (!model.pathsBelow(path).every((below) => model.may(use, below))) continue;
      assert.ok(always.includes(path), `"${path}" is open to ${use} everywhere, and not listed`);
    }
    if (isAsync) continue;
    const listed = list.call(access, resource, stored);
    assert.deepEqual(listed.toSorted(), open(use, model).toSorted());
    count(
      `a path is closed to ${use}`,
      own.some((path) => path.includes('.') && !listed.includes(path)),
    );
    count(`an object opens more to ${use}`, listed.length > always.length);
    if (use === 'write') continue;
    for (const path of placesIn(view).map(pathOf))
      assert.ok(!own.includes(path) || listed.includes(path), `"${path}" is sent, and not listed`);
  }
}
