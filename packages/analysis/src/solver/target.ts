import { textOf, type Slot, type Template, type StatementValue } from '@bylaw/core/internal';
import type { Cell, TemplatePart } from './atoms.js';
import { NO, not, YES, type Circuit, type Formula } from './circuit.js';
import { cellAt, NESTED_TARGET } from './expression/places.js';
import { isInteger } from './values.js';

/** What a template comes to. Exactly one of the four formulas is true. */
export interface Filling {
  readonly missing: Formula;
  readonly fault: Formula;
  readonly opaque: Formula;
  readonly filled: Formula;
  readonly parts: readonly TemplatePart[];
}

/** The ways to split a text among several slots grow with the square of its length. */
const LONGEST_SHARED = 80;

/** Formulas about the properties of the target. */
export class TargetFormulas {
  constructor(
    readonly circuit: Circuit,
    /** Whether the target is known to be `{}`. */
    readonly isEmpty: boolean,
    /** Whether the target is the object of an `on`. */
    readonly isNested = false,
  ) {}

  fill({ parts, flaw }: Template): Filling {
    const c = this.circuit;
    const [missing, fault, opaque]: [Formula[], Formula[], Formula[]] = [[], [], []];
    let reached = YES;
    for (const slot of parts) {
      if (typeof slot === 'string') continue;
      missing.push(c.and([reached, not(this.#given(slot))]));
      reached = c.and([reached, this.#given(slot)]);
      if (slot.format === 'integer') {
        const isNumber = c.and([this.single(slot), this.#flag('typed', slot)]);
        fault.push(c.and([reached, not(isNumber)]));
        reached = c.and([reached, isNumber]);
      } else opaque.push(slot.format === 'id' ? not(this.#id(slot)) : this.#flag('opaque', slot));
    }
    const isOpaque = flaw === 'opaque' ? YES : c.or(opaque);
    const isWhole = flaw === 'fault' ? NO : reached;
    return {
      missing: c.or(missing),
      fault: c.or([...fault, flaw === 'fault' ? reached : NO]),
      opaque: c.and([isWhole, isOpaque]),
      filled: c.and([isWhole, not(isOpaque)]),
      parts: parts.map((part) =>
        typeof part === 'string'
          ? part
          : { cell: this.#cellOf(part), integer: part.format === 'integer' },
      ),
    };
  }

  /** Whether the parts of a filled template spell a text. */
  spells(parts: readonly TemplatePart[], text: string): Formula {
    const c = this.circuit;
    const slots = parts.filter((part) => typeof part !== 'string').length;
    if (slots > 1 && text.length > LONGEST_SHARED) {
      return c.atom({ kind: 'free', name: JSON.stringify([parts, text]) });
    }
    /** For each place in the text, whether the parts so far end there. */
    let ends = new Map<number, Formula>([[0, YES]]);
    parts.forEach((part, index) => {
      const rest = parts.slice(index + 1);
      const tail = rest.every((one) => typeof one === 'string') ? rest.join('') : undefined;
      const next = new Map<number, Formula>();
      const add = (end: number, formula: Formula): void => {
        next.set(end, c.or([next.get(end) ?? NO, formula]));
      };
      for (const [start, before] of ends) {
        if (typeof part === 'string') {
          if (text.startsWith(part, start)) add(start + part.length, before);
          continue;
        }
        const last = text.length - (tail?.length ?? 0);
        for (let end = tail === undefined ? start : Math.max(start, last); end <= last; end += 1) {
          const piece = text.slice(start, end);
          if (part.integer && !isInteger(piece)) continue;
          const kind = part.integer ? 'integer' : 'is';
          add(end, c.and([before, c.atom({ kind, cell: part.cell, text: piece })]));
        }
      }
      ends = next;
    });
    return ends.get(text.length) ?? NO;
  }

  /** Whether one of some properties is a list or an object, or lies behind one that is a list. */
  unreadable(slots: readonly Slot[]): Formula {
    const c = this.circuit;
    return c.or(slots.map((slot) => c.and([this.#given(slot), this.#flag('opaque', slot)])));
  }

  present(slot: Slot): Formula {
    return this.circuit.and([this.#given(slot), not(this.#typedAs(slot, ['None']))]);
  }

  /** Whether a property is a string, a number or a boolean. */
  single(slot: Slot): Formula {
    return this.circuit.and([this.present(slot), not(this.#flag('opaque', slot))]);
  }

  /** Compares by type, as the conditions of statements do. */
  isOneOf(slot: Slot, values: readonly StatementValue[]): Formula {
    const c = this.circuit;
    return c.or(
      values.map((value) => {
        if (typeof value === 'string') {
          return c.and([this.#is(slot, value), not(this.#flag('typed', slot))]);
        }
        const number = Number(value);
        const texts = [textOf(number), ['False', 'True'][number]].flatMap((text) => text ?? []);
        return this.#typedAs(slot, typeof value === 'boolean' ? texts.reverse() : texts);
      }),
    );
  }

  same(a: Slot, b: Slot): Formula {
    const c = this.circuit;
    const agree = (flag: 'typed' | 'opaque'): Formula =>
      c.choose(this.#flag(flag, a), this.#flag(flag, b), not(this.#flag(flag, b)));
    // The text of a list or an object stands for its identity.
    const isAlike = c.or([
      c.and([this.#id(a), this.#id(b)]),
      c.and([agree('typed'), agree('opaque')]),
    ]);
    const sameText = c.atom({ kind: 'same', cell: this.#cellOf(a), other: this.#cellOf(b) });
    return c.choose(
      this.present(a),
      c.and([this.present(b), sameText, isAlike]),
      not(this.present(b)),
    );
  }

  #given(slot: Slot): Formula {
    if (this.isEmpty) return NO;
    const isFlatOnly = !slot.path && slot.name.includes('.');
    const hidden = isFlatOnly ? this.#flag('nested', slot) : NO;
    return this.circuit.and([this.#flag('given', slot), not(hidden)]);
  }

  #id(slot: Slot): Formula {
    const isNoId = this.circuit.or([this.#is(slot, ''), this.#typedAs(slot, ['True', 'False'])]);
    return this.circuit.and([this.single(slot), not(isNoId)]);
  }

  #typedAs(slot: Slot, texts: readonly string[]): Formula {
    const c = this.circuit;
    const isOne = c.or(texts.map((text) => this.#is(slot, text)));
    return c.and([isOne, this.#flag('typed', slot), not(this.#flag('opaque', slot))]);
  }

  #is(slot: Slot, text: string): Formula {
    return this.circuit.atom({ kind: 'is', cell: this.#cellOf(slot), text });
  }

  #flag(kind: 'given' | 'opaque' | 'typed' | 'nested', slot: Slot): Formula {
    return this.circuit.atom({ kind, cell: this.#cellOf(slot) });
  }

  #cellOf({ name }: Slot): Cell {
    return this.isNested ? cellAt([NESTED_TARGET, name], 'slot') : `target:${name}`;
  }
}
