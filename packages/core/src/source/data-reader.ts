import type { Limits } from '../base/limits.js';
import { findStray, SLASH_COMMENT } from './causes.js';
import { readDocument } from './document.js';
import { readFields, readText, readTexts } from './fields.js';
import { isNull, placeWithin, scalarOf, type Entry, type Node, type ScalarNode } from './node.js';
import { Reporter } from './reporter.js';
import type { Source } from './source.js';

type Json = string | number | boolean | null | Json[] | JsonObject;
interface JsonObject {
  [name: string]: Json;
}

/**
 * Reads YAML or JSON that is no part of a policy, such as a policy test or a target, and collects
 * its problems. `what` names a node in their messages.
 */
export class DataReader extends Reporter {
  constructor(limits: Limits) {
    super(limits, false);
  }

  /** Gives `undefined` if the file has no content, or after an error. */
  document(source: Source): Node | undefined {
    return readDocument(source, this);
  }

  /** A mapping with known keys. `known` gives each key's other spellings. */
  fields<Field extends string>(
    node: Node,
    what: string,
    known: Readonly<Record<Field, readonly string[]>>,
    required: readonly NoInfer<Field>[],
  ): Partial<Record<Field, Node>> | undefined {
    return readFields(node, what, known, required, this);
  }

  text(node: Node, what: string): ScalarNode | undefined {
    return readText(node, what, this);
  }

  /** Nothing, one text, or a list of texts. */
  texts(node: Node | undefined, what: string): ScalarNode[] {
    return readTexts(node, what, this);
  }

  /** The entries of a mapping that may be left out. A repeated key is an error. */
  entries(node: Node | undefined, what: string): Entry[] {
    if (node === undefined) return [];
    if (node.type !== 'map') {
      const hint = 'Write it as "key: value" lines, or as {} if it is empty.';
      this.error(node, { code: 'invalid-value', message: `${what} must be a mapping`, hint });
      return [];
    }
    const seen = new Set<string>();
    for (const { key } of node.entries) {
      this.#checkScalar(key);
      if (seen.has(key.text)) {
        const message = `"${key.text}" is given twice in ${what}`;
        this.error(key, { code: 'duplicate-key', message, hint: 'Remove one of the two.' });
      }
      seen.add(key.text);
    }
    return [...node.entries];
  }

  /** The items of a list that may be left out or empty. */
  items(node: Node | undefined, what: string): readonly Node[] {
    if (node === undefined || isNull(node)) return [];
    if (node.type === 'list') return node.items;
    const hint = 'Start each with "- ".';
    this.error(node, { code: 'invalid-value', message: `${what} must be a list`, hint });
    return [];
  }

  object(node: Node, what: string): JsonObject {
    return Object.fromEntries(
      this.entries(node, what).map(({ key, value }) => {
        // `{ owner:p1 }` is a key without a value, which would silently be null.
        if (key.plain && value.start === value.end && isNull(value)) {
          const hint = 'Put a space after the colon, and then a value or null.';
          this.error(key, { code: 'invalid-value', message: `"${key.text}" has no value`, hint });
        }
        return [key.text, this.#value(value, what)];
      }),
    );
  }

  /** Reports a `//` comment or a stray character outside quotes. In quotes, either is data. */
  checkUnquoted(node: ScalarNode): void {
    const stray = node.plain && (/^\/[/*]/.test(node.text) ? SLASH_COMMENT : findStray(node.text));
    if (stray) this.error(node, stray);
  }

  #value(node: Node, what: string): Json {
    if (node.type === 'map') return this.object(node, what);
    if (node.type === 'list') return node.items.map((item) => this.#value(item, what));
    this.#checkScalar(node);
    const value = scalarOf(node);
    // A long id of digits would lose some of them as a number.
    return typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER
      ? node.text
      : value;
  }

  #checkScalar(node: ScalarNode): void {
    const stray = findStray(node.text);
    if (stray) this.error(placeWithin(node, stray), stray);
    if (node.tag === undefined) return;
    const message = 'YAML reads an unquoted "!" as a tag';
    this.error(node, { code: 'invalid-value', message, hint: 'Put the value in quotes.' });
  }
}
