import { numeralOf, runsOf, textOf, type Operator } from '@bylaw/core/internal';
import type { Cell } from '../atoms.js';
import { NO, not, YES, type Circuit, type Formula } from '../circuit.js';
import { isInteger } from '../values.js';
import { wildcardLanguage } from './languages.js';
import { SCALES, type Scale } from './magnitudes.js';
import { constantCell, constantOf, NOW } from './places.js';
import { Shapes, type Reading } from './shapes.js';

/** When a test is true, and when it is false. Otherwise it is unknown. */
export interface Truth {
  readonly isTrue: Formula;
  readonly isFalse: Formula;
}

/** One side of a comparison. If it is not null, single or a container, it cannot be read. */
export interface Side {
  readonly cell: Cell;
  readonly isNull: Formula;
  /** A text, a number, a boolean or a time. */
  readonly isSingle: Formula;
  /** A list or an object. */
  readonly isContainer: Formula;
  readonly isTyped: Formula;
  readonly isDate: Formula;
  /** The milliseconds that are added to the clock. */
  readonly offset?: number;
  readonly isLiteralNumber?: boolean;
  /** Whether a client decides what it holds. */
  readonly isChosen?: boolean;
}

export const UNDECIDED: Truth = { isTrue: NO, isFalse: NO };
const NO_VALUE = { isNull: NO, isSingle: NO, isContainer: NO, isTyped: NO, isDate: NO };

export function constantSide(value: unknown, isLiteral: boolean): Side {
  const cell = constantCell(textOf(value) ?? '');
  if (value == null) return { ...NO_VALUE, cell, isNull: value === null ? YES : NO };
  const isNumber = typeof value === 'number' || typeof value === 'bigint';
  return {
    ...NO_VALUE,
    cell,
    isSingle: YES,
    isTyped: isNumber || typeof value === 'boolean' ? YES : NO,
    isDate: typeof value === 'object' ? YES : NO,
    isLiteralNumber: isNumber && isLiteral,
  };
}

export function clockSide(offset: number): Side {
  return { ...NO_VALUE, cell: NOW, isSingle: YES, isDate: YES, offset };
}

/** The operators as formulas, case for case as the evaluator reads them. */
export class Comparisons {
  readonly shapes: Shapes;

  constructor(readonly circuit: Circuit) {
    this.shapes = new Shapes(circuit);
  }

  /** `keepsNull` is off where a null counts as missing, and `isOptional` makes both null. */
  sideOf(reading: Reading, keepsNull: boolean, isOptional: boolean): Side {
    const { circuit: c, shapes } = this;
    const { cell, isReached, isMissing, isPastNull } = reading;
    const isNull = c.or([isPastNull, c.and([isReached, shapes.isNull(cell)])]);
    const isOpaque = shapes.flag('opaque', cell);
    return {
      cell,
      isNull: isOptional ? c.or([isNull, isMissing]) : keepsNull ? isNull : NO,
      isSingle: c.and([isReached, not(isOpaque), not(shapes.isNull(cell))]),
      isContainer: c.and([isReached, isOpaque]),
      isTyped: shapes.flag('typed', cell),
      isDate: shapes.isDate(cell),
    };
  }

  isNull({ isNull, isSingle, isContainer }: Side): Truth {
    return { isTrue: isNull, isFalse: this.circuit.or([isSingle, isContainer]) };
  }

  compare(operator: Operator, a: Side, b: Side): Truth {
    switch (operator) {
      case '==':
        return this.#falseWithNull(a, b, this.#equals(a, b));
      case 'like':
        return this.#falseWithNull(a, b, this.#like(a, b));
      case '<':
        return this.#less(a, b);
      case '>':
        return this.#less(b, a);
      case '>=':
        return opposite(this.#less(a, b));
      case '<=':
        return opposite(this.#less(b, a));
    }
  }

  /** `next.p == target.p`. The parts of two lists or two objects are compared as a search needs them. */
  unchanged(after: Side, before: Side): Truth {
    const { circuit: c, shapes } = this;
    const pair = { cell: after.cell, other: before.cell };
    const [isList, wasList] = [shapes.flag('list', after.cell), shapes.flag('list', before.cell)];
    const areAlike = [
      after.isContainer,
      before.isContainer,
      c.choose(isList, wasList, not(wasList)),
    ];
    const isChanged = c.atom({ kind: 'changed', ...pair });
    const isInDoubt = c.atom({ kind: 'doubtful', ...pair });
    const single = this.#ifSingle(
      after,
      before,
      this.#equals({ ...after, isChosen: true }, before),
    );
    return {
      isTrue: c.or([
        c.and([after.isNull, before.isNull]),
        single.isTrue,
        c.and([...areAlike, not(isChanged), not(isInDoubt)]),
      ]),
      isFalse: c.or([
        c.and([after.isNull, this.isNull(before).isFalse]),
        c.and([before.isNull, this.isNull(after).isFalse]),
        single.isFalse,
        c.and([...areAlike, isChanged]),
      ]),
    };
  }

  /** A truth that is unknown unless `guard` holds. */
  when(guard: Formula, { isTrue, isFalse }: Truth): Truth {
    const c = this.circuit;
    return { isTrue: c.and([guard, isTrue]), isFalse: c.and([guard, isFalse]) };
  }

  /** Joins cases of which at most one applies. */
  cases(...cases: readonly Truth[]): Truth {
    const c = this.circuit;
    return {
      isTrue: c.or(cases.map(({ isTrue }) => isTrue)),
      isFalse: c.or(cases.map(({ isFalse }) => isFalse)),
    };
  }

  #ifSingle(a: Side, b: Side, truth: Truth): Truth {
    return this.when(this.circuit.and([a.isSingle, b.isSingle]), truth);
  }

