import type { Resource } from '@bylaw/core';
import { guardedOf, needOf, relationsOf } from '@bylaw/core/internal';
import type { RuleAnswer, WatchedCaller } from './watched-caller.js';

/** What a read has made of a property, or of an item of a list. */
export interface SeenPart {
  /** For an item, its position in the stored list. */
  readonly name: string;
  readonly value: unknown;
  /** `dropped` by the `each` of its relation. What is inside such an object is `hidden`. */
  readonly fate: 'shown' | 'hidden' | 'dropped';
  /** `meta` holds the meta properties of its resource. */
  readonly shape: 'value' | 'object' | 'list' | 'meta';
  readonly parts: readonly SeenPart[];
  /** Whether the `each` of a relation decides on it. */
  readonly isDroppable: boolean;
  /** Whether its closed resource does not list it. */
  readonly isUnlisted: boolean;
  /** Of the action that guards it, if that was asked. */
  readonly answer: RuleAnswer | undefined;
}

type Fields = Readonly<Record<string, unknown>>;
type Level = ReturnType<typeof guardedOf>;

/** What is declared of a value. Its items, if it is a list, are read in the same way. */
interface Declared {
  readonly resource?: Resource | undefined;
  readonly each?: string | undefined;
  /** For a part of a property: the rules below it, and the object that they are asked about. */
  readonly guarded?: { readonly level: Level; readonly owner: Fields } | undefined;
}

/**
 * Lays what a caller has read beside the stored object, which must be plain data.
 *
 * @param read `undefined` if they get nothing.
 */
export function seenParts(
  resource: Resource | undefined,
  stored: Fields,
  read?: Fields,
  caller?: WatchedCaller,
): SeenPart[] {
  function partOf(name: string, value: unknown, sent: unknown, declared: Declared): SeenPart {
    const { each } = declared;
    const isDroppable = each !== undefined && isFields(value);
    const answer = isDroppable ? caller?.answerOn(value, each) : undefined;
    const fate = answer?.allowed === false ? 'dropped' : sent === undefined ? 'hidden' : 'shown';
    const part = { name, value, fate, isDroppable, isUnlisted: false, answer } as const;
    const left = fate === 'dropped' ? undefined : sent;
    if (Array.isArray(value))
      return { ...part, shape: 'list', parts: itemsIn(value, left, declared) };
    if (!isFields(value)) return { ...part, shape: 'value', parts: [] };
    return { ...part, shape: 'object', parts: propertiesIn(value, left, declared) };
  }

  function itemsIn(items: readonly unknown[], sent: unknown, declared: Declared): SeenPart[] {
    let position = 0;
    return items.map((item, index) => {
      const left: unknown = Array.isArray(sent) ? sent[position] : undefined;
      const part = partOf(String(index), item, left, declared);
      if (part.fate !== 'dropped') position += 1;
      return part;
    });
  }

  function propertiesIn(object: Fields, sent: unknown, declared: Declared): SeenPart[] {
    const { resource: own } = declared;
    const guarded = own ? { level: guardedOf(own), owner: object } : declared.guarded;
    return Object.entries(object).map(([name, value]) => {
      const rules = guarded?.level.get(name);
      const related = own && relatedUnder(own, name);
      const below = guarded && rules && { level: rules.children, owner: guarded.owner };
      const left = isFields(sent) && Object.hasOwn(sent, name) ? sent[name] : undefined;
      const part = partOf(name, value, left, related ?? { guarded: below });
      const need = needOf(rules?.rules, 'read');
      const answer = guarded && typeof need === 'string' && caller?.answerOn(guarded.owner, need);
      return {
        ...part,
        shape: name === own?.meta && typeof value === 'object' ? 'meta' : part.shape,
        isUnlisted: own?.closed === true && !related && !own.core.includes(name),
        answer: answer && part.fate !== 'dropped' ? answer : part.answer,
      };
    });
  }

  return propertiesIn(stored, read, { resource });
}

function relatedUnder(owner: Resource, name: string): Declared | undefined {
  if (name === owner.parent?.at) return { resource: owner.parent.resource };
  return relationsOf(owner).find((relation) => relation.name === name);
}

function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
