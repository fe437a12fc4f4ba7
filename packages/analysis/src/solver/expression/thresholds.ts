import type { Atom } from '../atoms.js';
import { not, type Formula } from '../circuit.js';
import { compareOn, magnitudeOf, type Scale } from './magnitudes.js';
import { constantOf } from './places.js';

/** That a value is less than a constant, or with `isInclusive` no greater. */
interface Threshold {
  readonly formula: Formula;
  readonly text: string;
  readonly isInclusive: boolean;
  isNew: boolean;
}

interface Ladder {
  readonly scale: Scale;
  readonly steps: Threshold[];
}

/**
 * Tells the clauses at once that what is below 5 is also below 6. The theory of order would find that
 * too, but one pair at a time, which is too slow for a list of hundreds of numbers.
 */
export class Thresholds {
  readonly #ladders = new Map<string, Ladder>();
  readonly #grown = new Set<Ladder>();

  add({ scale, cell, other, offset }: Atom & { kind: 'below' }, formula: Formula): void {
    const isInclusive = constantOf(cell) !== undefined;
    const text = constantOf(isInclusive ? cell : other);
    if (text === undefined || offset !== 0 || !magnitudeOf(scale, text)) return;
    const key = `${scale} ${isInclusive ? other : cell}`;
    const ladder = this.#ladders.get(key) ?? { scale, steps: [] };
    ladder.steps.push({
      formula: isInclusive ? not(formula) : formula,
      text,
      isInclusive,
      isNew: true,
    });
    this.#ladders.set(key, ladder);
    this.#grown.add(ladder);
  }

  /** The clauses for what was added since the last call. */
  clauses(): Formula[][] {
    const clauses: Formula[][] = [];
    for (const { scale, steps } of this.#grown) {
      steps.sort(
        (a, b) => compareOn(scale, a.text, b.text) || Number(a.isInclusive) - Number(b.isInclusive),
      );
      steps.forEach((step, at) => {
        const above = steps[at + 1];
        if (above && (step.isNew || above.isNew)) clauses.push([not(step.formula), above.formula]);
        step.isNew = false;
      });
    }
    this.#grown.clear();
    return clauses;
  }
}
