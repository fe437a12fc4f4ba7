import type { Budget } from './budget.js';

/** Twice a variable, plus one if it is negated. */
type Literal = number;

/**
 * A solver for clauses that learns from its conflicts. It tries each variable false first, the last
 * of `order` first. Unless it `adapts` that order, its answer is therefore the one that leaves the
 * most unwanted variables false.
 */
export class Sat {
  #isTrue: Uint8Array;
  #levels: Int32Array;
  readonly #reasons: (readonly Literal[] | undefined)[];
  /** For each literal, the clauses that have it in one of their first two places. */
  readonly #watches: Literal[][][];
  readonly #trail: Literal[] = [];
  /** Where in the trail each decision stands. */
  readonly #decisions: number[] = [];
  #places: Int32Array;
  #propagated = 0;
  /** Every variable behind this place in the order has a value. */
  #cursor: number;
  #refuted = false;
  #wanted: ReadonlySet<number> | undefined;

  constructor(
    public order: number[],
    readonly adapts: boolean,
    readonly budget: Budget,
  ) {
    const count = order.length;
    this.#isTrue = new Uint8Array(2 * count);
    this.#levels = new Int32Array(count);
    this.#reasons = new Array<undefined>(count).fill(undefined);
    this.#watches = Array.from({ length: 2 * count }, () => []);
    this.#places = new Int32Array(count);
    order.forEach((variable, place) => (this.#places[variable] = place));
    this.#cursor = count - 1;
  }

  holds(literal: Literal): boolean {
    return this.#isTrue[literal] === 1;
  }

  /** Takes more variables. `order` has the old ones too, and the `wanted` are tried true first. */
  grow(order: number[], wanted: ReadonlySet<number>): void {
    this.#backtrack(0);
    this.#wanted = wanted;
    const count = order.length;
    const [isTrue, levels] = [new Uint8Array(2 * count), new Int32Array(count)];
    isTrue.set(this.#isTrue);
    levels.set(this.#levels);
    [this.#isTrue, this.#levels, this.#places] = [isTrue, levels, new Int32Array(count)];
    while (this.#watches.length < 2 * count) this.#watches.push([]);
    while (this.#reasons.length < count) this.#reasons.push(undefined);
    this.order = order;
    order.forEach((variable, place) => (this.#places[variable] = place));
    this.#cursor = count - 1;
  }

  add(literals: readonly Literal[]): void {
    this.#backtrack(0);
    if (literals.some((literal) => this.holds(literal))) return;
    const open = literals.filter((literal) => !this.holds(literal ^ 1));
    if (open.length === 0) this.#refuted = true;
    else if (open.length === 1) this.#assign(open[0] ?? 0, undefined);
    else this.#watch(open);
  }

  solve(): boolean {
    while (!this.#refuted) {
      const conflict = this.#propagate();
      if (conflict && this.#decisions.length === 0) this.#refuted = true;
      else if (conflict) this.#learn(conflict);
      else if (!this.#decide()) return true;
    }
    return false;
  }

  #decide(): boolean {
    for (; this.#cursor >= 0; this.#cursor -= 1) {
      this.budget.spend(1);
      const literal = 2 * (this.order[this.#cursor] ?? 0);
      if (this.holds(literal) || this.holds(literal ^ 1)) continue;
      this.#decisions.push(this.#trail.length);
      this.#assign(this.#wanted?.has(literal >> 1) ? literal : literal ^ 1, undefined);
      return true;
    }
    return false;
  }

  /** Assigns what the clauses force. It returns a clause that has become false, if there is one. */
  #propagate(): readonly Literal[] | undefined {
    while (this.#propagated < this.#trail.length) {
      const failed = (this.#trail[this.#propagated++] ?? 0) ^ 1;
      const watching = this.#watches[failed] ?? [];
      const kept: Literal[][] = (this.#watches[failed] = []);
      let conflict: Literal[] | undefined;
      for (const clause of watching) {
        if (conflict || !this.#rewatch(clause, failed)) kept.push(clause);
        else continue;
        const [first = 0] = clause;
        if (conflict || this.holds(first)) continue;
        if (this.holds(first ^ 1)) conflict = clause;
        else this.#assign(first, clause);
      }
      this.budget.spend(1 + watching.length);
      if (conflict) return conflict;
    }
    return undefined;
  }

  /** Moves the watch off a failed literal if it can. The other watched one is left in front. */
  #rewatch(clause: Literal[], failed: Literal): boolean {
    if (clause[0] === failed) [clause[0], clause[1]] = [clause[1] ?? 0, failed];
    if (this.holds(clause[0] ?? 0)) return false;
    for (let at = 2; at < clause.length; at += 1) {
      const literal = clause[at] ?? 0;
      if (this.holds(literal ^ 1)) continue;
      [clause[1], clause[at]] = [literal, failed];
      this.#watches[literal]?.push(clause);
      this.budget.spend(at >> 4);
      return true;
    }
    return false;
  }

  /** Resolves a conflict back to its first unique implication point, and jumps there. */
  #learn(conflict: readonly Literal[]): void {
    const seen = new Set<number>();
    const earlier: Literal[] = [];
    let [clause, open, at] = [conflict, 0, this.#trail.length];
    let pivot: Literal;
    do {
      this.budget.spend(clause.length);
      for (const literal of clause) {
        const level = this.#levelOf(literal);
        if (level === 0 || seen.has(literal >> 1)) continue;
        seen.add(literal >> 1);
        if (level === this.#decisions.length) open += 1;
        else earlier.push(literal);
      }
      do pivot = this.#trail[--at] ?? 0;
      while (!seen.has(pivot >> 1));
      clause = this.#reasons[pivot >> 1] ?? [];
    } while (--open > 0);

    if (this.adapts) for (const one of seen) this.#places[one] = this.order.push(one) - 1;
    earlier.sort((a, b) => this.#levelOf(b) - this.#levelOf(a));
    const learned = [pivot ^ 1, ...earlier];
    this.#backtrack(earlier[0] === undefined ? 0 : this.#levelOf(earlier[0]));
    if (learned.length > 1) this.#watch(learned);
    this.#assign(pivot ^ 1, learned);
  }

  #levelOf(literal: Literal): number {
    return this.#levels[literal >> 1] ?? 0;
  }

  #watch(clause: Literal[]): void {
    for (const literal of clause.slice(0, 2)) this.#watches[literal]?.push(clause);
  }

  #assign(literal: Literal, reason: readonly Literal[] | undefined): void {
    this.#isTrue[literal] = 1;
    this.#levels[literal >> 1] = this.#decisions.length;
    this.#reasons[literal >> 1] = reason;
    this.#trail.push(literal);
  }

  #backtrack(level: number): void {
    const start = this.#decisions[level];
    if (start === undefined) return;
    for (const literal of this.#trail.splice(start)) {
      this.#isTrue[literal] = 0;
      this.#cursor = Math.max(this.#cursor, this.#places[literal >> 1] ?? 0);
    }
    this.#decisions.length = level;
    this.#propagated = start;
  }
}
