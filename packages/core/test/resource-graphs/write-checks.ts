import assert from 'node:assert/strict';
import { isDeepStrictEqual as isEqual } from 'node:util';
import { json } from './cases.js';
import { drawEdits, Editor, REMOVED } from './edits.js';
import { drawValue, META, NESTED_META, USERS, VALUES } from './graphs.js';
import { at, held, isJsonText, isObject, mapValues, modelOf } from './model.js';
import { pathOf, placesIn, valuesAt } from './model.js';
import { markersIn } from './random.js';

const UPDATES = ['merge', 'replace', 'patch'];
const OK = { status: 200 };

const sorted = (value) =>
  JSON.stringify(value, (_, one) =>
    isObject(one) ? Object.fromEntries(Object.entries(one).sort()) : one,
  );
const keysOf = (...objects) => Object.keys(Object.assign({}, ...objects));

function assertMetaAllowed({ mayMeta }, name, before, after) {
  if (isEqual(before, after)) return;
  const operation = before === undefined ? 'create' : after === undefined ? 'delete' : 'update';
  assert.ok(mayMeta(operation, name), `A meta property has had a forbidden ${operation}: ${name}`);
}

/** Each guarded path below `path` that the caller may not write has the values that it had. */
function assertPathsKept({ may, pathsBelow }, path, before, after) {
  for (const below of pathsBelow(path).filter((one) => !may('write', one))) {
    const steps = below.slice(path.length + 1).split('.');
    const [earlier, now] = [before, after].map((one) => valuesAt(one, steps).map(sorted).sort());
    assert.deepEqual(now, earlier, `An unwritable path has changed: ${below}`);
  }
}

function assertUntouched({ model, all }, value) {
  for (const name of keysOf(all, value)) {
    const [kind, before, after] = [model.kindOf(name), all[name], value[name]];
    if (kind === 'meta') assertMetaAllowed(model, name, before, after);
    else if (kind === 'container') {
      for (const key of keysOf(before, after))
        assertMetaAllowed(model, key, before?.[key], after?.[key]);
    } else if (kind === 'core' && model.may('write', name))
      assertPathsKept(model, name, before, after);
    else assert.deepEqual(after, before, `An unwritable property has changed: ${name}`);
  }
}

const idOf = (item) => (typeof item?.id === 'string' && item.id ? item.id : undefined);
const includes = (item, part) =>
  isObject(item) && isObject(part) && isEqual(item, { ...item, ...part });
const identityOf = (item) => idOf(item) ?? sorted([item]);

/**
 * Follows what was sent beside what was stored, seen and is to be stored. An item is the same one if
 * it alone has its id, or else its content, both before and after.
 */
function assertCarriedOut(model, path, { before, seen, sent, after }, isMerge) {
  if (sent === REMOVED || (isMerge && sent === null)) {
    return assert.ok(after == null, `A removal was not carried out: ${path}`);
  }
  if (Array.isArray(sent)) {
    assert.equal(after?.length, sent.length, `A list has another length: ${path}`);
    const [earlier, now] = [Array.isArray(seen) ? seen : [], sent].map((list) =>
      list.map(identityOf),
    );
    return sent.forEach((item, index) => {
      const from = earlier.indexOf(now[index]);
      // With a hidden value added, the item that stands in its place looks the same to the caller.
      const hasRival = from !== index && includes(sent[from], item);
      const isOnlyOne =
        !hasRival &&
        [earlier, now].every((keys) => keys.filter((key) => key === now[index]).length === 1);
      const same = isOnlyOne ? { before: before[from], seen: seen[from] } : {};
      if (isOnlyOne && sorted(item) === sorted(same.seen))
        assert.deepEqual(after[index], same.before, `An item that came back has changed: ${path}`);
      if (isOnlyOne) assertPathsKept(model, path, same.before, after[index]);
      if (Array.isArray(seen) && from < 0 && idOf(item) && model.may('read', `${path}.id`))
        assert.deepEqual(
          markersIn(after[index]),
          markersIn(item),
          `A new item has gained a value: ${path}`,
        );
      assertCarriedOut(model, path, { ...same, sent: item, after: after[index] }, false);
    });
  }
  if (!isObject(sent)) return assert.equal(after, sent, `A value was not stored: ${path}`);
  assert.ok(isObject(after), `An object was not stored: ${path}`);
  const parts = isObject(seen) ? { before, seen } : { before: {}, seen: {} };
  for (const name of keysOf(parts.before, sent)) {
    const inner = mapValues({ ...parts, sent, after }, (one) => one[name]);
    if (name in sent) assertCarriedOut(model, `${path}.${name}`, inner, isMerge);
    else if (isMerge || !(name in seen))
      assert.deepEqual(inner.after, inner.before, `What was not sent has changed: ${path}.${name}`);
  }
}

