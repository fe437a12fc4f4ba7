import { instantOf } from '@bylaw/core/internal';
import { cellsOf, type Fact } from '../atoms.js';
import type { Budget } from '../budget.js';
import type { Classes, TextClass } from '../classes.js';
import { compareOn, magnitudeOf, type Scale } from './magnitudes.js';
import { NOW } from './places.js';

/**
 * The distance between two neighbouring constants. A strict inequality takes 1, so any number of
 * values fit in between, as decimals and fractions of a second do.
 */
const GAP = 1n << 20n;

/** The limit that the facts set to a value, and whether the value may equal it. */
export interface Bound {
  readonly text: string;
  readonly isExact: boolean;
}

/** What the comparisons on one scale imply, as the most by which one value can exceed another. */
export class Order {
  readonly isPossible: boolean;
  /** Row and column 0 are for the origin of the scale. */
  readonly #distances: (bigint | undefined)[][];
  readonly #indexes = new Map<TextClass, number>();
  readonly #ruler: Ruler;

  constructor(scale: Scale, facts: readonly Fact[], classes: Classes, budget: Budget) {
    const comparisons = facts.flatMap(({ atom, value }) =>
      atom.kind === 'below' && atom.scale === scale
        ? { low: classes.of(atom.cell), high: classes.of(atom.other), offset: atom.offset, value }
        : [],
    );
    const fixed = new Map<TextClass, string>();
    for (const one of comparisons.flatMap(({ low, high }) => [low, high])) {
      if (one.text !== undefined && magnitudeOf(scale, one.text)) fixed.set(one, one.text);
      else if (!this.#indexes.has(one)) this.#indexes.set(one, this.#indexes.size + 1);
    }
    const ruler = (this.#ruler = (scale === 'numeral' ? numeralRuler : instantRuler)([
      ...fixed.values(),
    ]));
    const size = this.#indexes.size + 1;
    budget.spend(size ** 2);
    const distances = (this.#distances = Array.from({ length: size }, (_, row) =>
      Array.from({ length: size }, (__, column): bigint | undefined =>
        row === column ? 0n : undefined,
      ),
    ));
    const limit = (row: number, column: number, most: bigint): void => {
      const line = distances[row] ?? [];
      if (most < (line[column] ?? most + 1n)) line[column] = most;
    };
    const positionOf = (one: TextClass): bigint => {
      const text = fixed.get(one);
      return text === undefined ? 0n : ruler.positionOf(text);
    };
    for (const { low, high, offset, value } of comparisons) {
      const [a, b] = [this.#indexes.get(low) ?? 0, this.#indexes.get(high) ?? 0];
      const room = positionOf(high) - positionOf(low) + BigInt(offset) * ruler.millisecond;
      if (value) limit(a, b, room - 1n);
      else limit(b, a, -room);
    }
    // Floyd and Warshall's shortest paths. A value that must exceed itself shows a contradiction.
    distances.forEach((through, middle) => {
      distances.forEach((line, row) => {
        const first = line[middle];
        if (first === undefined) return;
        budget.spend(size >> 2);
        through.forEach((second, column) => {
          if (second !== undefined) limit(row, column, first + second);
        });
      });
    });
    const readsClock = facts.some(({ atom }) => cellsOf(atom).includes(NOW));
    this.isPossible =
      distances.every((line, at) => line[at] === 0n) &&
      (scale === 'numeral' || !readsClock || this.#admitsWholeMillisecond(classes.of(NOW)));
  }

  /** The clock cannot stand between 23:59:59.999 and midnight, although a stored time can. */
  #admitsWholeMillisecond(one: TextClass): boolean {
    const at = this.#indexes.get(one) ?? -1;
    const [below, above] = [this.#distances[0]?.[at], this.#distances[at]?.[0]];
    if (below === undefined || above === undefined) return true;
    const { millisecond } = this.#ruler;
    return above - (((above % millisecond) + millisecond) % millisecond) >= -below;
  }

  /** The values that are compared, and whose magnitude no text fixes. */
  open(): Iterable<TextClass> {
    return this.#indexes.keys();
  }

  areLevel(a: TextClass, b: TextClass): boolean {
    const [row = -1, column = -1] = [this.#indexes.get(a), this.#indexes.get(b)];
    return this.#distances[row]?.[column] === 0n && this.#distances[column]?.[row] === 0n;
  }

  boundsOf(one: TextClass): { lower: Bound | undefined; upper: Bound | undefined } {
    const at = this.#indexes.get(one) ?? -1;
    const [below, above] = [this.#distances[0]?.[at], this.#distances[at]?.[0]];
    const boundAt = (position: bigint): Bound => {
      const rest = (((position + GAP / 2n) % GAP) + GAP) % GAP;
      const mark = position + GAP / 2n - rest;
      return { text: this.#ruler.textAt(mark), isExact: mark === position };
    };
    return {
      lower: below === undefined ? undefined : boundAt(-below),
      upper: above === undefined ? undefined : boundAt(above),
    };
  }
}

/** Lays the constants of a scale out on whole numbers, in their order. */
interface Ruler {
  readonly millisecond: bigint;
  positionOf(text: string): bigint;
  textAt(position: bigint): string;
}

/** Nothing is added to a number, so its rank is all that counts. */
function numeralRuler(texts: readonly string[]): Ruler {
  const sorted = texts.toSorted((a, b) => compareOn('numeral', a, b));
  const ranks = new Map<string, number>();
  sorted.forEach((text, at) => {
    const before = sorted[at - 1];
    const isLevel = before !== undefined && compareOn('numeral', before, text) === 0;
    ranks.set(text, isLevel ? (ranks.get(before) ?? at) : at);
  });
  return {
    millisecond: 0n,
    positionOf: (text) => BigInt(ranks.get(text) ?? 0) * GAP,
    textAt: (position) => sorted[Number(position / GAP)] ?? '0',
  };
}

/** Durations are whole milliseconds, so of the finer digits only the rank counts. */
function instantRuler(texts: readonly string[]): Ruler {
  const fractions = [...new Set(['', ...texts.map((text) => instantOf(text)?.finer ?? '')])].sort();
  const millisecond = BigInt(fractions.length) * GAP;
  return {
    millisecond,
    positionOf(text) {
      const { milliseconds = 0, finer = '' } = instantOf(text) ?? {};
      return BigInt(milliseconds) * millisecond + BigInt(fractions.indexOf(finer)) * GAP;
    },
    textAt(position) {
      const rest = ((position % millisecond) + millisecond) % millisecond;
      const time = new Date(Number((position - rest) / millisecond)).toJSON() as string | null;
      return (time ?? '').replace('Z', `${fractions[Number(rest / GAP)] ?? ''}Z`);
    },
  };
}
