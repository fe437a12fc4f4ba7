/** Items are filed under this many characters at most. */
const GRAM = 6;

/**
 * Finds the items that may match a text, in a time that depends on the text and not on their
 * number. Each is filed under a few characters that the text must hold for it to match.
 */
export class TextIndex<Item> {
  readonly #always: Item[] = [];
  readonly #byGram = new Map<number, Item[]>();
  /** Bit `n` is set if some item is filed under `n` characters. */
  #lengths = 0;

  /** Files an item that can match only texts that hold all of `literals`, which are ASCII in lower case. */
  add(item: Item, literals: readonly string[]): void {
    let best: { key: number; length: number; cost: number } | undefined;
    for (const literal of literals) {
      const length = Math.min(GRAM, literal.length);
      for (let start = 0; start + length <= literal.length; start += 1) {
        let key = 0;
        for (let at = start; at < start + length; at += 1)
          key = extend(key, literal.charCodeAt(at));
        // The emptiest bucket, but a short gram such as "/" is in too many texts to be as good.
        const cost = (this.#byGram.get(key)?.length ?? 0) + (length < 3 ? 2 : 0);
        if (!best || cost <= best.cost) best = { key, length, cost };
      }
    }
    const bucket = best ? (this.#byGram.get(best.key) ?? []) : this.#always;
    if (bucket.at(-1) !== item) bucket.push(item);
    if (!best) return;
    this.#byGram.set(best.key, bucket);
    this.#lengths |= 1 << best.length;
  }

  /** Adds to `found` the lists that hold the candidates, each in the order of `add`. */
  collect(folded: string, found: Set<readonly Item[]>): void {
    if (this.#always.length > 0) found.add(this.#always);
    if (this.#lengths === 0) return;
    for (let start = 0; start < folded.length; start += 1) {
      const most = Math.min(GRAM, folded.length - start);
      for (let length = 1, key = 0; length <= most; length += 1) {
        key = extend(key, folded.charCodeAt(start + length - 1));
        const bucket = this.#lengths & (1 << length) ? this.#byGram.get(key) : undefined;
        if (bucket) found.add(bucket);
      }
    }
  }
}

/** A text as the index reads it. To RE2 the long s is an "s" in another case. */
export function foldCase(text: string): string {
  return text.toLowerCase().replaceAll('ſ', 's');
}

/** A collision only adds a candidate. Thirty bits keep the key a small integer. */
function extend(key: number, unit: number): number {
  return (Math.imul(key, 0x2f0b4c47) + unit + 1) & 0x3fffffff;
}