/** An ORM stores `null` for what is removed, also for a part of an embedded class. */
const withoutNulls = (value, isDeep) =>
  isObject(value)
    ? mapValues(value, (one) => (isDeep ? withoutNulls(one, true) : one) ?? undefined)
    : value;

function assertDataGivesValue({ all, hasClasses }, { value, data }) {
  assert.deepEqual(
    withoutNulls({ ...all, ...held(data) }, hasClasses),
    withoutNulls(held(value), hasClasses),
    'The data, laid over the stored object, is not the value',
  );
}

/** A hidden value stays under its path, once, so that no later read shows it. */
function assertHiddenStay({ all, hidden, hasClasses }, value, body) {
  // The copy of an instance in a list may have all that the instance has, `toJSON` included.
  const mayRepeat = hasClasses && Array.isArray(body) && body.some(({ op }) => op === 'copy');
  const guessed = markersIn(body);
  const pathsOfHidden = (object) =>
    placesIn(object).flatMap((place) => {
      const leaf = at(object, place);
      const [marker] = typeof leaf === 'string' ? markersIn(leaf) : [];
      return hidden.has(marker) && !guessed.has(marker) ? `${pathOf(place)} ${marker}` : [];
    });
  const earlier = pathsOfHidden(all);
  for (const now of pathsOfHidden(value)) {
    assert.ok(earlier.includes(now), `A hidden value was moved or copied: ${now}`);
    if (!(mayRepeat && /\.s\b/.test(now))) earlier.splice(earlier.indexOf(now), 1);
  }
}

/** What the handler finds as the body, and what the caller gets if it answers with the result. */
async function assertRequestIsSafe(one, { mode, body }, { change, admission }) {
  const { model, spec, stored, all } = one;
  const restored = admission.restore?.(body) ?? body;
  if (spec.closed) one.assertNoneHidden(held(restored), 'The body of a closed resource', body);
  if (mode !== 'patch') {
    for (const name of keysOf(restored).filter((key) => model.kindOf(key) === 'relation'))
      assert.deepEqual(held(restored[name]), all[name], `A relation is in the body: ${name}`);
  }
  if (mode === 'replace' && !spec.closed) {
    const own = (object) =>
      mapValues(held(object), (value, name) =>
        ['relation', 'parent'].includes(model.kindOf(name)) ? undefined : value,
      );
    assertUntouched({ model, all: own(stored) }, own(restored));
  }
  // To unlock an object shows more of it.
  if (!('locked' in change.data)) {
    const response = admission.filter ? await admission.filter(change.value, OK) : undefined;
    const wasText = placesIn(all).some((place) => isJsonText(at(all, place)));
    if (!wasText) one.assertNoneHidden(response, 'The response to a write', body);
  }
}

const answerOf = ({ problem, change }) =>
  problem ?? { ...change, value: undefined, data: Object.keys(change.data) };

