import type { Cell, Fact, TemplatePart } from './atoms.js';
import type { Constraint } from './text/language.js';
import { integerOf } from './values.js';

/** Cells that must have the same text, and what the facts say of that text. */
export interface TextClass {
  readonly name: Cell;
  text?: string;
  integer?: string;
  isTyped: boolean;
  /** How templates read it. */
  readonly readAs: Set<'text' | 'integer'>;
  readonly excluded: Set<string>;
  readonly constraints: Constraint[];
}

/** Sorts cells into classes by the equalities between them. */
export class Classes {
  readonly #parents = new Map<Cell, Cell>();
  readonly #classes = new Map<Cell, TextClass>();
  readonly #cells = new Set<Cell>();

  constructor(facts: readonly Fact[]) {
    for (const { atom, value } of facts) {
      if (atom.kind !== 'same' || !value) continue;
      const [a, b] = [this.#root(atom.cell), this.#root(atom.other)];
      if (a !== b) this.#parents.set(b, a);
    }
  }

  of(cell: Cell): TextClass {
    this.#cells.add(cell);
    const name = this.#root(cell);
    let found = this.#classes.get(name);
    if (!found) {
      found = { name, isTyped: false, readAs: new Set(), excluded: new Set(), constraints: [] };
      this.#classes.set(name, found);
    }
    return found;
  }

  all(): Iterable<TextClass> {
    return this.#classes.values();
  }

  cells(): Iterable<Cell> {
    return this.#cells;
  }

  /** A template with what is known filled in. Two with the same form have the same text. */
  formOf(parts: readonly TemplatePart[], ignoresCase: boolean): string {
    const form: (string | [Cell, boolean])[] = [];
    let run = '';
    for (const part of parts) {
      const known = this.textOf(part);
      if (known !== undefined) run += known;
      else if (typeof part !== 'string') {
        // Beyond ASCII, the lower case of a letter can depend on its neighbours.
        form.push(ignoresCase ? lowerAscii(run) : run, [this.#root(part.cell), part.integer]);
        run = '';
      }
    }
    if (ignoresCase) run = form.length > 0 ? lowerAscii(run) : run.toLowerCase();
    return JSON.stringify([...form, run]);
  }

  textOf(part: TemplatePart): string | undefined {
    if (typeof part === 'string') return part;
    const { text, integer } = this.of(part.cell);
    if (!part.integer) return text;
    return text === undefined ? integer : integerOf(text);
  }

  #root(cell: Cell): Cell {
    let root = cell;
    for (let up = this.#parents.get(root); up; up = this.#parents.get(root)) root = up;
    return root;
  }
}

function lowerAscii(text: string): string {
  return text.replace(/[A-Z]+/g, (capitals) => capitals.toLowerCase());
}
