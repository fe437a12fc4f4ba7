import { parseDocument } from 'yaml';
import type { Entry, MapNode, ScalarNode } from './node.js';
import type { Source } from './source.js';

const BLANK = /[ \t\n]*/y;
const REST_OF_LINE = /[^\n]*/y;
const SPACES = /[ \t]*/y;
const DOCUMENT_START = /---(?=[ \t\n]|$)/y;
/** No escape and no line break: the text is what stands between the quotes. */
const SIMPLY_QUOTED = /"[^"\\\n]*"|'[^'\n]*'(?!')/y;
const PLAIN_KEY = /\w[\w.:/-]*(?=:[ \t])/y;
const PLAIN_VALUE = /[\w(][^\n#]*/y;

/**
 * Reads the usual policy file, a mapping from text to text, in a fraction of the time and memory
 * that a YAML parser takes. For any other file it gives `undefined`. It stops after `most` entries.
 */
export function readFlatMap(source: Source, most: number): MapNode | undefined {
  return new FlatReader(source).read(most);
}

class FlatReader {
  #at = 0;
  readonly #text: string;

  constructor(readonly source: Source) {
    this.#text = source.text;
  }

  read(most: number): MapNode | undefined {
    this.#skipBlank();
    if (this.#atLineStart() && this.#take(DOCUMENT_START) !== undefined) this.#skipBlank();
    const start = this.#at;
    const braces = this.#takeCharacter('{');
    const entries: Entry[] = [];
    const map = (): MapNode => ({
      type: 'map',
      source: this.source,
      start,
      end: start + 1,
      entries,
    });
    for (this.#skipBlank(); !this.#atEnd() && this.#text[this.#at] !== '}'; this.#skipBlank()) {
      const entry = braces ? this.#jsonEntry() : this.#lineEntry();
      if (entry === undefined) return undefined;
      if (entries.push(entry) >= most) return map();
    }
    if (braces && !this.#takeCharacter('}')) return undefined;
    this.#skipBlank();
    return this.#atEnd() && entries.length > 0 ? map() : undefined;
  }

  #jsonEntry(): Entry | undefined {
    const key = this.#quoted();
    this.#skipBlank();
    if (key === undefined || !this.#takeCharacter(':')) return undefined;
    this.#skipBlank();
    const value = this.#quoted();
    this.#skipBlank();
    const closed = this.#takeCharacter(',') || this.#text[this.#at] === '}';
    return value && closed ? { key, value } : undefined;
  }

  #lineEntry(): Entry | undefined {
    if (!this.#atLineStart()) return undefined;
    const key = this.#quoted() ?? this.#plain(PLAIN_KEY);
    if (key === undefined || this.#text.slice(key.start, key.end).includes('\n')) return undefined;
    this.#take(SPACES);
    if (!this.#takeCharacter(':') || this.#take(SPACES) === '') return undefined;
    const value = this.#quoted() ?? this.#plain(PLAIN_VALUE);
    return value && { key, value };
  }

  #plain(pattern: RegExp): ScalarNode | undefined {
    const start = this.#at;
    const written = this.#take(pattern);
    if (written === undefined) return undefined;
    let length = written.length;
    while (written[length - 1] === ' ' || written[length - 1] === '\t') length -= 1;
    const text = written.slice(0, length);
    return /:(?:[ \t]|$)/.test(text) ? undefined : this.#scalar(text, true, start, start + length);
  }

  #quoted(): ScalarNode | undefined {
    const start = this.#at;
    const simple = this.#take(SIMPLY_QUOTED);
    if (simple !== undefined) return this.#scalar(simple.slice(1, -1), false, start, this.#at);

    const quote = this.#text[start];
    if (quote !== '"' && quote !== "'") return undefined;
    for (let at = start + 1; at < this.#text.length; at += 1) {
      const character = this.#text[at];
      if (quote === '"' ? character === '\\' : this.#text.startsWith("''", at)) at += 1;
      else if (character === quote) {
        this.#at = at + 1;
        const text = unquote(this.#text.slice(start, this.#at));
        return text === undefined ? undefined : this.#scalar(text, false, start, this.#at);
      }
    }
    return undefined;
  }

  #scalar(text: string, plain: boolean, start: number, end: number): ScalarNode {
    return { type: 'scalar', source: this.source, start, end, text, plain };
  }

  #skipBlank(): void {
    for (this.#take(BLANK); this.#atComment(); this.#take(BLANK)) this.#take(REST_OF_LINE);
  }

  #atComment(): boolean {
    return this.#text[this.#at] === '#' && ' \t\n'.includes(this.#text[this.#at - 1] ?? ' ');
  }

  #atLineStart(): boolean {
    return this.#at === 0 || this.#text[this.#at - 1] === '\n';
  }

  #atEnd(): boolean {
    return this.#at === this.#text.length;
  }

  #takeCharacter(character: string): boolean {
    if (this.#text[this.#at] !== character) return false;
    this.#at += 1;
    return true;
  }

  #take(pattern: RegExp): string | undefined {
    const start = (pattern.lastIndex = this.#at);
    if (!pattern.test(this.#text)) return undefined;
    return this.#text.slice(start, (this.#at = pattern.lastIndex));
  }
}

function unquote(written: string): string | undefined {
  try {
    return JSON.parse(written) as string;
  } catch {
    const document = parseDocument(written);
    return document.errors.length === 0 ? (document.toJS() as string) : undefined;
  }
}
