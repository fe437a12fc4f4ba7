import { couldBeStoredAlike } from '@bylaw/core/internal';
import type { Fact } from '../atoms.js';
import type { Classes, TextClass } from '../classes.js';

const RELATIONS = {
  alike: couldBeStoredAlike,
  folded: (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase(),
};

/** Sorts texts into groups that a database could store alike, or that differ only in letter case. */
export class Likeness {
  readonly isPossible: boolean;
  readonly #groups = new Map<TextClass, TextClass[]>();

  constructor(kind: keyof typeof RELATIONS, facts: readonly Fact[], classes: Classes) {
    const apart: [TextClass, TextClass][] = [];
    for (const { atom, value } of facts) {
      // Texts that differ only in case are also alike.
      if (atom.kind !== kind && !(atom.kind === 'folded' && value)) continue;
      const [a, b] = [classes.of(atom.cell), classes.of(atom.other)];
      if (!value) apart.push([a, b]);
      else {
        const group = [...new Set([...this.groupOf(a), ...this.groupOf(b)])];
        for (const one of group) this.#groups.set(one, group);
      }
    }
    const areRelated = (a: string | undefined, b: string | undefined): boolean =>
      a !== undefined && b !== undefined && RELATIONS[kind](a, b);
    this.isPossible =
      [...this.#groups.keys()].every(
        (one) => one.text === undefined || areRelated(one.text, this.textFor(one)),
      ) &&
      apart.every(
        ([a, b]) => !this.groupOf(a).includes(b) && !areRelated(this.textFor(a), this.textFor(b)),
      );
  }

  groups(): Iterable<readonly TextClass[]> {
    return new Set(this.#groups.values());
  }

  groupOf(one: TextClass): readonly TextClass[] {
    return this.#groups.get(one) ?? [one];
  }

  /** A known text in the group of a class. */
  textFor(one: TextClass): string | undefined {
    return this.groupOf(one).find(({ text }) => text !== undefined)?.text;
  }
}