export async function writesTouchOnlyWhatTheyMay(one, count) {
  const { random, model, view, all, hidden } = one;
  for (const mode of UPDATES) {
    const { body, sent } = drawEdits(random, view, all, mode);
    const inPipeline = random.chance(0.3);
    const wrong = JSON.stringify(body).replace(/<\d+>/g, (marker) =>
      hidden.has(marker) ? marker.replace('<', '<0') : marker,
    );
    const guesses = wrong !== JSON.stringify(body);
    const other = guesses && (await one.write(mode, JSON.parse(wrong), { inPipeline }));
    const outcome = await one.write(mode, body, { inPipeline });
    const { change, problem } = outcome;
    if (other)
      assert.deepEqual(answerOf(outcome), answerOf(other), 'A right guess gets another answer');
    count(`a guess is ${change ? 'allowed' : 'refused'}`, guesses);
    if (problem) {
      one.assertNoneHidden(problem, 'An error', body);
      count(`${mode} gets ${problem.status}`);
      count('a path is refused', problem.properties?.some((name) => name.includes('.')) ?? false);
      continue;
    }
    const value = held(change.value);
    assertUntouched(one, value);
    assertHiddenStay(one, value, body);
    assertDataGivesValue(one, change);
    for (const name of keysOf(sent).filter((key) => model.kindOf(key) === 'core')) {
      const parts = mapValues(
        { before: all, seen: view, sent, after: value },
        (part) => part[name],
      );
      assertCarriedOut(model, name, parts, mode === 'merge');
    }
    if (inPipeline) await assertRequestIsSafe(one, { mode, body }, outcome);
    const keepsHidden = (part) => [...markersIn(part)].some((marker) => hidden.has(marker));
    const changed = Object.values(held(change.data));
    count(`${mode} changes something`, changed.length > 0);
    count('a changed value keeps a hidden one', !guesses && changed.some(keepsHidden));
    count(
      'a changed list keeps a hidden value',
      !guesses && changed.filter(Array.isArray).some(keepsHidden),
    );
  }
}

/** In a merge, a meta property that comes back as `null` is removed, so a client leaves it out. */
function asBody({ model }, mode, body) {
  if (mode !== 'merge') return body;
  return mapValues(body, (value, name) => {
    const kind = model.kindOf(name);
    if (kind === 'container') return withoutNulls(value, false);
    return kind === 'meta' ? (value ?? undefined) : value;
  });
}

export async function roundTripsChangeNothing(one, count) {
  const { access, resource, stored, all, hidden } = one;
  const read = json(await access.readAsync(resource, stored));
  for (const mode of ['replace', 'merge']) {
    const body = asBody(one, mode, read);
    for (const inPipeline of [false, true]) {
      const outcome = await one.write(mode, body, { inPipeline });
      assert.equal(outcome.problem, undefined);
      const { value, ...rest } = outcome.change;
      assert.deepEqual(rest, { data: {}, created: [], updated: [], deleted: [] });
      assert.deepEqual(held(value), all);
      if (inPipeline) await assertRequestIsSafe(one, { mode, body }, outcome);
    }
  }
  count('something is hidden', hidden.size > 0);
  count('a relation comes back', 'r1' in read);
  count('a parent comes back', 'up' in read);
}

/** One leaf gets a new value, be it seen or not. Nothing is in doubt, so the answer is exact. */
export async function oneEditNeedsItsRules(one, count) {
  const { random, model, view, all, access, resource, stored, isAsync } = one;
  const isLeaf = (value) => typeof value !== 'object' && !isJsonText(value);
  const leaves = placesIn(all).filter(
    (where) =>
      VALUES.includes(where[0]) &&
      model.kindOf(where[0]) === 'core' &&
      where.at(-1) !== 'id' &&
      isLeaf(at(all, where)) &&
      typeof at(view, where.slice(0, -1)) === 'object',
  );
  const unseen = leaves.filter((where) => at(view, where) === undefined);
  const place = random.pick(unseen.length > 0 && random.chance(0.5) ? unseen : leaves);
  if (!place) return;
  const [editor, expected, marker] = [new Editor(view), new Editor(all), random.marker()];
  editor.set(place, marker);
  expected.set(place, marker);
  const path = pathOf(place);
  const isAllowed = model.mayAllTheWay('write', path);
  const refused = path
    .split('.')
    .map((_, last, steps) => steps.slice(0, last + 1).join('.'))
    .filter((step) => !model.may('write', step));
  for (const mode of UPDATES) {
    const { change, problem } = await one.write(mode, asBody(one, mode, editor.writeIn(mode).body));
    assert.equal(
      problem?.status,
      isAllowed ? undefined : 403,
      `The answer to one edit is wrong: ${problem?.detail}`,
    );
    if (problem) {
      assert.deepEqual(problem.properties.toSorted(), refused, 'A refusal names other paths');
      continue;
    }
    // A merge takes a null that comes back for a removal.
    const exact = (value) => (mode === 'merge' ? withoutNulls(value, true) : value);
    assert.deepEqual(
      exact(held(change.value)),
      exact(expected.document),
      'One edit has another result',
    );
    assert.deepEqual(Object.keys(change.data), [place[0]]);
  }
  if (!isAsync && (place.length === 1 || path in one.spec.properties))
    assert.equal(access.writable(resource, stored).includes(path), isAllowed);
  const kind = at(view, place) === undefined ? 'a hidden' : 'a seen';
  count(`${kind} leaf is ${isAllowed ? 'changed' : 'refused'}`);
  count('a leaf in a list is changed', isAllowed && place.some((key) => typeof key === 'number'));
}

