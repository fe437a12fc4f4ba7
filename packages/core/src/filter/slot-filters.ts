import { get } from '../base/fields.js';
import type { Slot, Template } from '../condition/condition.js';
import { textOf } from '../condition/text.js';
import { isReserved, kindsOf } from '../resources/names.js';
import { resourceUnder } from '../resources/relations.js';
import type { Resource } from '../resources/types.js';
import { ALL, NONE, type Algebra } from './algebra.js';
import type { Filter, FilterValue, PropertyFilter, ValueType } from './filter.js';

/**
 * A template such as `%(a)s%(b)s` matches a text in as many ways as the text can be split. Past
 * this many steps the check is left to `can`, a row at a time.
 */
const MOST_STEPS = 2000;

const PRINTED_CONSTANTS = new Map<string, FilterValue>([
  ['True', true],
  ['False', false],
  ['None', null],
  ['inf', Infinity],
  ['-inf', -Infinity],
]);

/** Works out which values of a row's properties make a check true. */
export class SlotFilters {
  #steps = 0;

  constructor(
    readonly algebra: Algebra,
    readonly resource: Resource | undefined,
  ) {}

  /** The rows whose filled template is one of the texts, or `undefined` if no filter can say so. */
  filledTo(
    { parts, flaw }: Template,
    texts: readonly string[],
    caseless: boolean,
  ): Filter | undefined {
    if (flaw) return NONE;
    // The lower case of a sigma depends on its neighbours, and that of a dotted I has two code
    // points. So text with either cannot be compared in lower case one part at a time.
    if (caseless && parts.length > 1 && texts.some((text) => /[σς]|i\u0307/.test(text)))
      return undefined;
    const wanted = caseless
      ? parts.map((part) => (typeof part === 'string' ? part.toLowerCase() : part))
      : parts;
    this.#steps = -texts.length * (parts.length + 1);
    const filter = this.algebra.group(
      'or',
      texts.map((text) => this.#split(wanted, text, caseless)),
    );
    return this.#steps > MOST_STEPS ? undefined : filter;
  }

  isOfType(slot: Slot, ...types: ValueType[]): Filter {
    return this.algebra.leaf({ kind: 'type', ...this.#about(slot), types });
  }

  isOneOf(slot: Slot, values: readonly FilterValue[]): Filter {
    return this.algebra.leaf({ kind: 'in', ...this.#about(slot), values: [...new Set(values)] });
  }

  #split(parts: Template['parts'], text: string, caseless: boolean): Filter {
    const [part, ...rest] = parts;
    if (part === undefined) return text === '' ? ALL : NONE;
    if ((this.#steps += 1) > MOST_STEPS) return NONE;
    if (typeof part === 'string') {
      return text.startsWith(part) ? this.#split(rest, text.slice(part.length), caseless) : NONE;
    }
    const [next] = rest;
    const ways: Filter[] = [];
    for (let end = next === undefined ? text.length : 0; end <= text.length; end += 1) {
      if (typeof next === 'string' && !text.startsWith(next, end)) continue;
      const after = this.#split(rest, text.slice(end), caseless);
      if (after !== NONE)
        ways.push(this.algebra.and(this.#printsAs(part, text.slice(0, end), caseless), after));
    }
    return this.algebra.group('or', ways);
  }

  /** The values that a slot prints as a text. */
  #printsAs(slot: Slot, text: string, caseless: boolean): Filter {
    const { algebra } = this;
    const number = numberIn(text);
    if (slot.format === 'integer') {
      if (number === undefined || !/^-?\d+$/.test(text)) return NONE;
      const flag = number === 0 || number === 1 ? [Boolean(number)] : [];
      return algebra.or(
        algebra.leaf({ kind: 'whole', ...this.#about(slot), value: number }),
        this.isOneOf(slot, flag),
      );
    }
    if (slot.format === 'id' && text === '') return NONE;
    const others: FilterValue[] = [];
    for (const [word, value] of PRINTED_CONSTANTS) {
      const isId = slot.format !== 'id' || typeof value === 'number';
      if (isId && (caseless ? word.toLowerCase() : word) === text) others.push(value);
    }
    if (number !== undefined) others.push(number);
    if (!caseless || !/\p{L}|\P{ASCII}/u.test(text)) return this.isOneOf(slot, [text, ...others]);
    return algebra.or(
      algebra.leaf({ kind: 'caseless', ...this.#about(slot), texts: [text] }),
      this.isOneOf(slot, others),
    );
  }

  #about({ name, path }: Slot): Pick<PropertyFilter, 'property' | 'meta' | 'flat'> {
    const isRelated =
      path && this.resource && Object.hasOwn(this.resource.relations, path[0] ?? '');
    const { steps, meta } = isRelated ? this.placeOfPath(path) : this.placeOf(name);
    const isFlat = !path && name.includes('.');
    return { property: steps.join('.'), meta, ...(isFlat && { flat: true }) };
  }

  /** As `placeOf`, for a path, which goes on in the names of the resource that it leads into. */
  placeOfPath([first, ...rest]: readonly string[]): { steps: string[]; meta: boolean } {
    if (first === undefined) return { steps: [], meta: false };
    const { steps, meta } = this.placeOf(first);
    const related = this.resourceAt([first]);
    const below = related ? new SlotFilters(this.algebra, related).placeOfPath(rest).steps : rest;
    return { steps: [...steps, ...below], meta };
  }

  /** The resource whose target a path leads to: this one, a related one, or none. */
  resourceAt(steps: readonly string[]): Resource | undefined {
    return steps.reduce<Resource | undefined>(
      (owner, name) => owner && resourceUnder(owner, name),
      this.resource,
    );
  }

  /** Where a row keeps a name of the target, which may be an alias. */
  placeOf(name: string): { steps: string[]; meta: boolean } {
    const { resource } = this;
    if (!resource) return { steps: [name], meta: false };
    for (let owner: Resource | undefined = resource; owner; owner = owner.parent?.resource) {
      const property = get(owner.aliases, name) as string | undefined;
      const isOwn = owner.core.includes(name) || Object.hasOwn(owner.relations, name);
      if (property === undefined && !isOwn) continue;
      // A parent's property whose name the child has taken is found under the parent's key.
      const isShadowed =
        property !== undefined && owner !== resource && resource.core.includes(property);
      const above = isShadowed && resource.parent ? [resource.parent.at] : [];
      return { steps: [...above, property ?? name], meta: false };
    }
    // With a parent, a name may be a meta property of either, so no one column holds it.
    const kind = kindsOf(resource)(name);
    const meta =
      !resource.parent && !isReserved(resource, name) && (kind === 'meta' || kind === 'other');
    return { steps: [name], meta };
  }
}

/** The number that prints as a text: 7 for "7", but none for "07" or "7.0". */
function numberIn(text: string): number | bigint | undefined {
  const number = Number(text);
  if (/^-?[1-9]\d*$/.test(text) && !Number.isSafeInteger(number)) return BigInt(text);
  return Number.isFinite(number) && textOf(number) === text ? number : undefined;
}
