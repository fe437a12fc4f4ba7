import { findStray, type DataReader, type Node, type ScalarNode } from '@bylaw/core/internal';

/** Things that a test file defines under a name, such as its personas. */
export class Definitions<Value> {
  readonly #byName = new Map<string, Value | undefined>();

  constructor(
    readonly what: 'persona' | 'target' | 'resource' | 'context',
    readonly read: (node: Node, name: string | undefined) => Value | undefined,
    readonly reader: DataReader,
    /** What is defined outside the file. */
    readonly given: ReadonlyMap<string, Value> = new Map(),
  ) {}

  define(node: Node | undefined): void {
    for (const { key, value } of this.reader.entries(node, `"${this.what}s"`)) {
      if (this.given.has(key.text)) {
        const message = `the app defines the ${this.what} "${key.text}" too`;
        const hint = "Remove this one to test the app's, or give it another name.";
        this.reader.error(key, { code: 'duplicate-key', message, hint });
      }
      this.#byName.set(key.text, this.read(value, key.text));
    }
  }

  /** The one definition, if there is just one. Those of the file come first. */
  get only(): Value | undefined {
    const all = this.#byName.size > 0 ? this.#byName : this.given;
    return all.size === 1 ? [...all.values()][0] : undefined;
  }

  /** Those of the file that have no errors. */
  get all(): Value[] {
    return [...this.#byName.values()].filter((one) => one !== undefined);
  }

  get(name: string): Value | undefined {
    return this.#byName.get(name) ?? this.given.get(name);
  }

  /** What a node names, or else spells out in place. */
  resolve(node: Node): Value | undefined {
    if (node.type !== 'scalar') return this.read(node, undefined);
    this.checkName(node);
    return this.get(node.text);
  }

  checkName(node: ScalarNode): void {
    const { what, reader, given } = this;
    if (this.#byName.has(node.text) || given.has(node.text)) return;
    const names = [...this.#byName.keys(), ...given.keys()];
    const hint = reader.suggest(node.text, names, `Define it under "${what}s".`);
    const unknown = { code: `unknown-${what}`, message: `unknown ${what} "${node.text}"`, hint };
    reader.error(node, findStray(node.text) ?? unknown);
  }
}