/** Every list with a hidden path in it is reordered, loses a look-alike, or becomes an object. */
export async function doubtfulEditsAreRefused(one, count) {
  const { model, view, all } = one;
  for (const place of placesIn(view)) {
    const [items, path] = [at(view, place), pathOf(place)];
    if (!Array.isArray(items) || model.kindOf(place[0]) !== 'core') continue;
    const stepsTo = (below) => below.slice(path.length + 1).split('.');
    const hidden = model
      .pathsBelow(path)
      .filter((below) => !model.may('read', below))
      .filter((below) => valuesAt(at(all, place), stepsTo(below)).length > 0);
    if (hidden.length === 0) continue;

    const keys = items.map(identityOf);
    const twin = keys.findIndex((key, index) => keys.indexOf(key) < index);
    const edits = {
      'a list is reordered': !isEqual(keys, keys.toReversed()) && items.toReversed(),
      'one of two look-alikes is removed': twin >= 0 && items.toSpliced(twin, 1),
      'a list becomes an object': hidden.some((below) => !model.may('write', below)) && {},
    };
    for (const [label, value] of Object.entries(edits).filter(([, edited]) => edited)) {
      const editor = new Editor(view);
      editor.set(place, value);
      for (const mode of UPDATES) {
        const { problem } = await one.write(mode, asBody(one, mode, editor.writeIn(mode).body));
        assert.equal(problem?.status, 403, `It is not refused that ${label}: ${path}`);
      }
      count(label);
    }
  }
}

export async function createsNeedTheirRules(one, count) {
  const { random, spec, caller } = one;
  const fields = (names, share) =>
    Object.fromEntries(random.some(names, share).map((name) => [name, drawValue(random)]));
  const body = { ...fields(VALUES, 0.5), ...fields(META, 0.1) };
  if (random.chance(0.5)) body.locked = random.chance(0.5);
  if (random.chance(0.05)) body.owner = caller.id;
  if (spec.meta && random.chance(0.5)) body.extra = fields(NESTED_META, 0.5);
  if (spec.relations.r1 && random.chance(0.1)) body.r1 = { owner: caller.id };
  const filled = { id: random.marker(), owner: random.pick(USERS) };
  const model = modelOf(one, caller, spec, { ...body, ...filled });

  const isAllowed = (name) => {
    const kind = model.kindOf(name);
    if (kind === 'meta') return model.mayMeta('create', name);
    if (kind === 'container')
      return keysOf(body.extra).every((key) => model.mayMeta('create', key));
    const isSet = (path) => valuesAt(body, path.split('.')).length > 0;
    const paths = [name, ...model.pathsBelow(name).filter(isSet)];
    return kind === 'core' && paths.every((path) => model.may('create', path));
  };
  const names = Object.keys(body);
  const isMalformed = names.some((name) => ['unlisted', 'relation'].includes(model.kindOf(name)));
  const status = isMalformed ? 400 : names.every(isAllowed) ? undefined : 403;
  for (const inPipeline of [false, true]) {
    const { change, problem } = await one.write('create', body, { inPipeline, filled });
    assert.equal(problem?.status, status, `The answer to a create is wrong: ${problem?.detail}`);
    if (change)
      assert.deepEqual(
        [held(change.value), held(change.data)],
        Array(2).fill({ ...body, ...filled }),
      );
  }
  count(`a create gets ${status ?? 'through'}`);
}
