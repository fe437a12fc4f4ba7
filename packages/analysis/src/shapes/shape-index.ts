import { TextIndex } from '@bylaw/core/internal';
import { literalOf, type Pieces, type Shape } from './shape.js';

/** Patterns without plain text are candidates for every other, so this keeps the time linear. */
const MOST_CANDIDATES = 100;

/** Finds the items whose patterns may cover a pattern, by the plain text in them. */
export class ShapeIndex<Item> {
  readonly #index = new TextIndex<Item>();

  add(item: Item, { alternatives }: Shape): void {
    for (const pieces of alternatives) {
      this.#index.add(item, indexedText(pieces).split('\n').filter(Boolean));
    }
  }

  mayCover({ alternatives: [first = []] }: Shape): Item[] {
    return this.mayMatch(indexedText(first), MOST_CANDIDATES);
  }

  mayMatch(text: string, most = Infinity): Item[] {
    const lists = new Set<readonly Item[]>();
    this.#index.collect(text, lists);
    return [...lists].flatMap((list) => list.slice(0, most));
  }
}

/** The index takes ASCII in lower case. A line break stands for every other piece. */
function indexedText(pieces: Pieces): string {
  const text = pieces.map((piece) => literalOf(piece) ?? '\n').join('');
  return text.replace(/[^ -~]/g, '\n').toLowerCase();
}
