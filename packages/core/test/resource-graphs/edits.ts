// Random writes: what a caller saw, with a few edits, as the body of each mode.
import { drawValue, META, PARTS, VALUES } from './graphs.js';
import { at, isObject, mapValues, placesIn } from './model.js';

/** Stands in an edited document for a key that the write removes without having seen it. */
export const REMOVED = 'removed unseen';

/** Unlike `structuredClone`, it gives each place a value of its own. */
const copyOf = (json) => JSON.parse(JSON.stringify(json));

const pointerTo = (place) => place.map((key) => `/${key}`).join('');

/** A document and the JSON Patch that led to it. */
export class Editor {
  operations = [];

  constructor(view) {
    this.view = view;
    this.document = copyOf(view);
  }

  set(place, value) {
    const op = typeof place.at(-1) === 'number' ? 'replace' : 'add';
    this.operations.push({ op, path: pointerTo(place), value: whole(value) });
    this.#holderOf(place)[place.at(-1)] = whole(value);
  }

  insert(place, value) {
    this.operations.push({ op: 'add', path: pointerTo(place), value: copyOf(value) });
    this.#add(place, value);
  }

  remove(place) {
    this.operations.push({ op: 'remove', path: pointerTo(place) });
    this.#take(place);
  }

  /** A `move` or a `copy`. From a hidden place it changes nothing, since it must be refused. */
  transfer(op, from, place) {
    this.operations.push({ op, from: pointerTo(from), path: pointerTo(place) });
    const value = at(this.document, from);
    if (value === undefined) return;
    if (op === 'move') this.#take(from);
    this.#add(place, value);
  }

  test(place, value) {
    this.operations.push({ op: 'test', path: pointerTo(place), value });
  }

  /** The body in one mode, and as `sent` the document that this body asks for. */
  writeIn(mode) {
    if (mode === 'patch') return { body: this.operations, sent: this.document };
    const body = mode === 'merge' ? mergePatch(this.view, this.document) : whole(this.document);
    return { body, sent: body };
  }

  #holderOf(place) {
    return at(this.document, place.slice(0, -1));
  }

  #add(place, value) {
    const holder = this.#holderOf(place);
    if (Array.isArray(holder)) holder.splice(place.at(-1), 0, copyOf(value));
    else if (isObject(holder)) holder[place.at(-1)] = copyOf(value);
  }

  #take(place) {
    const [holder, key] = [this.#holderOf(place), place.at(-1)];
    if (Array.isArray(holder)) holder.splice(key, 1);
    else if (key in holder) Reflect.deleteProperty(holder, key);
    else holder[key] = REMOVED;
  }
}

const whole = (json) => JSON.parse(JSON.stringify(json).replaceAll(`"${REMOVED}"`, 'null'));

/** It repeats what has not changed, as a form that sends every field does. */
function mergePatch(before, after) {
  if (!isObject(before) || !isObject(after)) return whole(after);
  return {
    ...mapValues(before, () => null),
    ...mapValues(after, (value, name) => mergePatch(before[name], value)),
  };
}

/** Ids, owners and related objects decide the rules, and are edited only now and then. */
const isUsual = ([name]) => [...VALUES, ...META, 'extra'].includes(name);

/** @param all All that is stored, from which right guesses are taken. */
export function drawEdits(random, view, all, mode) {
  const editor = new Editor(view);
  const { document } = editor;
  const choose = (places) => {
    const usual = places.filter(isUsual);
    const guarded = usual.filter(([name]) => name === 'a');
    return random.pick(
      [guarded, usual, places].find((some) => some.length > 0 && random.chance(0.7)) ?? usual,
    );
  };
  const seen = (test = (_value) => true) =>
    choose(placesIn(document).filter((place) => test(at(document, place))));
  const wasSent = () => choose(placesIn(document).filter((place) => at(view, place) !== undefined));
  const unseen = () =>
    choose(
      placesIn(all).filter(
        (place) =>
          at(document, place) === undefined &&
          typeof place.at(-1) === 'string' &&
          isObject(at(document, place.slice(0, -1))),
      ),
    );
  const fresh = () =>
    random.pick([
      random.marker,
      random.marker,
      () => random.pick([null, null, {}, [], 'same']),
      () => drawValue(random, {}, 1 + random.below(2)),
    ])();
  const indexIn = (list, more = 0) => [...list, random.below(at(document, list).length + more)];
  const longList = () => seen((value) => Array.isArray(value) && value.length > 1);

  /** Each is a way to find a place, and what to do there. */
  const edits = [
    [seen, (place) => editor.set(place, fresh())],
    [wasSent, (place) => editor.remove(place)],
    [seen, (place) => editor.set(place, at(document, seen() ?? place))],
    [seen, (place) => editor.set(place, [at(document, place)])],
    [seen, (place) => editor.set(place, at(all, place) ?? null)],
    [() => seen(isObject), (place) => editor.set([...place, random.pick(PARTS)], fresh())],
    [() => [random.pick([...VALUES, ...META])], (place) => editor.set(place, fresh())],
    [unseen, (place) => editor.set(place, at(all, place))],
    [unseen, (place) => editor.set(place, fresh())],
    [unseen, (place) => editor.remove(place)],
    [longList, (list) => editor.transfer('move', indexIn(list), indexIn(list))],
    [longList, (list) => editor.remove(indexIn(list))],
    [longList, (list) => editor.transfer('copy', indexIn(list), indexIn(list, 1))],
    [longList, (list) => editor.set(list, at(document, list).toReversed())],
    [
      () => seen(Array.isArray),
      (list) => {
        const item = { ...(random.chance(0.5) && { id: random.marker() }), q: random.marker() };
        editor.insert(indexIn(list, 1), item);
      },
    ],
  ];
  const anywhere = () => (random.chance(0.5) ? unseen() : seen());
  const onlyInPatches = [
    [anywhere, (place) => editor.test(place, at(all, place) ?? null)],
    [
      anywhere,
      (from) => editor.transfer(random.pick(['copy', 'move']), from, [random.pick(VALUES)]),
    ],
    [seen, (place) => editor.transfer('copy', anywhere() ?? place, place)],
  ];
  if (mode === 'patch') edits.push(...onlyInPatches);

  for (let left = random.pick([1, 1, 1, 2, 2, 3]); left > 0;) {
    const [find, edit] = random.pick(edits);
    const place = find();
    if (!place) continue;
    edit(place);
    left -= 1;
  }
  return editor.writeIn(mode);
}