  #falseWithNull(a: Side, b: Side, truth: Truth): Truth {
    const c = this.circuit;
    const hasNull = c.or([
      c.and([a.isNull, c.or([b.isNull, b.isSingle])]),
      c.and([b.isNull, a.isSingle]),
    ]);
    return this.cases(this.#ifSingle(a, b, truth), { isTrue: NO, isFalse: hasNull });
  }

  #equals(a: Side, b: Side): Truth {
    const { circuit: c, shapes } = this;
    const typedAs = ({ cell, isTyped }: Side, ...texts: string[]): Formula =>
      isTyped === NO ? NO : c.and([isTyped, c.or(texts.map((text) => shapes.is(cell, text)))]);
    const hasBoolean = c.or([a, b].map((side) => typedAs(side, 'True', 'False')));
    const [aOn, aOff] = [typedAs(a, 'True', '1'), typedAs(a, 'False', '0')];
    const [bOn, bOff] = [typedAs(b, 'True', '1'), typedAs(b, 'False', '0')];
    const flags = this.when(hasBoolean, {
      isTrue: c.or([c.and([aOn, bOn]), c.and([aOff, bOff])]),
      isFalse: c.or([c.and([aOn, bOff]), c.and([aOff, bOn])]),
    });

    const hasDate = c.or([a.isDate, b.isDate]);
    const areTimes = c.and([hasDate, this.#areOn('instant', a, b)]);
    const times = this.when(areTimes, decided(this.#level('instant', a, b)));

    const isEqual =
      a.isLiteralNumber || b.isLiteralNumber
        ? c.and([this.#areOn('numeral', a, b), this.#level('numeral', a, b)])
        : this.#printAlike(a, b);
    const looksAlike = a.isChosen || b.isChosen ? shapes.related('alike', a.cell, b.cell) : NO;
    const others = this.when(not(c.or([hasBoolean, hasDate])), {
      isTrue: isEqual,
      isFalse: not(c.or([isEqual, looksAlike])),
    });
    return this.cases(flags, times, others);
  }

  /** A number's cell has Python's text for it, and an expression compares JavaScript's. */
  #printAlike(a: Side, b: Side): Formula {
    const [value, other] = constantOf(a.cell) === undefined ? [a, b] : [b, a];
    const isSame = this.shapes.same(a.cell, b.cell);
    const text = constantOf(other.cell);
    if (text === undefined || !numeralOf(text) || isInteger(text)) return isSame;
    const printed = String(Number(text)) === text ? textOf(Number(text)) : undefined;
    const asNumber = printed === undefined ? NO : this.shapes.is(value.cell, printed);
    return this.circuit.choose(value.isTyped, asNumber, isSame);
  }

  #like(a: Side, b: Side): Truth {
    const c = this.circuit;
    const areTexts = not(c.or([a.isTyped, a.isDate, b.isTyped, b.isDate]));
    const pattern = constantOf(b.cell);
    if (pattern === undefined)
      return this.when(areTexts, decided(c.atom({ kind: 'fits', cell: a.cell, other: b.cell })));
    const runs = runsOf(pattern);
    const fits =
      runs.length === 1
        ? this.shapes.is(a.cell, runs.join(''))
        : c.atom({ kind: 'matches', cell: a.cell, language: wildcardLanguage(runs) });
    return this.when(areTexts, decided(fits));
  }

  #less(a: Side, b: Side): Truth {
    const onScale = (scale: Scale): Truth =>
      this.when(this.#areOn(scale, a, b), decided(this.#below(scale, a, b)));
    return this.#ifSingle(a, b, this.cases(...SCALES.map(onScale)));
  }

  #areOn(scale: Scale, a: Side, b: Side): Formula {
    return this.circuit.and([a, b].map(({ cell }) => this.shapes.isOn(scale, cell)));
  }

  #level(scale: Scale, a: Side, b: Side): Formula {
    return not(this.circuit.or([this.#below(scale, a, b), this.#below(scale, b, a)]));
  }

  #below(scale: Scale, a: Side, b: Side): Formula {
    const offset = (b.offset ?? 0) - (a.offset ?? 0);
    return this.circuit.atom({ kind: 'below', scale, cell: a.cell, other: b.cell, offset });
  }
}

export function opposite({ isTrue, isFalse }: Truth): Truth {
  return { isTrue: isFalse, isFalse: isTrue };
}

function decided(isTrue: Formula): Truth {
  return { isTrue, isFalse: not(isTrue) };
}
