import { get, heldFields, put, type Fields } from '../base/fields.js';
import { idOf } from '../condition/text.js';
import { invalidBody } from './body.js';
import { hasFields } from './edit.js';
import type { Resource } from './types.js';

/** MongoDB's update operators. Other names with a dollar, such as `$schema`, are ordinary. */
const UPDATE_OPERATORS = new Set(
  '$addToSet $bit $currentDate $inc $max $min $mul $pop $pull $pullAll $push $rename $set $setOnInsert $unset'.split(
    ' ',
  ),
);
/** Assigned to an entity, these would replace all of its properties, or the method that hides some. */
const INTERNALS = new Set(['$__', '_doc', 'dataValues', 'toJSON']);
/** `a.b` in Mongoose, Sequelize and TypeORM, `a[b]` in lodash, `a:b` in Objection, `a->b` in SQL. */
const SEPARATOR = /[.:[\]]|->/;
/** The keys by which Prisma, TypeORM and MikroORM point a relation at another row. */
const LINKS = ['id', '_id', 'connect', 'connectOrCreate', 'create', 'upsert', 'disconnect'];

/** Describes a symbol, which no check can read. The log says that the property "is" this. */
const AMBIGUOUS = 'a value that the database may take from another name in the body';

/** Refuses a top-level name that an ORM would carry out, and not store. */
export function checkStorable(name: string): void {
  const quoted = JSON.stringify(name);
  if (UPDATE_OPERATORS.has(name)) {
    throw invalidBody(`${quoted} is a database operator. Send the properties themselves.`);
  }
  if (INTERNALS.has(name) || name.split(SEPARATOR).includes('__proto__')) {
    throw invalidBody(`${quoted} is not allowed as a name.`);
  }
}

/** The first name of a key that some ORM reads as a path. */
export function headOf(name: string): string | undefined {
  return SEPARATOR.test(name) ? name.split(SEPARATOR).find((part) => part !== '') : undefined;
}

/** Another property that a write may end up in. */
export interface OtherSpelling {
  readonly name: string;
  /** Whether it would get the value itself, and not a part or something derived. */
  readonly isWhole: boolean;
}

/**
 * Finds the properties that an ORM or a database may take a name for. Bylaw cannot know which one
 * stores the object, so it allows for all of them.
 */
export class Spellings {
  readonly #declared: readonly string[];
  #known: Map<string, string[]> | undefined;

  constructor(
    readonly resource: Resource,
    readonly stored: Fields,
    /** The keys of nested meta properties are no columns, so only a path can reach another. */
    readonly isNested: boolean,
  ) {
    const { core, relations, triggers, parent } = resource;
    this.#declared = [
      ...core,
      ...Object.keys(relations),
      ...triggers.map(({ property }) => property),
      parent?.at ?? [],
    ].flat();
  }

  othersOf(name: string, value: unknown): OtherSpelling[] {
    if (this.isNested) return this.#headsOf(name).map((head) => ({ name: head, isWhole: false }));
    const isDeclared = this.#declared.includes(name);
    const held = get(this.stored, name);
    // Two stored names are two columns, unless they hold one value, as `_id` and `id` do.
    const isSameColumn = (other: string): boolean =>
      held === undefined ||
      (idOf(held) !== undefined && idOf(held) === idOf(get(this.stored, other)));
    const whole = isDeclared ? [] : this.#spellingsOf(name).filter(isSameColumn);
    const parts = isDeclared ? [] : this.#headsOf(name).flatMap((head) => this.#spellingsOf(head));
    const keys = this.#foreignKeysOf(name, value, isDeclared);
    return [...new Set([...whole, ...parts, ...keys])]
      .filter((other) => other !== name)
      .map((other) => ({ name: other, isWhole: whole.includes(other) }));
  }

  /** The start of a path. MySQL also takes `table.column`. */
  #headsOf(name: string): string[] {
    if (!SEPARATOR.test(name)) return [];
    const [head, next] = name.split(SEPARATOR).filter((part) => part !== '');
    if (head === undefined) return [];
    const isTable =
      !this.isNested && stemOf(columnKeyOf(head)) === stemOf(columnKeyOf(this.resource.name));
    return isTable && next !== undefined ? [head, next] : [head];
  }

  /**
   * SQLite and MySQL ignore case, Knex trims names, and plugins map `aB` to `a_b` and back. Only a
   * declared or stored name can be such a column: among free names, case makes a difference.
   */
  #spellingsOf(name: string): string[] {
    return [name, ...this.#knownAs(columnKeyOf(name))];
  }

  /** Setting the relation `owner` sets the column `ownerId`. */
  #foreignKeysOf(name: string, value: unknown, isDeclared: boolean): string[] {
    const keys = this.#knownAs(`${columnKeyOf(name)}id`);
    if (keys.length === 0) return keys;
    const fields = hasFields(value) ? heldFields(value) : {};
    if (LINKS.some((key) => Object.hasOwn(fields, key))) return keys;
    // TypeORM takes a bare id or null too, but an app that lists both names has two columns.
    return isDeclared ? [] : keys.filter((key) => this.#declared.includes(key));
  }

  #knownAs(key: string): string[] {
    if (!this.#known) {
      const known = (this.#known = new Map<string, string[]>());
      for (const name of new Set([...this.#declared, ...Object.keys(this.stored)])) {
        if (!known.get(columnKeyOf(name))?.push(name)) known.set(columnKeyOf(name), [name]);
      }
    }
    return this.#known.get(key) ?? [];
  }
}

/**
 * An object as a write would leave it, for a rule to be asked about. A property that the database
 * may fill from another of the `written` names gets a value that no check can read.
 *
 * @param columns The properties that could be such a one, beside those that the resource declares.
 */
export function withAmbiguousColumnsUnknown(
  resource: Resource,
  result: Fields,
  written: Fields,
  columns: Fields = Object.fromEntries(
    Object.entries(result).filter(([name]) => !Object.hasOwn(written, name)),
  ),
): Fields {
  const spellings = new Spellings(resource, columns, false);
  const copy = { ...result };
  for (const [name, value] of Object.entries(written)) {
    if (value === undefined || name === resource.meta) continue;
    for (const other of spellings.othersOf(name, value)) {
      if (other.name !== resource.meta) put(copy, other.name, Symbol(AMBIGUOUS));
    }
  }
  return copy;
}

/** What two names have in common if some layer of an ORM takes one for the other. */
export function columnKeyOf(name: string): string {
  return name.replace(/[\s_"'`]/g, '').toLowerCase();
}

/** What a noun and its plural have in common. */
function stemOf(noun: string): string {
  return noun.replace(/(?:y|ies|s*e?s?)$/, '');
}
