import type { Cell, ValueFlag } from '../atoms.js';
import { NO, not, YES, type Circuit, type Formula } from '../circuit.js';
import { magnitudeOf, type Scale } from './magnitudes.js';
import { cellAt, childOf, constantOf, NESTED_TARGET, NOW } from './places.js';

/** How far a path has come. If none of the formulas is true, it is blocked. */
export interface Reading {
  readonly cell: Cell;
  /** It has come to a value that can be read, which may be `null`. */
  readonly isReached: Formula;
  readonly isMissing: Formula;
  /** It has run into a `null` before its end. */
  readonly isPastNull: Formula;
}

const ROOTS = new Set(
  ['caller', 'target', 'next', 'context', NESTED_TARGET].map((root) => cellAt([root])),
);

/**
 * Formulas about the kind of one value. A single value has the text that older checks print for it,
 * so `true` is the typed `True`, and both sorts of check share one theory of texts.
 */
export class Shapes {
  constructor(readonly circuit: Circuit) {}

  flag(kind: ValueFlag | 'typed' | 'opaque', cell: Cell): Formula {
    if (ROOTS.has(cell)) return kind === 'opaque' ? YES : NO;
    return this.circuit.atom({ kind, cell });
  }

  is(cell: Cell, text: string): Formula {
    const constant = constantOf(cell);
    if (constant !== undefined) return constant === text ? YES : NO;
    return this.circuit.atom({ kind: 'is', cell, text });
  }

  same(a: Cell, b: Cell): Formula {
    const [left, right] = [constantOf(a), constantOf(b)];
    if (left !== undefined) return this.is(b, left);
    return right === undefined ? this.related('same', a, b) : this.is(a, right);
  }

  related(kind: 'same' | 'alike' | 'folded', a: Cell, b: Cell): Formula {
    if (a === b) return YES;
    return this.circuit.atom(a < b ? { kind, cell: a, other: b } : { kind, cell: b, other: a });
  }

  /** Whether a text is a decimal numeral, or a time in ISO form. */
  isOn(scale: Scale, cell: Cell): Formula {
    if (cell === NOW) return scale === 'instant' ? YES : NO;
    const constant = constantOf(cell);
    if (constant === undefined) return this.flag(scale, cell);
    return magnitudeOf(scale, constant) ? YES : NO;
  }

  isNull(cell: Cell): Formula {
    const isNone = [this.flag('typed', cell), this.is(cell, 'None')];
    return this.circuit.and([not(this.flag('opaque', cell)), ...isNone]);
  }

  isList(cell: Cell): Formula {
    return this.circuit.and([this.flag('opaque', cell), this.flag('list', cell)]);
  }

  isObject(cell: Cell): Formula {
    return this.circuit.and([this.flag('opaque', cell), not(this.flag('list', cell))]);
  }

  isDate(cell: Cell): Formula {
    return this.circuit.and([this.flag('date', cell), this.isOn('instant', cell)]);
  }

  /** Whether a value is a text to expressions: a string or an id object. */
  isText(cell: Cell): Formula {
    const others = [this.flag('opaque', cell), this.flag('typed', cell), this.isDate(cell)];
    return not(this.circuit.or(others));
  }

  isString(cell: Cell): Formula {
    return this.circuit.and([this.isText(cell), not(this.flag('idObject', cell))]);
  }

  /** The reading of a value by itself, whatever holds it. */
  at(cell: Cell): Reading {
    const isMissing = this.flag('missing', cell);
    const isReached = this.circuit.and([not(isMissing), not(this.flag('unreadable', cell))]);
    return { cell, isReached, isMissing, isPastNull: NO };
  }

  step({ cell, isReached, isMissing, isPastNull }: Reading, name: string): Reading {
    const c = this.circuit;
    const child = this.at(childOf(cell, name));
    return {
      cell: child.cell,
      isReached: c.and([isReached, this.isObject(cell), child.isReached]),
      isMissing: c.or([isMissing, c.and([isReached, this.isObject(cell), child.isMissing])]),
      isPastNull: c.or([isPastNull, c.and([isReached, this.isNull(cell)])]),
    };
  }
}
