/** A seeded source of choices. */
export function chooser(seed) {
  let state = seed;
  const below = (count) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * count);
  };
  const one = (items) => items[below(items.length)];
  const some = (least, most, make) => Array.from({ length: least + below(most - least + 1) }, make);
  return { below, one, some };
}

/** Every object with one of the values for each name. `undefined` leaves the name out. */
export function product(choices) {
  return Object.entries(choices).reduce(
    (objects, [name, values]) =>
      objects.flatMap((object) =>
        values.map((value) => (value === undefined ? object : { ...object, [name]: value })),
      ),
    [{}],
  );
}

/** A copy of a list with one item added, removed, moved or edited. */
export function mutate({ below }, items, make, edit) {
  const copy = [...items];
  const [at, to] = [below(items.length), below(items.length)];
  const kind = below(5);
  if (kind === 0) copy.splice(at, 0, make());
  else if (kind === 1 && copy.length > 1) copy.splice(at, 1);
  else if (kind === 2) copy.splice(to, 0, ...copy.splice(at, 1));
  else copy[at] = edit(copy[at]);
  return copy;
}

export const quiet = { warn() {}, error() {} };

/** How many times the usual number of cases to run. */
export const ROUNDS = Number(process.env.BYLAW_ROUNDS ?? 1);

/** Picks other cases, in the tests that take it. */
export const SEED = Number(process.env.BYLAW_SEED ?? 1);
