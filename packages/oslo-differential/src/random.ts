import { createHash } from 'node:crypto';

/** Choices that depend on the seed alone. */
export class Random {
  #block: Buffer;
  #at = 0;

  constructor(seed: string) {
    this.#block = createHash('sha512').update(seed).digest();
  }

  below(limit: number): number {
    if (this.#at === this.#block.length) {
      this.#block = createHash('sha512').update(this.#block).digest();
      this.#at = 0;
    }
    this.#at += 4;
    return this.#block.readUInt32LE(this.#at - 4) % limit;
  }

  percent(chance: number): boolean {
    return this.below(100) < chance;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)] as T;
  }

  some<T>(items: readonly T[], chance: number): T[] {
    return items.filter(() => this.percent(chance));
  }

  times<T>(least: number, most: number, make: () => T): T[] {
    return Array.from({ length: least + this.below(most - least + 1) }, make);
  }
}
