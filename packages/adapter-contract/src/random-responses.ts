import { inspect } from 'node:util';
import fc from 'fast-check';
import { expect } from 'vitest';
import type { Answer } from './client.js';
import { admin, owner, SECRET } from './fixture.js';
import type { Guard } from './harness.js';

type Fields = Record<string, unknown>;

/** One way for an app to hold some properties. */
export type Form = (fields: Fields) => object;

const SEED = Number(process.env.SEED ?? 20_260_101);
/** Protections speak of the names at the top of a resource, so this one is shown further down. */
const NESTED = 'x_secret_nested';

class Entity {
  readonly #kind = 'entity';

  constructor(fields: Fields) {
    Object.assign(this, fields);
  }

  get kind(): string {
    return this.#kind;
  }
}

class Reshaped extends Entity {
  readonly password = 'hunter2';

  toJSON(): object {
    const { password, ...rest } = this;
    return { ...rest, kind: this.kind };
  }
}

class Closed {
  readonly #fields: Fields;

  constructor(fields: Fields) {
    this.#fields = fields;
  }

  toJSON(): object {
    return this.#fields;
  }
}

/** Keeps its state under one property, as Mongoose and Sequelize do. */
class Wrapper {
  constructor(readonly state: Fields) {}

  toJSON(): object {
    return { ...this.state };
  }
}

class Decimal {
  readonly sign = 1;

  constructor(readonly digits: readonly number[]) {}

  toJSON(): string {
    return this.digits.join('.');
  }
}

class Collection {
  constructor(readonly members: readonly unknown[]) {}

  toJSON(): readonly unknown[] {
    return this.members;
  }
}

export const FORMS: readonly Form[] = [
  (fields: Fields): object => fields,
  (fields: Fields): object => Object.freeze(Object.assign(Object.create(null) as object, fields)),
  (fields: Fields): object => Object.freeze(new Entity(fields)),
  (fields: Fields): object => new Reshaped(fields),
  (fields: Fields): object => new Closed(fields),
  (fields: Fields): object => new Wrapper(fields),
  (fields: Fields): object => new Map(Object.entries(fields)),
];

const each = 'get_subject';

/** The options of a route for each shape of response. */
export const SHAPES = {
  one: {},
  declared: { at: 'data' },
  undeclared: {},
  several: {},
  list: { list: { each } },
  page: { list: { at: 'page.items', each } },
  tuple: { list: { at: '0', each } },
} satisfies Record<string, Guard['options']>;

export type Shape = keyof typeof SHAPES;

function bodies(forms: readonly Form[]): Record<Shape, fc.Arbitrary<object>> {
  const held = (fields: fc.Arbitrary<Fields>, among = forms): fc.Arbitrary<object> =>
    fc.tuple(fc.constantFrom(...among), fields).map(([form, given]) => form({ ...given }));
  const many = (item: fc.Arbitrary<unknown>): fc.Arbitrary<object> =>
    fc
      .tuple(fc.nat(3), fc.array(item, { maxLength: 3 }))
      .map(([kind, items]) => [new Set(items), new Collection(items)][kind] ?? items);
  const leaf = fc.oneof(
    fc.constantFrom<unknown>(null, true, 0, 'text', Buffer.from('ab'), new Date(7)),
    fc.array(fc.nat(9), { minLength: 1, maxLength: 2 }).map((digits) => new Decimal(digits)),
  );
  const part = held(fc.record({ city: leaf, [NESTED]: leaf }, { requiredKeys: ['city'] }));
  const subject = (project: string, depth: number): fc.Arbitrary<Fields> => {
    const related = depth > 0 ? [held(subject('acme', depth - 1))] : [];
    const value = fc.oneof(leaf, part, many(part), ...related, ...related.map(many));
    const fields = { id: fc.constant('1'), owner: fc.constant(project), os: value, extra: value };
    const hidden = fc.constantFrom<unknown>(SECRET, { deep: SECRET }, [SECRET]);
    return fc.record({ ...fields, x_secret: hidden }, { requiredKeys: ['id', 'owner'] });
  };
  const one = held(subject('acme', 2));
  // Its owner has to show in what is sent, or nothing there would tell that it is to be left out.
  const foreign = subject('other', 1).map((fields) => new Entity(fields));
  const items = many(fc.oneof(held(subject('acme', 1)), foreign));
  return {
    one,
    declared: held(fc.record({ data: one, took: leaf })),
    undeclared: held(fc.record({ data: fc.oneof(one, many(one)), took: leaf })),
    several: many(one),
    list: items,
    // A form that serialises what it holds would leave no list where the route declares one.
    page: held(fc.record({ page: held(fc.record({ items, size: leaf }), FORMS) }), FORMS),
    tuple: fc.tuple(items, fc.nat(9)),
  };
}

/** What the owner is to see of a response that was sent without a guard. */
function lessHidden(sent: unknown): unknown {
  if (Array.isArray(sent)) {
    return sent.filter((item: Fields | null) => item?.owner !== 'other').map(lessHidden);
  }
  if (typeof sent !== 'object' || sent === null) return sent;
  return Object.fromEntries(
    Object.entries(sent)
      .filter(([name]) => name === NESTED || !name.startsWith('x_secret'))
      .map(([name, value]) => [name, lessHidden(value)]),
  );
}

/** Has a handler answer `body`, through the guard for the caller `as`, or else without a guard. */
export type Ask = (body: object, as: object | undefined) => Promise<Answer>;

/** Holds that a guarded route sends what the unguarded one sends, less what is hidden. */
export async function expectOnlyTakesAway(
  shape: Shape,
  ask: Ask,
  { forms = FORMS, runs = 15 }: { forms?: readonly Form[]; runs?: number } = {},
): Promise<void> {
  for (const body of fc.sample(bodies(forms)[shape], { seed: SEED, numRuns: runs })) {
    const [unguarded, whole, cut] = await Promise.all(
      [undefined, admin, owner].map(async (as) => (await ask(body, as)).json),
    );
    const shown = inspect(body, { depth: null });
    expect(unguarded, shown).not.toHaveProperty('statusCode');
    expect(whole, shown).toEqual(unguarded);
    expect(cut, shown).toEqual(lessHidden(unguarded));
  }
}
